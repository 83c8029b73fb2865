import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";

export function Disclosure({
  summary,
  open,
  children,
}: {
  summary: string;
  open?: boolean;
  children: ReactNode;
}) {
  return (
    <details open={open} className="group/details">
      <summary className="inline-flex min-h-8 list-none items-center gap-1 text-sm font-medium text-accent">
        <ChevronRight className="transition group-open/details:rotate-90" />
        {summary}
      </summary>
      <div className="mt-1 mb-2 space-y-3">{children}</div>
    </details>
  );
}

import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface Props {
  icon: LucideIcon;
  title: string;
  text: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, text, children }: Props) {
  return (
    <div className="card flex flex-col items-center gap-3 px-5 py-12 text-center">
      <span className="rounded-full bg-accent-soft p-3 text-accent">
        <Icon className="size-6" />
      </span>
      <h2 className="text-lg font-semibold tracking-tight">{title}</h2>
      <p className="max-w-lg text-sm text-muted">{text}</p>
      {children && <div className="mt-2 flex max-w-lg flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}

import { clsx } from "clsx";
import type { ReactNode } from "react";
import { type Status, STATUS_COLOURS } from "./notice";

export function Badge({ status = "neutral", children }: { status?: Status; children: ReactNode }) {
  return (
    <span
      className={clsx(
        "inline-flex items-center gap-1.5 rounded-full px-2.5 py-0.5 text-xs font-medium whitespace-nowrap",
        STATUS_COLOURS[status],
      )}
    >
      {children}
    </span>
  );
}

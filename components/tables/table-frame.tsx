import type { ReactNode } from "react";

/** A wide table scrolls inside its frame, by keyboard too, and leaves the page its width. */
export function TableFrame({ label, children }: { label: string; children: ReactNode }) {
  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- a scrolling region must take the focus
    <div role="group" aria-label={label} tabIndex={0} className="card relative overflow-x-auto">
      <table aria-label={label} className="data-table">
        {children}
      </table>
    </div>
  );
}

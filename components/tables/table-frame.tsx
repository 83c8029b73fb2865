import type { ComponentProps, ReactNode } from "react";
import { ExportTable } from "./export-table";
import { clsx } from "clsx";

type Props = ComponentProps<typeof ExportTable> & { children: ReactNode };

/** A wide table scrolls inside its frame, by keyboard too, and leaves the page its width. */
export function TableFrame({ label, exported, children }: Props) {
  return (
    <div className="min-w-0">
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- a scrolling region must take the focus */}
      <div role="group" aria-label={label} tabIndex={0} className="card relative overflow-x-auto">
        <table aria-label={label} className="data-table">
          {children}
        </table>
      </div>
      <ExportTable label={label} exported={exported} />
    </div>
  );
}

interface HeadProps {
  /** Over the rows' names. Empty where they need no heading. */
  corner: string;
  columns: string[];
  /** Of each of `columns`. */
  className?: string;
}

export function TableHead({ corner, columns, className }: HeadProps) {
  return (
    <thead>
      <tr>
        {corner ? <th scope="col">{corner}</th> : <td />}
        {columns.map((title, at) => (
          <th key={at} scope="col" className={className}>
            {title}
          </th>
        ))}
      </tr>
    </thead>
  );
}

/** A long name is cut to three lines, so that it doesn't push the other rows off a phone. */
export function RowName({ children }: { children: string }) {
  return (
    <span title={children} className="line-clamp-3 max-w-[40vw] sm:max-w-md print:line-clamp-none">
      {children}
    </span>
  );
}

interface RowHeaderProps {
  children: string;
  below?: ReactNode;
  className?: string;
}

export function RowHeader({ children, below, className }: RowHeaderProps) {
  return (
    <th scope="row" className={clsx("min-w-24 pr-1", className)}>
      <RowName>{children}</RowName>
      {below}
    </th>
  );
}

import { clsx } from "clsx";

/** A row's name. A long one is cut to three lines, so that it doesn't push the other rows off a phone. */
export function RowHeader({ children, className }: { children: string; className?: string }) {
  return (
    <th scope="row" title={children} className={clsx("min-w-28", className)}>
      <span className="line-clamp-3 max-w-[40vw] sm:max-w-md print:line-clamp-none">{children}</span>
    </th>
  );
}

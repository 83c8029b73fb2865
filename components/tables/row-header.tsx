import { clsx } from "clsx";

/** A long name is cut to three lines, so that it doesn't push the other rows off a phone. */
export function RowName({ children }: { children: string }) {
  return (
    <span title={children} className="line-clamp-3 max-w-[40vw] sm:max-w-md print:line-clamp-none">
      {children}
    </span>
  );
}

export function RowHeader({ children, className }: { children: string; className?: string }) {
  return (
    <th scope="row" className={clsx("min-w-24 pr-1", className)}>
      <RowName>{children}</RowName>
    </th>
  );
}

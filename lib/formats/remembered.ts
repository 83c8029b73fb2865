import type { Cell } from "./sheets/sheet";

/** The same few names and terms come up on every row. */
export function remembered<Result>(compute: (cell: Cell) => Result): (cell: Cell) => Result {
  const results = new Map<Cell, { result: Result }>();
  return (cell) => {
    let known = results.get(cell);
    if (!known) results.set(cell, (known = { result: compute(cell) }));
    return known.result;
  };
}

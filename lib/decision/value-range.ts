import type { Column } from "./types";

/** The worst and the best value that any layout has on a criterion. */
export function valueRange({ values, direction }: Column): { worst: number; best: number } {
  const lowest = values.reduce((a, b) => Math.min(a, b));
  const highest = values.reduce((a, b) => Math.max(a, b));
  return direction === "benefit" ? { worst: lowest, best: highest } : { worst: highest, best: lowest };
}

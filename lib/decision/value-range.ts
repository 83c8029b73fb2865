import type { Column } from "./types";

/** The worst and the best value that any layout has on a criterion. */
export function valueRange({ values, direction }: Pick<Column, "values" | "direction">): {
  worst: number;
  best: number;
} {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let row = 0; row < values.length; row++) {
    const value = values[row]!;
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
  }
  return direction === "benefit" ? { worst: lowest, best: highest } : { worst: highest, best: lowest };
}

import { sum } from "./sum";

/** Each value's share of their sum. None may be below 0, and one must be above. */
export function proportions(values: number[]): number[] {
  const total = sum(values);
  // Finite numbers can add up to more than a number holds.
  if (total === Infinity) return proportions(values.map((value) => value / 2 / values.length));
  return values.map((value) => value / total);
}

/** Each value's position from the lowest, counted from 1. Equal values share the mean of their positions. */
export function midRanks(values: number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value)) / 2 + 1);
}

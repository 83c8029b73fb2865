/** Each column times its weight. */
export function weighted(columns: number[][], weights: number[]): number[][] {
  // Adding 0 turns -0, which a page would show with its sign, into 0.
  return columns.map((values, at) => values.map((value) => value * weights[at]! + 0));
}

/** For each layout, the sum of its values times their columns' weights. */
export function weightedTotals(columns: number[][], weights: number[]): number[] {
  const totals = new Array<number>(columns[0]?.length ?? 0).fill(0);
  for (let at = 0; at < columns.length; at++) {
    const values = columns[at]!;
    const weight = weights[at]!;
    for (let row = 0; row < values.length; row++) totals[row]! += values[row]! * weight;
  }
  return totals;
}

import type { Placement } from "./site";

/** An objective that is a sum over pairs of departments. Both matrices are symmetric. */
export interface Scoring {
  /** Departments × departments. */
  wanted: number[][];
  /** Locations × locations. */
  between: number[][];
  pairCost: (wanted: number, between: number) => number;
}

const product = (value: number, distance: number) => value * distance;

export function timesDistance(values: number[][], distances: number[][]): Scoring {
  return { wanted: values, between: distances, pairCost: product };
}

export function scoreOf({ wanted, between, pairCost }: Scoring, placement: Placement): number {
  let total = 0;
  for (let i = 1; i < wanted.length; i++) {
    const [values, distances] = [wanted[i]!, between[placement[i]!]!];
    for (let j = 0; j < i; j++) total += pairCost(values[j]!, distances[placement[j]!]!);
  }
  return total;
}

/** Scores this close differ only by the order in which they were added up. */
export function toleranceOf({ wanted, between, pairCost }: Scoring): number {
  const farthest = between.reduce((most, row) => Math.max(most, ...row), 0);
  return 1e-12 * wanted.flat().reduce((total, value) => total + Math.abs(pairCost(value, farthest)), 0);
}

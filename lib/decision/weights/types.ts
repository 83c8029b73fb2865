import type { Priorities, Weighting } from "../analysis-types";
import type { DecisionTable, Working } from "../types";

/** A designer's priorities, with how much they count. Never 0. */
export type Voice = Priorities & { weight: number };

export interface Weights {
  /** One for each column of the table. They sum to 1. */
  weights: number[];
  notices: string[];
  workings: Working[];
}

/** Gets at least one column, and none that is the same for every layout. */
export type WeightSource<Name extends Weighting["source"]> = (
  table: DecisionTable,
  weighting: Extract<Weighting, { source: Name }>,
  voices: Voice[],
) => Weights;

export interface AssignmentProblem {
  /** departments × departments; may be negative, asymmetric, fractional, with a diagonal */
  weights: number[][];
  /** locations × locations; there may be more locations than departments */
  distances: number[][];
  /** department → the location it must keep */
  fixed?: Record<number, number>;
}

export interface AssignmentSearch {
  seed: number;
  /**
   * The search ends at this many steps, or when `shouldStop` says so, whichever is first.
   * With neither, it ends at `DEFAULT_STEPS`.
   */
  steps?: number;
  /** Asked every few ms of work: the only way in for a clock, a target or a progress report. */
  shouldStop?: (state: { steps: number; cost: number }) => boolean;
  /** How many distinct good assignments to return at most (default 1). */
  keep?: number;
}

export interface Assignment {
  /** By department, from 0. */
  locations: number[];
  /** The sum over all ordered (i, j) of weights[i][j] × distances[locations[i]][locations[j]]. */
  cost: number;
}

export interface AssignmentResult {
  /** Best first, and never empty. */
  found: Assignment[];
  /** The same problem, seed and `keep` with these steps give this result again. */
  steps: number;
  /** Nothing costs less than the first. */
  provedOptimal: boolean;
}

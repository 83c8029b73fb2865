/** A triangular fuzzy number: lowest, most likely and highest value. */
export type Triangle = [l: number, m: number, u: number];

export interface Term {
  name: string;
  short: string;
  /** Other words that mean this term in a file. */
  aliases: string[];
  triangle: Triangle;
}

/** Terms from lowest to highest. A rating is a position in `terms`, from 0. */
export interface Scale {
  terms: Term[];
  crisp: "centre-of-area" | "total-score";
}

export type Direction = "benefit" | "cost";

/** One designer's answer for one cell. `term` is null for "can't judge". */
export interface Rating {
  designer: string;
  layout: string;
  criterion: string;
  term: number | null;
}

export type Criterion = { name: string; direction: Direction } & (
  | { kind: "measured"; /** One for each layout, in the order of `layouts`; null if missing. */ values: (number | null)[] }
  | { kind: "rated" }
);

/** All that a ranking follows from. Plain JSON: analyses store it. Everything is referred to by name. */
export interface DecisionInputs {
  layouts: string[];
  /** Most important first. */
  criteria: Criterion[];
  scale: Scale;
  ratings: Rating[];
}

/** The panel's answers for one layout on one criterion. */
export interface PooledCell {
  /** How many chose each term of the scale. */
  counts: number[];
  /** How many said "can't judge". */
  skipped: number;
  /** Null when nobody chose a term. */
  synthetic: { triangle: Triangle; crisp: number } | null;
}

/** An intermediate table, for showing how a result came about. */
export interface Working {
  title: string;
  /** A sentence or two, in plain words, on what the table holds. */
  explanation: string;
  columns: string[];
  rows: { label: string; values: (number | Triangle)[] }[];
}

export interface Placing {
  layout: string;
  score: number;
  rank: number;
}

/** Plain JSON: analyses store it. */
export interface RankingResult {
  model: string;
  /** Goes up whenever a change to the model could change a result. */
  methodVersion: number;
  /** The criteria that took part, most important first. */
  weights: { criterion: string; weight: number }[];
  /** Best first. `shares` follows `weights` and adds up to the score, in models whose score is a sum. */
  ranking: (Placing & { shares?: number[] })[];
  notices: string[];
  workings: Working[];
}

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
  | {
      kind: "measured";
      /** One for each layout, in the order of `layouts`; null if missing. */ values: (number | null)[];
    }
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

/** One criterion's numbers, one for each layout, in the order of the table's `layouts`. */
export interface Column {
  name: string;
  direction: Direction;
  /** Measures as given; crisp values for a rated criterion. */
  values: number[];
  /** The synthetic fuzzy weights behind `values`. Only rated criteria have them. */
  triangles?: Triangle[];
}

/** The inputs once checked and pooled: every cell holds a finite number. */
export interface DecisionTable {
  layouts: string[];
  /** Most important first. */
  columns: Column[];
}

/** What a model works out. Lists follow the layouts and columns of the table that it was given. */
export interface Scoring {
  weights: RankingResult["weights"];
  layouts: { layout: string; score: number; shares?: number[] }[];
  notices: string[];
  workings: Working[];
}

export interface Model {
  title: string;
  /** Raise it with any change that could change a result, pooling and scaling included. */
  methodVersion: number;
  /** One line, in plain words. */
  summary: string;
  /** Gets at least one column, and none that is the same for every layout. Higher scores are better. */
  score: (table: DecisionTable) => Scoring;
}

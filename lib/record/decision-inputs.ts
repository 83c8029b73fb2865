import { z } from "zod";
import { LIMITS } from "@/lib/common/limits";
import { sum } from "@/lib/common/numbers";
import { direction, flag, number, rowsOf, text, unknownIn } from "./fields";
import { modelName } from "./notes";
import { scale, triangle } from "./scale";

/** One designer's answer for one cell. `term` is null for "can't judge". */
const rating = z.object({ designer: text, layout: text, criterion: text, term: z.int().nullable() });
export type Rating = z.output<typeof rating>;

/** The same in a fifteenth of the room: each cell is named once, and each designer lists positions among those. */
export const packedRatings = z
  .strictObject({
    cells: rowsOf({ layout: text, criterion: text }),
    sheets: rowsOf({ designer: text, cells: z.array(number), terms: z.array(z.int().nullable()) }),
  })
  .refine(
    (all) =>
      all.sheets.every(
        ({ cells, terms }) => cells.length === terms.length && cells.every((at) => all.cells[at]),
      ),
    "Each rating must have a cell and a term",
  );
type PackedRatings = z.output<typeof packedRatings>;

export function packRatings(ratings: Iterable<Rating>): PackedRatings {
  const { cells, sheets }: PackedRatings = { cells: [], sheets: [] };
  const positions = new Map<string, Map<string, number>>();
  let sheet: PackedRatings["sheets"][number] | undefined;
  for (const { designer, layout, criterion, term } of ratings) {
    let row = positions.get(layout);
    if (!row) positions.set(layout, (row = new Map<string, number>()));
    let cell = row.get(criterion);
    if (cell === undefined) row.set(criterion, (cell = cells.push({ layout, criterion }) - 1));
    if (sheet?.designer !== designer) sheets.push((sheet = { designer, cells: [], terms: [] }));
    sheet.cells.push(cell);
    sheet.terms.push(term);
  }
  return { cells, sheets };
}

/** One by one, in the order in which they were listed or packed. */
export function* eachRating(ratings: Rating[] | PackedRatings): Generator<Rating> {
  if (Array.isArray(ratings)) {
    yield* ratings;
    return;
  }
  for (const { designer, cells, terms } of ratings.sheets) {
    for (let at = 0; at < cells.length; at++) {
      const { layout, criterion } = ratings.cells[cells[at]!]!;
      yield { designer, layout, criterion, term: terms[at] ?? null };
    }
  }
}

export function countRatings(ratings: Rating[] | PackedRatings): number {
  return Array.isArray(ratings) ? ratings.length : sum(ratings.sheets.map(({ cells }) => cells.length));
}

/** `limit` is the least acceptable level: a measure, or a term's crisp value. */
const anyCriterion = z.object({ name: text, direction, limit: number.optional() });

const criterion = z.discriminatedUnion("kind", [
  anyCriterion.extend({
    kind: z.literal("measured"),
    /** A value for each layout, in the order of `layouts`; null if missing. */
    values: z.array(number.nullable()),
    unit: text.optional(),
  }),
  anyCriterion.extend({ kind: z.literal("rated") }),
]);
export type InputCriterion = z.output<typeof criterion>;

const name = text.max(200);

/** `a` matters `ratio` times as much as `b`, from 1/9 to 9. Digital logic looks only at which side of 1 it is. */
const pairwiseComparison = z.object({ a: name, b: name, ratio: number });
export type PairwiseComparison = z.output<typeof pairwiseComparison>;

/** What one designer said about the importance of the criteria. */
const priorities = z.object({
  designer: text,
  /** By criterion, 1 being the most important. Places may tie, have gaps, or be missing. */
  places: rowsOf({ criterion: text, place: number }).optional(),
  /** Pairs may be missing. */
  comparisons: z.array(pairwiseComparison).optional(),
});
export type Priorities = z.output<typeof priorities>;

/** All the data that a ranking follows from. Everything is referred to by name. */
export const decisionInputs = z.object({
  layouts: z.array(text).max(LIMITS.layouts),
  /** Most important first. */
  criteria: z.array(criterion).max(LIMITS.criteria),
  scale,
  /** A large panel's are packed: as a list they would be slow to store, to read and to copy to a thread. */
  ratings: z.union([z.array(rating), packedRatings]),
  /** How much each designer's answers count. Whoever isn't listed has 1. */
  designerWeights: rowsOf({ designer: text, weight: number }).optional(),
  priorities: z.array(priorities).optional(),
  /** The layouts that break a rule of the hall, each with the first few faults as sentences. */
  unbuildable: rowsOf({ layout: text, faults: z.array(text) }).optional(),
});
export type DecisionInputs = z.output<typeof decisionInputs>;

/** What a panel without end would say of a rated criterion, as far as this one shows. All in crisp values. */
const estimate = z.strictObject({
  values: z.array(number),
  /** The standard error of each value. */
  errors: z.array(number),
  /** The standard deviation of one rating. */
  noise: number,
  /** The share of a rating's variance that is the designer's liking of the layout, on all criteria alike. */
  liking: number,
});
export type Estimate = z.output<typeof estimate>;

/** One criterion's numbers, one for each layout, in the order of the table's `layouts`. */
const column = z.strictObject({
  name: text,
  direction,
  /** Measures as given; crisp values for a rated criterion. */
  values: z.array(number),
  /** The synthetic fuzzy weights behind `values`. Only rated criteria have them. */
  triangles: z.array(triangle).optional(),
  /** Only in a table for a model that doubts the ratings. */
  estimate: estimate.optional(),
});
export type Column = z.output<typeof column>;

/** The inputs once checked and pooled: every cell holds a finite number. The most important column is first. */
export const decisionTable = z.strictObject({ layouts: z.array(text), columns: z.array(column) });
export type DecisionTable = z.output<typeof decisionTable>;

/** `integrated` multiplies a source's weights by the entropy weights. */
const source = <const Name extends string, Shape extends z.ZodRawShape>(name: Name, shape: Shape) =>
  z.object({ source: z.literal(name), ...shape, integrated: flag.optional() });

const comparisons = z.union([z.literal("panel"), z.array(pairwiseComparison)]);

const weighting = z.discriminatedUnion(
  "source",
  [
    source("order", { by: z.enum(["lead", "panel"]) }),
    source("points", { points: rowsOf({ criterion: name, points: number }) }),
    source("digital-logic", { comparisons }),
    source("ahp", { comparisons, method: z.enum(["geometric-mean", "eigenvector"]) }),
    /** To be `loss` worse on `a` is worth being `gain` better on `b`, each in its own unit. */
    source("trade-offs", { trades: rowsOf({ a: name, b: name, loss: number, gain: number }) }),
    source("entropy", {}),
    source("critic", {}),
  ],
  unknownIn("source"),
);
export type Weighting = z.output<typeof weighting>;

/** Two imagined layouts, a and b, that differ on two criteria alone. A term stands as its crisp value. */
export const question = z.array(z.strictObject({ criterion: name, a: number, b: number })).length(2);
export type Question = z.output<typeof question>;

export const preferred = z.enum(["a", "b", "equal"], 'The answer must be "a", "b" or "equal".');
export type Preferred = z.output<typeof preferred>;

const preference = z.object({ question, preferred, by: text.optional() });
export type Preference = z.output<typeof preference>;

/** What the lead chooses for an analysis. */
export const analysisSettings = z.object({
  model: modelName,
  /** By default the lead's order of importance. */
  weighting: weighting.optional(),
  /** For PROMETHEE's linear preference, in each criterion's own units. Any other criterion has the usual preference. */
  thresholds: rowsOf({ criterion: name, indifference: number, preference: number }).optional(),
  /** The measured cost to compare the ranking with. Null is the choice of none; without it, nobody has chosen. */
  baseline: name.nullable().optional(),
  /** The answers to the questions that settle a close race. In a project they are those of the trail. */
  answers: z.array(preference).max(LIMITS.answers).optional(),
});
export type AnalysisSettings = z.output<typeof analysisSettings>;

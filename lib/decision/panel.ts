import { UserError } from "@/lib/common/errors";
import { compareNames } from "@/lib/common/names";
import { type DecisionInputs, eachRating, type Priorities, type Rating } from "@/lib/record/decision-inputs";
import type { Scale, Triangle } from "@/lib/record/scale";
import { crispValue } from "./scales";

/** Every rating in a byte: a large project has millions, and they are pooled thousands of times. */
export interface PanelRatings {
  /** By id, so that the order of the ratings leaves no trace. */
  designers: string[];
  weights: number[];
  /** The rated ones. A cell's number is its criterion's position × the number of layouts + its layout's. */
  criteria: string[];
  layouts: string[];
  scale: Scale;
  /** For each designer and cell, a term, or the number of terms where they chose none. */
  terms: Uint8Array[];
}

/** Sorts the ratings into their cells, refusing any that fits no cell or repeats a designer's answer. */
export function groupRatings(inputs: DecisionInputs): PanelRatings {
  const { layouts, scale, ratings } = inputs;
  const criteria = inputs.criteria.filter(({ kind }) => kind === "rated").map(({ name }) => name);
  const [rows, columns] = [positionsOf(layouts), positionsOf(criteria)];
  const cells = layouts.length * criteria.length;
  const noTerm = scale.terms.length;
  const answers = new Map<string, { terms: Uint8Array; answered: Uint8Array }>();

  for (const rating of eachRating(ratings)) {
    const { designer, layout, criterion, term } = rating;
    const column = columns.get(criterion);
    if (column === undefined) {
      const measured = inputs.criteria.some(({ name }) => name === criterion);
      throw refusal(
        rating,
        measured ? "that criterion is measured, not rated" : "there is no such criterion",
      );
    }
    const row = rows.get(layout);
    if (row === undefined) throw refusal(rating, "there is no such layout");
    if (term !== null && !scale.terms[term]) throw refusal(rating, "the term is not on the scale");

    let own = answers.get(designer);
    if (!own) {
      own = { terms: new Uint8Array(cells).fill(noTerm), answered: new Uint8Array(cells) };
      answers.set(designer, own);
    }
    const cell = column * layouts.length + row;
    if (own.answered[cell]) throw refusal(rating, "it is given twice by one designer");
    own.answered[cell] = 1;
    own.terms[cell] = term ?? noTerm;
  }

  const designers = [...answers.keys()].sort(compareNames);
  const terms = designers.map((designer) => answers.get(designer)!.terms);
  return { designers, weights: weightsOfDesigners(designers, inputs), criteria, layouts, scale, terms };
}

function positionsOf(names: string[]): Map<string, number> {
  return new Map(names.map((name, position) => [name, position]));
}

function refusal({ layout, criterion }: Rating, reason: string): UserError {
  return new UserError("invalid", `A rating of "${layout}" on "${criterion}" can't be used: ${reason}.`);
}

/** How much each of these designers counts, the heaviest having 1. */
function weightsOfDesigners(designers: string[], { designerWeights = [] }: DecisionInputs): number[] {
  const given = new Map(designerWeights.map(({ designer, weight }) => [designer, weight]));
  if (given.size < designerWeights.length) throw new UserError("invalid", "A designer is given two weights.");
  return scaleDesignerWeights(designers.map((designer) => given.get(designer) ?? 1));
}

/** Only their proportions matter, and with the heaviest at 1 no sum can overflow. */
function scaleDesignerWeights(weights: number[]): number[] {
  if (!weights.every((weight) => Number.isFinite(weight) && weight >= 0)) {
    throw new UserError("invalid", "A designer's weight must be a number, 0 or more.");
  }
  const heaviest = weights.reduce((a, b) => Math.max(a, b), 0);
  return weights.map((weight) => (heaviest > 0 ? weight / heaviest : 0));
}

/** A designer's priorities, with how much they count. Never 0. */
export type WeightedPriorities = Priorities & { weight: number };

/** The priorities that count, by designer, so that the order they came in leaves no trace. */
export function prioritiesOf(inputs: DecisionInputs): WeightedPriorities[] {
  const sorted = (inputs.priorities ?? []).toSorted((a, b) => compareNames(a.designer, b.designer));
  const weights = weightsOfDesigners(
    sorted.map(({ designer }) => designer),
    inputs,
  );
  return sorted
    .map((priorities, at) => ({ ...priorities, weight: weights[at]! }))
    .filter(({ weight }) => weight > 0);
}

/** Pools one panel again and again, with different weights for its designers. */
export class PanelPool {
  /** For each cell, the weight behind each term, and behind none. */
  private readonly tally: Float64Array;
  private readonly slots: number;
  /** Each cell's l, m and u, as last weighed. NaN where nobody who counts rated it. */
  readonly corners: Float64Array;
  private readonly scale: Float64Array;

  constructor(readonly panel: PanelRatings) {
    const cells = panel.criteria.length * panel.layouts.length;
    this.slots = panel.scale.terms.length + 1;
    this.tally = new Float64Array(cells * this.slots);
    this.corners = new Float64Array(3 * cells);
    this.scale = cornersOf(panel.scale);
  }

  weigh(weights: ArrayLike<number>): this {
    const { tally, slots, panel, scale, corners } = this;
    tally.fill(0);
    for (let seat = 0; seat < weights.length; seat++) {
      const weight = weights[seat]!;
      if (weight === 0) continue;
      const own = panel.terms[seat]!;
      for (let cell = 0; cell < own.length; cell++) tally[cell * slots + own[cell]!]! += weight;
    }
    for (let cell = 0; 3 * cell < corners.length; cell++)
      writeMean(tally, cell * slots, scale, corners, 3 * cell);
    return this;
  }

  /** A cell's synthetic fuzzy weight, by its positions in the panel. Null if nobody who counts rated it. */
  triangle(criterion: number, layout: number): Triangle | null {
    return triangleAt(this.corners, 3 * (criterion * this.panel.layouts.length + layout));
  }
}

/** The panel's answers for one layout on one criterion. */
interface PooledCell {
  /** How many chose each term of the scale. */
  counts: number[];
  /** How many said "can't judge". */
  skipped: number;
  /** Null when nobody chose a term. */
  synthetic: { triangle: Triangle; crisp: number } | null;
}

/**
 * Pools the panel's answers for one cell. The synthetic fuzzy weight is the mean of l, of m and of u over
 * those who chose a term; "can't judge" (null) is counted apart and never pulls the mean down. `weights`
 * follows `terms`, and is 1 for everyone by default.
 */
export function poolCell(terms: (number | null)[], scale: Scale, weights: number[] = []): PooledCell {
  const counts = scale.terms.map(() => 0);
  let skipped = 0;
  for (const term of terms) {
    if (term === null) {
      skipped++;
      continue;
    }
    const count = counts[term];
    if (count === undefined) {
      throw new UserError(
        "invalid",
        `The scale has no term ${term}; it runs from 0 to ${counts.length - 1}.`,
      );
    }
    counts[term] = count + 1;
  }

  const tally = new Float64Array(counts.length);
  const says = scaleDesignerWeights(terms.map((_, seat) => weights[seat] ?? 1));
  // Added from the lightest up, so that the designers' order can't change even the last bit.
  for (const seat of [...terms.keys()].sort((a, b) => says[a]! - says[b]!)) {
    const term = terms[seat] ?? null;
    if (term !== null) tally[term]! += says[seat]!;
  }
  const corners = new Float64Array(3);
  writeMean(tally, 0, cornersOf(scale), corners, 0);
  const triangle = triangleAt(corners, 0);
  return { counts, skipped, synthetic: triangle && { triangle, crisp: crispValue(triangle, scale) } };
}

/** Each term's l, m and u, one term after the other. */
export const cornersOf = ({ terms }: Scale) => new Float64Array(terms.flatMap(({ triangle }) => triangle));

function triangleAt(corners: Float64Array, at: number): Triangle | null {
  return Number.isNaN(corners[at]) ? null : [corners[at]!, corners[at + 1]!, corners[at + 2]!];
}

/**
 * Writes the mean of the scale's triangles into `corners`, by the weight that each term got in `tally` from `start`
 * on. It is NaN if none got any.
 */
export function writeMean(
  tally: Float64Array,
  start: number,
  scale: Float64Array,
  corners: Float64Array,
  at: number,
): void {
  let total = 0;
  for (let term = 0; 3 * term < scale.length; term++) total += tally[start + term]!;

  let l = 0;
  let m = 0;
  let u = 0;
  for (let term = 0; 3 * term < scale.length; term++) {
    // Shares, not sums, so that a unanimous panel gets exactly its term's triangle.
    const share = tally[start + term]! / total;
    l += share * scale[3 * term]!;
    m += share * scale[3 * term + 1]!;
    u += share * scale[3 * term + 2]!;
  }
  corners[at] = l;
  corners[at + 1] = m;
  corners[at + 2] = u;
}

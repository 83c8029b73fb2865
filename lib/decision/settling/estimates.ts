import { compareNames } from "@/lib/common/names";
import { mean, sameValue, sum } from "@/lib/common/numbers";
import type { Column, DecisionTable, Estimate } from "@/lib/record/decision-inputs";
import type { PanelRatings } from "../panel";
import { crispValues } from "../scales";
import { minMax, valueRange } from "../table";

// A rating is the layout's true value, plus the designer's offset on that criterion, plus their liking of the layout
// on all criteria, plus noise.

/** What is assumed until the ratings show otherwise, and how many observations each assumption counts as. */
const PRIOR = {
  /** These three are standard deviations, as shares of the scale's length. */
  noise: { value: 0.22, count: 4 },
  offsets: { value: 0.1, count: 3 },
  spread: { value: 0.2, count: 2 },
  liking: { value: 0.3, count: 6 },
};

/** However alike the layouts look, their true variance is taken to be this share of their means' error, or more. */
const LEAST_SPREAD = 0.25;
const MOST_LIKING = 0.95;
const FITTING_PASSES = 12;

/** One criterion's terms: a row for each designer who counts. */
interface Ratings {
  rows: Uint8Array;
  size: number;
  says: number[];
  /** Each term's crisp value, and NaN for none. */
  worth: Float64Array;
}

/** Adds to each rated column what the layouts' true values are likely to be, and how far off that may be. */
export function withEstimates({ layouts, columns }: DecisionTable, panel: PanelRatings): DecisionTable {
  const crisp = crispValues(panel.scale);
  const length = crisp.at(-1)! - crisp[0]!;
  // Sums run over the layouts by name, so that their given order changes no bit.
  const sorted = [...layouts.keys()].sort((a, b) => compareNames(layouts[a]!, layouts[b]!));
  const places = layouts.map((_, row) => sorted.indexOf(row));
  const seats = [...panel.weights.keys()].filter((seat) => panel.weights[seat]! > 0);
  const worth = Float64Array.of(...crisp, NaN);

  const fits = columns.flatMap(({ name, direction, triangles }) => {
    if (!triangles) return [];
    const first = panel.criteria.indexOf(name) * layouts.length;
    const size = layouts.length;
    const rows = new Uint8Array(seats.length * size);
    seats.forEach((seat, row) => {
      const terms = panel.terms[seat]!;
      for (let at = 0; at < size; at++) rows[row * size + at] = terms[first + sorted[at]!]!;
    });
    const ratings = { rows, size, worth, says: seats.map((seat) => panel.weights[seat]!) };
    return { name, sign: direction === "cost" ? -1 : 1, ...fit(ratings, length) };
  });
  const liking = likingIn(fits);

  return {
    layouts,
    columns: columns.map((column) => {
      const own = fits.find(({ name }) => name === column.name);
      if (!own) return column;
      const inOrder = (values: number[]) => places.map((place) => values[place]!);
      const { values, errors, noise } = own;
      const estimate: Estimate = { values: inOrder(values), errors: inOrder(errors), noise, liking };
      return { ...column, estimate };
    }),
  };
}

const square = (value: number) => value * value;

/** A variance from a sum of squares with so many degrees of freedom, drawn toward the prior's. */
function varianceOf(squares: number, freedom: number, prior: number, count: number): number {
  return (squares + count * prior) / (Math.max(freedom, 0) + count);
}

function fit(ratings: Ratings, length: number) {
  const assumed = (part: keyof typeof PRIOR) =>
    [square(PRIOR[part].value * length), PRIOR[part].count] as const;
  const { size } = ratings;
  const raw = layoutMeans(ratings, []);
  const leanings = leaningsOf(ratings, raw.means);
  const raters = leanings.filter(({ count }) => count > 0);

  const squares = addResiduals(ratings, raw.means, leanings);
  const given = sum(raters.map(({ count }) => count));
  const freedom = Math.max(0, given - size - raters.length + 1);
  const noise = varianceOf(squares, freedom, ...assumed("noise"));
  const beyondNoise = sum(raters.map(({ by, count }) => square(by) - noise / count));
  const offsets = varianceOf(Math.max(0, beyondNoise), raters.length - 1, ...assumed("offsets"));

  // Where all rated everything, a harsh designer lowers every layout alike. Otherwise their offset has to be taken out.
  let { means } = raw;
  for (let pass = 0; pass < FITTING_PASSES && given < raters.length * size; pass++) {
    const shifts = leaningsOf(ratings, means).map(
      ({ by, count }) => (by * count) / (count + noise / offsets),
    );
    means = layoutMeans(ratings, shifts).means;
  }

  const centre = mean(means);
  const blur = raw.counts.map((count) => noise / count);
  const [spreadPrior, count] = assumed("spread");
  const apart = sum(means.map((value) => square(value - centre)));
  const seen = varianceOf(apart, size - 1, spreadPrior + mean(blur), count);
  const spread = Math.max(seen - mean(blur), LEAST_SPREAD * mean(blur));
  const trust = blur.map((own) => spread / (spread + own));
  return {
    values: means.map((value, at) => centre + trust[at]! * (value - centre)),
    errors: blur.map((own, at) => Math.sqrt(trust[at]! * own)),
    noise: Math.sqrt(noise),
    cells: ratings.rows.length,
    addTo: (totals: Float64Array, factor: number) =>
      addResiduals(ratings, raw.means, leanings, totals, factor),
    squares,
    freedom,
  };
}

/** Each layout's mean rating less the designers' shifts, and how many designers of equal say it is as good as. */
function layoutMeans({ rows, size, says, worth }: Ratings, shifts: number[]) {
  const totals = new Float64Array(size);
  const weights = new Float64Array(size);
  const squares = new Float64Array(size);
  for (let seat = 0; seat < says.length; seat++) {
    const say = says[seat]!;
    const shift = shifts[seat] ?? 0;
    for (let at = 0; at < size; at++) {
      const value = worth[rows[seat * size + at]!]!;
      if (Number.isNaN(value)) continue;
      totals[at]! += say * (value - shift);
      weights[at]! += say;
      squares[at]! += say * say;
    }
  }
  return {
    means: Array.from(totals, (total, at) => total / weights[at]!),
    counts: Array.from(weights, (weight, at) => (squares[at]! > 0 ? square(weight) / squares[at]! : 1)),
  };
}

interface Leaning {
  by: number;
  count: number;
}

/** How far each designer's ratings lie above the means. */
function leaningsOf({ rows, size, says, worth }: Ratings, means: number[]): Leaning[] {
  return says.map((_, seat) => {
    let total = 0;
    let count = 0;
    for (let at = 0; at < size; at++) {
      const value = worth[rows[seat * size + at]!]!;
      if (Number.isNaN(value)) continue;
      total += value - means[at]!;
      count++;
    }
    return { by: count > 0 ? total / count : 0, count };
  });
}

/**
 * Adds what the means and the leanings leave of each rating to `totals`, which are laid out as the rows are. Returns
 * the sum of the squares. They are not kept: leaving each designer out in turn would make gigabytes of them.
 */
function addResiduals(
  { rows, size, worth }: Ratings,
  means: number[],
  leanings: Leaning[],
  totals?: Float64Array,
  factor = 1,
): number {
  let squares = 0;
  for (let seat = 0; seat < leanings.length; seat++) {
    const { by, count } = leanings[seat]!;
    for (let at = 0; at < size && count > 1; at++) {
      const residual = worth[rows[seat * size + at]!]! - means[at]! - by || 0;
      if (totals) totals[seat * size + at]! += factor * residual;
      squares += residual * residual;
    }
  }
  return squares;
}

/** The mean correlation between criteria of what is left of a designer's ratings of one layout. */
function likingIn(all: (ReturnType<typeof fit> & { sign: number })[]): number {
  const { value, count } = PRIOR.liking;
  const fits = all.filter(({ squares, freedom }) => freedom > 0 && squares > 1e-12);
  if (fits.length < 2) return value;

  // With each criterion's residuals scaled to length 1, the square of their sum holds every pair's correlation twice.
  const totals = new Float64Array(fits[0]!.cells);
  for (const { addTo, squares, sign } of fits) addTo(totals, sign / Math.sqrt(squares));
  const together = sumOfSquares(totals);
  const seen = (together - fits.length) / (fits.length * (fits.length - 1));
  const freedom = mean(fits.map(({ freedom }) => freedom));
  return Math.min(Math.max((freedom * seen + count * value) / (freedom + count), 0), MOST_LIKING);
}

function sumOfSquares(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at]! * values[at]!;
  return total;
}

/** A column on the scale of the scores: 0 and 1 are where its worst and its best layout are expected to lie. */
export interface Scaled {
  values: number[];
  errors: number[];
  /** Of one rating. */
  noise: number;
  /** What a move from one value to another gains, on that scale. */
  gain: (from: number, to: number) => number;
}

export function scaled(column: Column): Scaled {
  const { estimate, direction } = column;
  if (!estimate) {
    const { worst, best } = valueRange(column);
    // Halved, since the distance between two finite numbers can overflow.
    const gain = (from: number, to: number) => (to / 2 - from / 2) / (best / 2 - worst / 2);
    return { values: minMax(column), errors: column.values.map(() => 0), noise: 0, gain };
  }

  const { values, errors, noise } = estimate;
  const { worst, best } = valueRange({ values, direction });
  const centre = mean(values);
  const variance = mean(values.map((value) => square(value - centre)));
  const blur = mean(errors.map(square));
  // Estimates lie closer together than the true values do, by the variance that their errors hold.
  const range = sameValue(worst, best)
    ? 2 * Math.sqrt(blur)
    : Math.abs(best - worst) * Math.sqrt(1 + blur / variance);
  const gain = (from: number, to: number) => (direction === "cost" ? from - to : to - from) / range;
  return {
    values: values.map((value) => 0.5 + gain((worst + best) / 2, value)),
    errors: errors.map((error) => error / range),
    noise: noise / range,
    gain,
  };
}

import type { GoalsProblem } from "@/lib/record/generators/problem";
import type { Variable } from "@/lib/record/generators/set-ups";

export type Terms = Record<"quantitative" | "qualitative" | "distance", Variable>;

/** The terms that the method itself refers to. They may be reshaped, but not renamed. */
export const VERY_HIGH = "Very high";
export const NEGATIVE = "Negative";
export const VERY_CLOSE = "Very close";
export const FAR = "Far";

const TO_TEN = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

/** From Raoot and Rakshit (1994). Distances are in locations. */
export const DEFAULT_TERMS: Terms = {
  quantitative: {
    universe: TO_TEN,
    terms: {
      "Very low": [1, 1, 0.9, 0.5, 0.2, 0, 0, 0, 0, 0, 0],
      Low: [0, 0.1, 0.8, 1, 0.9, 0.6, 0.1, 0, 0, 0, 0],
      Medium: [0, 0, 0.2, 0.6, 0.8, 1, 0.8, 0.6, 0.1, 0, 0],
      High: [0, 0, 0, 0, 0, 0.1, 0.7, 0.9, 1, 0.9, 0.7],
      [VERY_HIGH]: [0, 0, 0, 0, 0, 0, 0.2, 0.4, 0.8, 1, 1],
    },
  },
  qualitative: {
    universe: TO_TEN,
    terms: {
      "Very low": [1, 1, 0.5, 0.2, 0, 0, 0, 0, 0, 0, 0],
      Low: [0, 0.8, 1, 0.7, 0.1, 0, 0, 0, 0, 0, 0],
      Medium: [0, 0, 0.7, 1, 0.8, 0.4, 0, 0, 0, 0, 0],
      High: [0, 0, 0, 0.5, 1, 0.9, 0.3, 0, 0, 0, 0],
      [VERY_HIGH]: [0, 0, 0, 0, 0.3, 1, 1, 0.8, 0.3, 0, 0],
      [NEGATIVE]: [0, 0, 0, 0, 0, 0.2, 0.7, 1, 1, 1, 1],
    },
  },
  distance: {
    universe: [1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9],
    terms: {
      [VERY_CLOSE]: [1, 0.5, 0.2, 0, 0, 0, 0, 0, 0, 0, 0],
      Close: [0.8, 1, 0.7, 0.3, 0, 0, 0, 0, 0, 0, 0],
      "Near by": [0.2, 0.8, 1, 0.7, 0, 0, 0, 0, 0, 0, 0],
      [FAR]: [0, 0, 0, 0.8, 1, 1, 1, 1, 1, 1, 1],
    },
  },
};

export function termsOf({ terms }: Pick<GoalsProblem, "terms">): Terms {
  return {
    quantitative: terms?.quantitative ?? DEFAULT_TERMS.quantitative,
    qualitative: terms?.qualitative ?? DEFAULT_TERMS.qualitative,
    distance: terms?.distance ?? DEFAULT_TERMS.distance,
  };
}

/** The highest membership that two terms share at any point. */
function overlap({ terms }: Variable, term: string, other: string): number {
  return Math.max(...terms[term]!.map((membership, at) => Math.min(membership, terms[other]![at]!)));
}

/** How true it is that a link is very high. */
export function linkTruth(variable: Variable, term: string): number {
  return term === NEGATIVE ? -1 : overlap(variable, term, VERY_HIGH);
}

/** The largest distance at which "if the link is very high, they are very close" is wholly true. */
export function desirableDistance({ universe, terms }: Variable, truth: number): number {
  const veryClose = terms[VERY_CLOSE]!;
  if (truth < 0) return universe[terms[FAR]!.indexOf(1)]!;
  if (truth === 0) return universe[veryClose.indexOf(0)]!;
  return universe[veryClose.findLastIndex((membership) => membership >= truth)]!;
}

/** The term with the highest membership at a point, given by its position. Of equals, the first. */
export function termAt({ terms }: Variable, point: number): string {
  const names = Object.keys(terms).filter((name) => name !== NEGATIVE);
  return names.reduce((best, name) => (terms[name]![point]! > terms[best]![point]! ? name : best));
}

/** Gives how true it is that a distance is very close. */
export function distanceTruth(variable: Variable): (distance: number) => number {
  const truths = variable.universe.map((_, point) => overlap(variable, termAt(variable, point), VERY_CLOSE));
  // A weighted sum can land a hair above the point that it means. Beyond the last point, -1 finds that one.
  return (distance) => truths.at(variable.universe.findIndex((point) => point >= distance - 1e-9))!;
}

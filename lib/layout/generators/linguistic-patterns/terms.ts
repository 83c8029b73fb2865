import type { LinguisticPatternsProblem, Variable } from "./problem";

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

export function termsOf({ terms }: Pick<LinguisticPatternsProblem, "terms">): Terms {
  return {
    quantitative: terms?.quantitative ?? DEFAULT_TERMS.quantitative,
    qualitative: terms?.qualitative ?? DEFAULT_TERMS.qualitative,
    distance: terms?.distance ?? DEFAULT_TERMS.distance,
  };
}

import type { Placement } from "../parts/site";
import type { Pattern } from "./pattern";

interface StrainedPair {
  first: number;
  second: number;
  /** Desirable less actual closeness: above 0 they are too far apart, and below 0 too close. */
  gap: number;
}

/** The pairs whose gap is beyond the mean of the gaps on its side of 0. Where those are all equal, all of them. */
export function strainedPairs(
  { difference: { wanted, between } }: Pattern,
  placement: Placement,
): StrainedPair[] {
  const [tooFar, tooClose]: [StrainedPair[], StrainedPair[]] = [[], []];
  for (let first = 0; first < placement.length; first++) {
    for (let second = first + 1; second < placement.length; second++) {
      const gap = wanted[first]![second]! - between[placement[first]!]![placement[second]!]!;
      if (gap !== 0) (gap > 0 ? tooFar : tooClose).push({ first, second, gap });
    }
  }
  return [...beyondMean(tooFar), ...beyondMean(tooClose)];
}

function beyondMean(pairs: StrainedPair[]): StrainedPair[] {
  const mean = pairs.reduce((total, { gap }) => total + Math.abs(gap), 0) / pairs.length;
  const beyond = pairs.filter(({ gap }) => Math.abs(gap) > mean + 1e-9);
  return beyond.length > 0 ? beyond : pairs;
}

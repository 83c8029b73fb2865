import type { Robustness } from "../analysis-types";
import type { Check } from "./check";

/** The smallest move of one weight that changes the winner, with weights that sum to 1. */
const CLEAR_FROM = 0.05;
const LIKELY_FROM = 0.01;

export function checkWeights(winner: string, { weightRanges }: Robustness): Check | null {
  if (weightRanges.length < 2) return null;
  const [nearest] = weightRanges
    .flatMap(({ criterion, weight, from, to, below, above }) => [
      ...(below === null ? [] : [{ criterion, weight, edge: from, rival: below, way: "fell" }]),
      ...(above === null ? [] : [{ criterion, weight, edge: to, rival: above, way: "rose" }]),
    ])
    .sort((a, b) => Math.abs(a.edge - a.weight) - Math.abs(b.edge - b.weight));
  if (!nearest)
    return { allows: "clear", reason: `No change to any one weight puts another layout ahead of ${winner}.` };

  const { criterion, weight, edge, rival, way } = nearest;
  const margin = Math.abs(edge - weight);
  const figure = (share: number) => `${(100 * share).toFixed(margin < LIKELY_FROM ? 1 : 0)}%`;
  const move =
    figure(weight) === figure(edge)
      ? `only slightly from ${figure(weight)}`
      : `from ${figure(weight)} to ${way === "fell" ? "below" : "above"} ${figure(edge)}`;
  return {
    allows: margin >= CLEAR_FROM ? "clear" : margin >= LIKELY_FROM ? "likely" : "too-close",
    reason: `${rival} would come first if the weight of ${criterion} ${way} ${move}. That is the smallest such change that was found.`,
    rival,
  };
}

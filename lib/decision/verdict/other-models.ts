import type { ModelComparison } from "../analysis-types";
import { agreementOf } from "../comparison/agreement";
import type { Check } from "./check";

const CLEAR_FROM = 0.75;
const LIKELY_FROM = 0.5;

/** How many of the models that ran, the main one included, put the winner first. */
export function checkModels({ models, sentence }: ModelComparison): Check {
  const { ran, agreeing, others } = agreementOf(models);
  const share = agreeing.length / ran.length;
  if (share >= LIKELY_FROM)
    return { allows: share >= CLEAR_FROM && ran.length > 1 ? "clear" : "likely", reason: sentence };

  const votes = others.flatMap(({ first }) => first);
  const support = (layout: string) => others.filter(({ first }) => first.includes(layout)).length;
  const rival = votes.reduce((best, layout) => (support(layout) > support(best) ? layout : best));
  return { allows: "too-close", reason: sentence, rival };
}

import type { Findings } from "./analysis-types";
import { rankByCriterion } from "./rank-by-criterion";
import type { DecisionInputs } from "./types";

/** What would have been chosen without a jury: by handling cost, or else by the most important measured cost. */
export function baselineOf(inputs: DecisionInputs): Findings["baseline"] {
  const costs = inputs.criteria.filter(({ kind, direction }) => kind === "measured" && direction === "cost");
  const cost = costs.find(({ name }) => /handling/i.test(name)) ?? costs[0];
  return cost ? { criterion: cost.name, ranking: rankByCriterion(inputs, cost.name) } : null;
}

import type { Weighting } from "../analysis-types";
import type { DecisionTable } from "../types";
import { ahp } from "./ahp";
import { critic } from "./critic";
import { digitalLogic } from "./digital-logic";
import { entropy } from "./entropy";
import { integrate } from "./integrate";
import { order } from "./order";
import { points } from "./points";
import { tradeOffs } from "./trade-offs";
import type { Voice, Weights, WeightSource } from "./types";

const SOURCES: { [Name in Weighting["source"]]: WeightSource<Name> } = {
  order,
  points,
  "digital-logic": digitalLogic,
  ahp,
  "trade-offs": tradeOffs,
  entropy,
  critic,
};

export const LEAD_ORDER: Weighting = { source: "order", by: "lead" };

/** The weights of the table's columns. */
export function weigh(table: DecisionTable, weighting: Weighting, voices: Voice[]): Weights {
  // The compiler can't see that a source and its weighting are picked by the same name.
  const source = SOURCES[weighting.source] as WeightSource<Weighting["source"]>;
  const own = source(table, weighting, voices);
  if (!weighting.integrated) return own;
  if (weighting.source !== "entropy") return integrate(table, own);
  return {
    ...own,
    notices: [...own.notices, "These are the entropy weights already, so there is nothing to integrate."],
  };
}

import type { Settings } from "./analysis-types";
import { buildTable } from "./build-table";
import { rankPooled } from "./rank-pooled";
import type { DecisionInputs, RankingResult } from "./types";
import { voicesOf } from "./weights/voices";

/** Checks the inputs, pools the ratings, and ranks the layouts with one model and one source of weights. */
export function rankLayouts(inputs: DecisionInputs, settings: Settings): RankingResult {
  return rankPooled(buildTable(inputs), settings, voicesOf(inputs));
}

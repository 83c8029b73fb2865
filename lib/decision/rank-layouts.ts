import { assignRanks } from "./assign-ranks";
import { buildTable } from "./build-table";
import { leaveOutConstant } from "./leave-out-constant";
import { MODELS, type ModelName } from "./models";
import type { DecisionInputs, RankingResult, Scoring } from "./types";
import { tableWorkings } from "./workings";

/**
 * Ranks the layouts with one model. What every model shares happens here, so that a model only turns a
 * table into scores: checking the inputs, pooling the ratings, leaving out constant criteria, and ties.
 */
export function rankLayouts(inputs: DecisionInputs, settings: { model: ModelName }): RankingResult {
  const model = MODELS[settings.model];
  const fullTable = buildTable(inputs);
  const { table, notices } = leaveOutConstant(fullTable);
  const scoring = table.columns.length > 0 ? model.score(table) : allTied(table.layouts);

  return {
    model: settings.model,
    methodVersion: model.methodVersion,
    weights: scoring.weights,
    ranking: assignRanks(scoring.layouts),
    notices: [...notices, ...scoring.notices],
    workings: [...tableWorkings(fullTable), ...scoring.workings],
  };
}

function allTied(layouts: string[]): Scoring {
  return {
    weights: [],
    layouts: layouts.map((layout) => ({ layout, score: 0, shares: [] })),
    notices: [],
    workings: [],
  };
}

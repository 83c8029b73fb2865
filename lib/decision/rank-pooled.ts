import type { Settings } from "./analysis-types";
import { assignRanks } from "./assign-ranks";
import { MODELS } from "./models";
import { sortLayouts } from "./pick-rows";
import { type SetUp, setUpRanking } from "./set-up-ranking";
import type { DecisionTable, RankingResult, Scoring, Step, Working } from "./types";
import type { Voice } from "./weights/types";
import { byLayout, tableWorkings } from "./workings";

/** Ranks a pooled table with one model. What every model shares happens here, so that a model only scores. */
export function rankPooled(fullTable: DecisionTable, settings: Settings, voices: Voice[]): RankingResult {
  const model = MODELS[settings.model];
  const setUp = setUpRanking(sortLayouts(fullTable), settings, voices);
  const { layouts, columns } = setUp.table;
  const { scores, explain } = score(setUp, settings);
  const { weights = setUp.weights, shares, compromise, notices = [], steps } = explain();

  const scored = layouts.map((layout, row) => ({
    layout,
    score: scores[row]!,
    ...(shares && { shares: shares.map((values) => values[row]!) }),
  }));
  const sortedRow = new Map(layouts.map((layout, row) => [layout, row]));
  const asWorking = (step: Step | Working): Working => {
    if (!("table" in step)) return step;
    const { table, ...words } = step;
    const { columns, rows } = byLayout(layouts, table);
    return { ...words, columns, rows: fullTable.layouts.map((layout) => rows[sortedRow.get(layout)!]!) };
  };
  return {
    model: settings.model,
    methodVersion: model.methodVersion,
    weights: weights.map((weight, at) => ({ criterion: columns[at]!.name, weight })),
    ranking: assignRanks(scored, { lowestFirst: model.lowerIsBetter }),
    ...(compromise && { compromise }),
    notices: [...setUp.notices, ...notices],
    workings: [...tableWorkings(fullTable), ...setUp.workings, ...steps.map(asWorking)],
  };
}

/** Without a criterion, all tie at 0. */
export function score({ table, weights }: Pick<SetUp, "table" | "weights">, settings: Settings): Scoring {
  if (table.columns.length > 0) return MODELS[settings.model].prepare(table, settings)(weights);
  return { scores: table.layouts.map(() => 0), explain: () => ({ shares: [], steps: [] }) };
}

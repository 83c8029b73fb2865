import type {
  AnalysisSettings,
  DecisionInputs,
  DecisionTable,
  Weighting,
} from "@/lib/record/decision-inputs";
import type { RankingResult, Working } from "@/lib/record/findings";
import type { ModelName, Note } from "@/lib/record/notes";
import { modelOf } from "./models";
import type { Model, Scoring, VersionedModel } from "./models/model";
import { type PanelRatings, prioritiesOf, type WeightedPriorities } from "./panel";
import { assignRanks, firstAmong } from "./placings";
import { checkedPanel, isConstant, poolTable, sortLayouts } from "./table";
import { LEAD_ORDER, weigh } from "./weights";
import { panelOrder } from "./weights/order";
import type { Weights } from "./weights/source";
import { byLayout, type Step, tableWorkings } from "./workings";

/**
 * Ranks a pooled table with one model. What every model shares happens here, so that a model only scores. The table
 * holds nobody's own answers, so it can go to a browser, which then has no `priorities` to take weights from.
 */
export function rankTable(
  fullTable: DecisionTable,
  settings: AnalysisSettings,
  priorities: WeightedPriorities[] = [],
  model = modelOf(settings.model),
): RankingResult {
  const modelInput = modelInputOf(sortLayouts(fullTable), settings, priorities, model);
  const { layouts, columns } = modelInput.table;
  const { scores, explain } = score(modelInput, settings);
  const { weights = modelInput.weights, shares, compromise, notices = [], steps } = explain();

  const scored = layouts.map((layout, row) => ({
    layout,
    score: scores[row]!,
    ...(shares && { shares: shares.map((values) => values[row]!) }),
  }));
  const sortedRow = new Map(layouts.map((layout, row) => [layout, row]));
  const asWorking = (step: Step | Working): Working => {
    if (!("table" in step)) return step;
    const { table, caption } = step;
    const { columns, rows } = byLayout(layouts, table);
    return { caption, columns, rows: fullTable.layouts.map((layout) => rows[sortedRow.get(layout)!]!) };
  };
  return {
    model: settings.model,
    methodVersion: model.version,
    weights: weights.map((weight, at) => ({ criterion: columns[at]!.name, weight })),
    ranking: assignRanks(scored, { lowestFirst: model.lowerIsBetter }),
    ...(compromise && { compromise }),
    notices: [...modelInput.notices, ...notices],
    workings: [...tableWorkings(fullTable), ...modelInput.workings, ...steps.map(asWorking)],
  };
}

/** Without a criterion, all tie at 0. */
export function score(
  { model, table, weights }: Pick<ModelInput, "model" | "table" | "weights">,
  settings: AnalysisSettings,
): Scoring {
  if (table.columns.length > 0) return model.prepare(table, settings)(weights);
  return { scores: table.layouts.map(() => 0), explain: () => ({ shares: [], steps: [] }) };
}

/** Who comes first, for the many rankings of a check. The table's layouts must be sorted. */
export function winnersIn(
  table: DecisionTable,
  settings: AnalysisSettings,
  priorities: WeightedPriorities[],
  model: VersionedModel,
): string[] {
  const { scores } = score(modelInputOf(table, settings, priorities, model), settings);
  return firstAmong(table.layouts, scores, model.lowerIsBetter);
}

/** What a model gets. `weights` is empty for one that takes none. */
interface ModelInput extends Weights {
  model: VersionedModel;
  /** The criteria that take part, in the order of importance that counts. There may be none. */
  table: DecisionTable;
  /** The weights as their source gave them, before any answers. */
  given: number[];
}

/** What comes before every model: leaving out constant criteria, ordering the rest, and weighing them. */
export function modelInputOf(
  fullTable: DecisionTable,
  settings: AnalysisSettings,
  priorities: WeightedPriorities[],
  model: VersionedModel,
): ModelInput {
  const { weighting = LEAD_ORDER } = settings;
  const { table: varying, notices } = leaveOutConstant(fullTable);
  if (varying.columns.length === 0)
    return { model, table: varying, weights: [], given: [], notices, workings: [] };

  const byPanel =
    weighting.source === "order" && weighting.by === "panel" && (model.takesWeights || model.takesOrder);
  const ordered = byPanel ? panelOrder(varying.columns, priorities) : null;
  const table = { ...varying, columns: ordered?.columns ?? varying.columns };
  const given = model.takesWeights
    ? weigh(table, weighting, priorities)
    : { weights: [], notices: ignoredNotices(settings.model, model, weighting), workings: [] };
  const weighed = model.doubts?.reweigh(table, given, settings) ?? given;
  return {
    model,
    table,
    weights: weighed.weights,
    given: given.weights,
    notices: [...notices, ...weighed.notices],
    workings: [...(ordered ? [ordered.working] : []), ...weighed.workings],
  };
}

function ignoredNotices(model: ModelName, { takesOrder }: Model, weighting: Weighting): Note[] {
  const isOrder = weighting.source === "order" && !weighting.integrated;
  if (!isOrder) return [{ code: takesOrder ? "own-weights" : "takes-no-weights", model }];
  return weighting.by === "panel" && !takesOrder ? [{ code: "takes-no-order", model }] : [];
}

/** Drops the criteria that are the same for every layout: they tell none apart, and can't be scaled. */
function leaveOutConstant({ layouts, columns }: DecisionTable): { table: DecisionTable; notices: Note[] } {
  const table = { layouts, columns: columns.filter((column) => !isConstant(column)) };
  const criteria = columns.filter(isConstant).map(({ name }) => name);
  if (layouts.length === 1) return { table, notices: [{ code: "one-layout" }] };

  const notices: Note[] = [];
  if (criteria.length > 0) notices.push({ code: "constant-criteria", criteria });
  if (table.columns.length === 0) notices.push({ code: "all-tie" });
  return { table, notices };
}

/** The pooled table as a model takes it. */
export function tableFor(model: Model, inputs: DecisionInputs, panel = checkedPanel(inputs)): DecisionTable {
  const table = poolTable(inputs, panel);
  return model.doubts?.estimate(table, panel) ?? table;
}

/** For the many rankings of a check: the weights that answers gave are held, as finding them takes long. */
export function withAnswersHeld(
  settings: AnalysisSettings,
  { weights, model }: RankingResult,
): AnalysisSettings {
  if (!modelOf(model).doubts || !settings.answers?.length) return settings;
  const points = weights.map(({ criterion, weight }) => ({ criterion, points: weight }));
  return { model, weighting: { source: "points", points } };
}

/** Checks the inputs, pools the ratings, and ranks the layouts with one model and one source of weights. */
export function rankLayouts(inputs: DecisionInputs, settings: AnalysisSettings): RankingResult {
  return rankTable(tableFor(modelOf(settings.model), inputs), settings, prioritiesOf(inputs));
}

/** The main ranking and what it was made from, which every check of it starts with. */
export interface MainRanking {
  inputs: DecisionInputs;
  settings: AnalysisSettings;
  panel: PanelRatings;
  priorities: WeightedPriorities[];
  table: DecisionTable;
  /** With the layouts by name. */
  modelInput: ModelInput;
  result: RankingResult;
}

export function mainRankingOf(
  inputs: DecisionInputs,
  settings: AnalysisSettings,
  version?: number,
): MainRanking {
  const model = modelOf(settings.model, version);
  const panel = checkedPanel(inputs);
  const priorities = prioritiesOf(inputs);
  const table = tableFor(model, inputs, panel);
  const modelInput = modelInputOf(sortLayouts(table), settings, priorities, model);
  const result = rankTable(table, settings, priorities, model);
  return { inputs, settings, panel, priorities, table, modelInput, result };
}

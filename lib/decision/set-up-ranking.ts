import type { Settings, Weighting } from "./analysis-types";
import { leaveOutConstant } from "./leave-out-constant";
import { MODELS } from "./models";
import type { DecisionTable, Model } from "./types";
import { LEAD_ORDER, weigh } from "./weights";
import { panelOrder } from "./weights/panel-order";
import type { Voice, Weights } from "./weights/types";

/** What a model gets. `weights` is empty for one that takes none. */
export interface SetUp extends Weights {
  /** The criteria that take part, in the order of importance that counts. There may be none. */
  table: DecisionTable;
}

/** What comes before every model: leaving out constant criteria, ordering the rest, and weighing them. */
export function setUpRanking(fullTable: DecisionTable, settings: Settings, voices: Voice[]): SetUp {
  const model = MODELS[settings.model];
  const { weighting = LEAD_ORDER } = settings;
  const { table: varying, notices } = leaveOutConstant(fullTable);
  if (varying.columns.length === 0) return { table: varying, weights: [], notices, workings: [] };

  const byPanel =
    weighting.source === "order" && weighting.by === "panel" && (model.takesWeights || model.takesOrder);
  const ordered = byPanel ? panelOrder(varying.columns, voices) : null;
  const table = { ...varying, columns: ordered?.columns ?? varying.columns };
  const weighed = model.takesWeights
    ? weigh(table, weighting, voices)
    : { weights: [], notices: ignoredNotices(model, weighting), workings: [] };
  return {
    table,
    weights: weighed.weights,
    notices: [...notices, ...weighed.notices],
    workings: [...(ordered ? [ordered.working] : []), ...weighed.workings],
  };
}

function ignoredNotices({ title, takesOrder }: Model, weighting: Weighting): string[] {
  const isOrder = weighting.source === "order" && !weighting.integrated;
  if (takesOrder) {
    return isOrder
      ? []
      : [`${title} finds its own weights from the order of importance, so the given weights were ignored.`];
  }
  if (!isOrder) return [`${title} takes no weights, so the given weights were ignored.`];
  return weighting.by === "panel" ? [`${title} takes no weights, so the panel's order was ignored.`] : [];
}

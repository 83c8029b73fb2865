import type { Settings } from "./analysis-types";
import { rankPooled } from "./rank-pooled";
import type { DecisionTable, RankingResult } from "./types";

/**
 * Ranks a table from `buildTable`, just as `rankLayouts` ranks its inputs. The table holds nobody's own answers, so
 * it can go to a browser; for the same reason the weights can't come from the panel.
 */
export function rankTable(table: DecisionTable, settings: Settings): RankingResult {
  return rankPooled(table, settings, []);
}

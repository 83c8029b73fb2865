import type { Settings } from "./analysis-types";
import { checkedPanel, poolTable } from "./build-table";
import type { Panel } from "./group-ratings";
import { sortLayouts } from "./pick-rows";
import { rankPooled } from "./rank-pooled";
import { type SetUp, setUpRanking } from "./set-up-ranking";
import type { DecisionInputs, DecisionTable, RankingResult } from "./types";
import type { Voice } from "./weights/types";
import { voicesOf } from "./weights/voices";

/** The main ranking and what it was made from, which every check of it starts with. */
export interface Study {
  inputs: DecisionInputs;
  settings: Settings;
  panel: Panel;
  voices: Voice[];
  table: DecisionTable;
  /** With the layouts by name. */
  setUp: SetUp;
  result: RankingResult;
}

export function studyOf(inputs: DecisionInputs, settings: Settings): Study {
  const panel = checkedPanel(inputs);
  const voices = voicesOf(inputs);
  const table = poolTable(inputs, panel);
  const setUp = setUpRanking(sortLayouts(table), settings, voices);
  return { inputs, settings, panel, voices, table, setUp, result: rankPooled(table, settings, voices) };
}

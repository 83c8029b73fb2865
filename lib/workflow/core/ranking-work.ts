import type { ReportProgress } from "@/lib/common/progress";
import { findingsOn } from "@/lib/decision/analyse";
import { decisiveCells as findDecisive } from "@/lib/decision/consensus/decisive-cells";
import { marksOf } from "@/lib/decision/marks";
import { mainRankingOf } from "@/lib/decision/rank";
import { settle as settleRace } from "@/lib/decision/settling/settle";
import { ANALYSIS_PREVIEW } from "@/lib/record/analysis";
import type { AnalysisSettings, DecisionInputs } from "@/lib/record/decision-inputs";

interface Order {
  inputs: DecisionInputs;
  settings: AnalysisSettings;
}

export const decisiveCells = ({ inputs, settings }: Order) => findDecisive(inputs, settings);

export const settle = ({ inputs, settings }: Order) => settleRace(mainRankingOf(inputs, settings));

const TESTING = "The layouts are ranked. Now testing how sure that is.";

/** The ranking goes ahead as the preview, since its checks take many times as long. */
export function analyse({ inputs, settings, seed }: Order & { seed: number }, report: ReportProgress) {
  const main = mainRankingOf(inputs, settings);
  const { model, weights, ranking } = main.result;
  const preview = ANALYSIS_PREVIEW.stamp({ model, weights, ranking, marks: marksOf(main) });
  report({ share: 0, note: TESTING, preview: JSON.stringify(preview) });
  return { table: main.table, ...findingsOn(main, { seed }, (share) => report({ share, note: TESTING })) };
}

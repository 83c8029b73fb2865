import type { AnalysisDocument } from "@/lib/record/analysis";
import type { AnalysisSettings, DecisionInputs } from "@/lib/record/decision-inputs";
import type { Findings } from "@/lib/record/findings";
import { baselineOf } from "./baseline";
import { compareModels, type ComparisonOptions } from "./comparison";
import { type MainRanking, mainRankingOf } from "./rank";
import { type RobustnessOptions, testRobustness } from "./robustness";
import { settle, type SettlementOptions } from "./settling/settle";
import { settledVerdict, verdictOf } from "./verdict";

/** What findings follow from, beside the inputs and settings. Whatever is left out is as in a new analysis. */
interface AnalysisOptions {
  seed: number;
  /** The main model's. */
  methodVersion?: number;
  comparison?: ComparisonOptions;
  robustness?: RobustnessOptions;
  settlement?: SettlementOptions;
  verdict?: { version?: number };
  baseline?: { version?: number };
}

/** The share of the progress that the other models take. */
const COMPARING = 0.1;

/**
 * Ranks the layouts, and finds out how far the winner can be trusted. Refuses only what the main model refuses, a
 * baseline that is no measured cost, and a version that it doesn't know.
 */
export function analyse(
  inputs: DecisionInputs,
  settings: AnalysisSettings,
  options: AnalysisOptions,
): Findings {
  return findingsOn(mainRankingOf(inputs, settings, options.methodVersion), options);
}

/** All that follows the ranking itself. `onProgress` gets rising shares, in whole percents, and 1 last. */
export function findingsOn(
  main: MainRanking,
  options: AnalysisOptions,
  onProgress?: (share: number) => void,
): Findings {
  const { inputs, settings } = main;
  let reported = -1;
  function report(share: number): void {
    const percent = Math.floor(100 * share);
    if (percent > reported) onProgress?.((reported = percent) / 100);
  }

  const baseline = baselineOf(inputs, settings, options.baseline?.version);
  report(0);
  const comparison = compareModels(main, options.comparison ?? {}, (share) => report(COMPARING * share));
  const settlement = main.modelInput.model.doubts && settle(main, options.settlement);
  // With the settlement's seed, the ranks are counted in the very draws that gave the chances.
  const robustness = testRobustness(
    main,
    settlement?.seed ?? options.seed,
    options.robustness ?? {},
    (share) => report(COMPARING + (0.99 - COMPARING) * share),
  );
  const verdict = settlement
    ? settledVerdict(main.result, comparison, settlement, options.verdict?.version)
    : verdictOf(main.result, comparison, robustness, options.verdict?.version);
  report(1);
  return {
    result: main.result,
    comparison,
    robustness,
    ...(settlement && { settlement }),
    verdict,
    baseline,
  };
}

/** Works a stored analysis out again as it was made: with its own versions, models and number of draws. */
export function analyseAgain(stored: AnalysisDocument): Findings {
  const { inputs, settings, seed, result, comparison, robustness, settlement, verdict, baseline } = stored;
  const models = comparison.models.map((run) => ("result" in run ? run.result : run));
  return analyse(inputs, settings, {
    seed,
    methodVersion: result.methodVersion,
    comparison: { version: comparison.version, models },
    robustness,
    settlement,
    verdict,
    baseline,
  });
}

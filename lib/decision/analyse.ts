import type { Findings, Settings } from "./analysis-types";
import { baselineOf } from "./baseline";
import { compareModels } from "./comparison/compare-models";
import { testRobustness } from "./robustness/test-robustness";
import { studyOf } from "./study";
import type { DecisionInputs } from "./types";
import { verdictOf } from "./verdict/verdict";

interface AnalysisOptions {
  seed: number;
  /** At most; a large problem gets fewer. */
  draws?: number;
  /** Gets rising shares, in whole percents, and 1 last. */
  onProgress?: (share: number) => void;
}

/** The share of the progress that the other models take. */
const COMPARING = 0.1;

/** Ranks the layouts, and finds out how far the winner can be trusted. Refuses only what the main model refuses. */
export function analyse(
  inputs: DecisionInputs,
  settings: Settings,
  { seed, draws = 10_000, onProgress }: AnalysisOptions,
): Findings {
  let reported = 0;
  function report(share: number): void {
    const percent = Math.floor(100 * share);
    if (percent > reported) onProgress?.((reported = percent) / 100);
  }

  const study = studyOf(inputs, settings);
  const comparison = compareModels(study, (share) => report(COMPARING * share));
  const robustness = testRobustness(study, { seed, draws }, (share) =>
    report(COMPARING + (0.99 - COMPARING) * share),
  );
  const verdict = verdictOf(study.result, comparison, robustness);
  const baseline = baselineOf(inputs);
  report(1);
  return { result: study.result, comparison, robustness, verdict, baseline };
}

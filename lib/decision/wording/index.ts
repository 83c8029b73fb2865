import type { Verdict } from "@/lib/record/findings";
import type { Findings, RankingResult } from "@/lib/record/findings";
import type { ModelName } from "@/lib/record/notes";
import { MODELS } from "../models";
import { noteInWords } from "./notes";
import { refusalInWords } from "./refusals";
import { workingInWords } from "./workings";

/** An analysis's findings in words. A check compares them with what the first release signed: see `plainly` for those. */
export function findingsInWords({ result, comparison, robustness, verdict }: Findings) {
  return {
    result: resultInWords(result),
    comparison: {
      ...comparison,
      agreement: noteInWords(comparison.agreement),
      models: comparison.models.map(
        ({ model, ...run }): { model: ModelName } & ({ result: WordedResult } | { refusal: string }) =>
          "result" in run
            ? { model, result: resultInWords(run.result) }
            : { model, refusal: refusalInWords(run.refusal, MODELS[model].title) },
      ),
    },
    robustness: { ...robustness, notices: robustness.notices.map(noteInWords) },
    verdict: verdictInWords(verdict),
  };
}

export function resultInWords(result: RankingResult) {
  return {
    ...result,
    notices: result.notices.map(noteInWords),
    workings: result.workings.map(workingInWords),
  };
}

type WordedResult = ReturnType<typeof resultInWords>;

export function verdictInWords({ level, headline, reasons }: Verdict) {
  return { level, headline: noteInWords(headline), reasons: reasons.map(noteInWords) };
}

export type WordedVerdict = ReturnType<typeof verdictInWords>;

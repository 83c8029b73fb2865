import type { OwnAnswer, Round } from "./sync/types";

/** Null for a cell that is still open. */
export function answerWords(round: Round, answer: OwnAnswer | undefined): string | null {
  if (answer?.concealed) return "Answered earlier";
  if (answer?.skipped) return "Can't judge";
  return round.terms[answer?.term ?? -1]?.name ?? null;
}

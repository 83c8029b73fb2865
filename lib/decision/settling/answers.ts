import type { Preference } from "@/lib/record/decision-inputs";
import type { Named } from "@/lib/record/fields";
import type { ReadEntry } from "@/lib/record/trail/entry";
import type { PayloadOf } from "@/lib/record/trail/events";

export type StandingAnswer = PayloadOf<"question.answered"> & { by: string };

/** The answers that stand after these entries, in the order in which their questions were first answered. */
export function standingAnswers(entries: ReadEntry[]): StandingAnswer[] {
  const answers = new Map<string, StandingAnswer>();
  for (const { action, payload, actorName } of entries) {
    if (action === "question.answered") answers.set(payload.id, { ...payload, by: actorName });
    if (action === "question.withdrawn") answers.delete(payload.id);
  }
  return [...answers.values()];
}

/** As an analysis holds them: under the criteria's present names, and without those on a criterion that is gone. */
export function answersFor(answers: StandingAnswer[], criteria: Named[]): Preference[] {
  return answers.flatMap(({ question: asked, preferred, by }) => {
    const question = asked.flatMap(({ criterionId, a, b }) => {
      const criterion = criteria.find(({ id }) => id === criterionId)?.name;
      return criterion === undefined ? [] : { criterion, a, b };
    });
    return question.length === asked.length ? { question, preferred, by } : [];
  });
}

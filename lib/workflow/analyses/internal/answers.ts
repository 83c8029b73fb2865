import { answersFor, standingAnswers } from "@/lib/decision/settling/answers";
import type { Transaction } from "@/lib/platform/database/client";
import type { AnalysisSettings } from "@/lib/record/decision-inputs";
import { readEntry } from "@/lib/record/trail/entry";
import { criteriaOf } from "../../contents";

/** Those that stand, and are about criteria that the project still has. */
export async function answersIn(tx: Transaction, projectId: string) {
  const criteria = await criteriaOf(tx, projectId);
  const entries = await tx.auditEntry.findMany({
    where: { projectId, action: { in: ["question.answered", "question.withdrawn"] } },
    orderBy: { number: "asc" },
  });
  const answers = standingAnswers(entries.map(readEntry));
  return { criteria, answers: answers.filter((answer) => answersFor([answer], criteria).length > 0) };
}

export async function withAnswers(
  tx: Transaction,
  projectId: string,
  settings: AnalysisSettings,
): Promise<AnalysisSettings> {
  const { answers, criteria } = await answersIn(tx, projectId);
  return answers.length > 0 ? { ...settings, answers: answersFor(answers, criteria) } : settings;
}

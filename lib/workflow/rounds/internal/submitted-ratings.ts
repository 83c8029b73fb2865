import type { Transaction } from "@/lib/platform/database/client";
import { Problem } from "@/lib/problem";
import { panelOf, type Round } from "./round";

/**
 * The one place that reads several designers' ratings, and so the one place that keeps a round blind.
 * Only submitted ratings count.
 */
export async function submittedRatings(tx: Transaction, round: Round) {
  if (!round.closedAt) {
    throw new Problem("conflict", `Round ${round.number} is still open, so its ratings are hidden.`);
  }
  const sheets = await tx.sheet.findMany({
    where: panelOf(round),
    include: { member: true, ratings: { orderBy: [{ subjectId: "asc" }, { criterionId: "asc" }] } },
    orderBy: [{ member: { createdAt: "asc" } }, { memberId: "asc" }],
  });
  return {
    submitted: sheets
      .filter(({ submittedAt }) => submittedAt)
      .map(({ member, ratings, weight }) => ({
        id: member.id,
        name: member.name,
        weight,
        enteredByLead: ratings.some(({ enteredByLead }) => enteredByLead),
        ratings,
      })),
    absent: sheets.filter(({ submittedAt }) => !submittedAt).map(({ member }) => member.name),
  };
}

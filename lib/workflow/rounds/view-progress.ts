import { readProject } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";
import { inProject } from "../internal/fields";
import { presentSince } from "./internal/presence";
import { ANSWERED, cellCount, latestRound, panelOf, prioritiesAsked } from "./internal/round";

/** Counts only. "Can't judge" counts like any answer, since telling them apart would say what was answered. */
export const viewProgress = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "lead", async ({ tx, account }) => {
    const round = await latestRound(tx, projectId);
    if (!round) return null;
    const sheets = await tx.sheet.findMany({
      where: panelOf(round),
      include: { member: { include: { presences: { where: { seenAt: { gte: presentSince() } } } } } },
      orderBy: [{ member: { createdAt: "asc" } }, { memberId: "asc" }],
    });
    const tallies = await tx.rating.groupBy({
      by: ["sheetId", "enteredByLead"],
      where: { sheet: { roundId: round.id }, ...ANSWERED },
      _count: true,
    });
    const begun = await tx.sheet.findMany({
      where: { roundId: round.id, ratings: { some: { enteredByLead: false } } },
      select: { id: true },
    });
    const tally = new Map(tallies.map((row) => [`${row.sheetId} ${row.enteredByLead}`, row._count]));
    const { id, number, openedAt, closedAt, brief } = round;
    return {
      id,
      number,
      openedAt,
      closedAt,
      cells: cellCount(brief),
      terms: brief.scale.terms.map(({ name }) => name),
      layouts: brief.layouts.map(({ id, name }) => ({ id, name })),
      criteria: brief.criteria.map(({ id, name }) => ({ id, name })),
      priorities: prioritiesAsked(brief),
      followUp: brief.followUp,
      anonymous: round.anonymous,
      deadline: round.deadline,
      reminders: round.reminders,
      designers: sheets.map(({ id, member, submittedAt }) => {
        const [own, byLead] = [tally.get(`${id} false`) ?? 0, tally.get(`${id} true`) ?? 0];
        return {
          id: member.id,
          name: member.name,
          isYou: member.accountId === account.id && !member.removedAt,
          present: member.presences.length > 0 && !member.removedAt,
          answered: own + byLead,
          enteredByLead: byLead > 0,
          takesPaper: !begun.some((sheet) => sheet.id === id) && !member.removedAt && !round.anonymous,
          submitted: submittedAt !== null,
        };
      }),
    };
  }),
);

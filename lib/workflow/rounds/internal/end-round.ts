import { randomUUID } from "node:crypto";
import { canonicalJson, sha256 } from "@/lib/platform/hash";
import { announce, rooms } from "@/lib/platform/sockets/news";
import type { Change } from "../../internal/change";
import { panelOf, type Round } from "./round";
import { FEWEST_UNNAMED, type Tally, type TallySheet } from "./tally";

export async function endRound(
  { tx, project, at, record, afterCommit }: Change,
  round: Round,
): Promise<void> {
  const rows = await tx.sheet.findMany({
    where: panelOf(round),
    include: {
      member: true,
      ratings: {
        omit: { sheetId: true, stamp: true, concealed: true },
        orderBy: [{ subjectId: "asc" }, { criterionId: "asc" }],
      },
    },
    orderBy: [{ member: { createdAt: "asc" } }, { memberId: "asc" }],
  });
  const named = rows
    .filter(({ submittedAt }) => submittedAt)
    .map(({ member, weight, ratings }) => ({
      id: member.id,
      name: member.name,
      weight,
      enteredByLead: ratings.some(({ enteredByLead }) => enteredByLead),
      ratings: ratings.map(({ subjectId, criterionId, term, skipped, comment }) => ({
        subjectId,
        criterionId,
        term,
        skipped,
        comment,
      })),
    }));
  const tally: Tally = {
    version: 1,
    sheets: round.anonymous ? unnamed(named, round.number) : named,
    submitted: named.map(({ name }) => name),
    absent: rows.filter(({ submittedAt }) => !submittedAt).map(({ member }) => member.name),
  };

  const document = canonicalJson(tally);
  await tx.tally.create({ data: { roundId: round.id, document, sheets: tally.sheets.length } });
  await tx.round.update({ where: { id: round.id }, data: { closedAt: at, nextReminderAt: null } });
  record("round.closed", {
    round: round.number,
    submitted: named.length,
    designers: rows.length,
    tallyHash: sha256(document),
    sheets: tally.sheets.map((sheet) => ({ id: sheet.id, hash: sha256(canonicalJson(sheet)) })),
  });
  afterCommit(() => announce(rooms.panel(project.id)));
}

/** Fresh ids in each round, and in their order: lasting ones would single out whoever misses a round. */
function unnamed(sheets: TallySheet[], round: number): TallySheet[] {
  if (sheets.length < FEWEST_UNNAMED) return [];
  return sheets
    .map((sheet) => ({ ...sheet, id: randomUUID() }))
    .sort((a, b) => a.id.localeCompare(b.id))
    .map((sheet, index) => ({ ...sheet, name: `Anonymous ${round}.${index + 1}` }));
}

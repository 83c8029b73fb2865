import { randomUUID } from "node:crypto";
import { canonicalJson, sha256 } from "@/lib/platform/hash";
import { announce, rooms } from "@/lib/platform/sockets/news";
import type { Change } from "../../internal/change";
import { panelOf, type Round } from "./round";
import { cellKey, FEWEST_UNNAMED, type Tally, type TallySheet } from "./tally";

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
    anonymous: round.anonymous,
    ...(round.anonymous ? unnamed(named, round.number) : { sheets: named, unsigned: [] }),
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
function unnamed(named: TallySheet[], round: number): Pick<Tally, "sheets" | "unsigned"> {
  const sheets = named.length < FEWEST_UNNAMED ? [] : named;
  return {
    sheets: sheets
      .map((sheet) => ({
        ...sheet,
        id: randomUUID(),
        ratings: sheet.ratings.map((rating) => ({ ...rating, comment: "" })),
      }))
      .sort((a, b) => a.id.localeCompare(b.id))
      .map((sheet, index) => ({ ...sheet, name: `Anonymous ${round}.${index + 1}` })),
    unsigned: sheets
      .flatMap(({ ratings }) => ratings.filter(({ comment }) => comment.trim()))
      .map(({ subjectId, criterionId, comment }) => ({ subjectId, criterionId, comment }))
      .sort((a, b) => (cellKey(a) + a.comment).localeCompare(cellKey(b) + b.comment)),
  };
}

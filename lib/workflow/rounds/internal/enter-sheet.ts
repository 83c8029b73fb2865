import { UserError } from "@/lib/common/errors";
import { cellKey } from "@/lib/decision/rounds";
import type { Transaction } from "@/lib/platform/database/client";
import type { Member } from "@/lib/platform/database/generated/client";
import { announce, rooms } from "@/lib/platform/sockets/news";
import type { Answer } from "@/lib/record/round";
import type { KeptFile } from "@/lib/record/trail/events";
import type { Round } from "../../contents";
import type { Change } from "../../core/change";
import { ratingChange, sheetOf } from "./answers";

export function requireNamedRound({ anonymous, number }: Round): void {
  if (anonymous)
    throw new UserError("conflict", `Round ${number} is anonymous, so a lead can't enter anyone's ratings.`);
}

export async function requireNoOwnRatings(tx: Transaction, round: Round, seat: Member): Promise<void> {
  const own = await tx.rating.count({
    where: { sheet: { roundId: round.id, memberId: seat.id }, enteredByLead: false },
  });
  if (own > 0) {
    throw new UserError(
      "conflict",
      `${seat.name} has rated through their own link, and a lead can't overwrite that.`,
    );
  }
}

/**
 * Stores and submits a whole sheet on a designer's behalf, in place of any that a lead entered before.
 * Nothing that it returns or shows depends on those earlier values, so it can't be used to probe them.
 */
export async function enterSheet(
  change: Change,
  round: Round,
  seat: Member,
  answers: Answer[],
  file: KeptFile | null,
) {
  const { tx, at } = change;
  const { sheet, round: asked } = await sheetOf(tx, seat, round.id);
  requireNamedRound(round);
  await requireNoOwnRatings(tx, round, seat);

  const earlier = await tx.rating.findMany({ where: { sheetId: sheet.id } });
  const before = new Map(earlier.map((rating) => [cellKey(rating), rating]));
  const after = new Map(answers.map((answer) => [cellKey(answer), answer]));
  const cells = new Map<string, Answer>([...before, ...after]);
  const changes = [...cells].map(([key, cell]) =>
    ratingChange(asked.brief, cell, before.get(key), after.get(key)),
  );

  await tx.rating.deleteMany({ where: { sheetId: sheet.id } });
  await tx.rating.createMany({
    data: [...after.values()].map((answer) => ({
      ...answer,
      sheetId: sheet.id,
      // The lowest, so that answers waiting on the designer's device are never taken for older ones.
      stamp: 1,
      enteredByLead: true,
    })),
  });
  await tx.sheet.update({ where: { id: sheet.id }, data: { submittedAt: at } });
  change.record(
    "sheet.entered",
    { round: round.number, memberId: seat.id, designer: seat.name, ratings: after.size },
    { changes, file },
  );
  change.afterCommit(() => announce(rooms.member(seat.id)));
}

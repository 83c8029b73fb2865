import { z } from "zod";
import type { Rating } from "@/lib/platform/database/generated/client";
import { announce, rooms } from "@/lib/platform/sockets/news";
import { changeSeat } from "../internal/change";
import { defineUseCase } from "../internal/define-use-case";
import { id } from "../internal/fields";
import { answer, ownAnswer, ratingChange, sheetOf } from "./internal/answers";
import { isOver } from "./internal/round";
import { cellKey } from "./internal/tally";

/** Far past any clock, and far enough below 2^53 that a later answer can always be stamped higher. */
const HIGHEST_STAMP = 2 ** 50;

/** How often someone saved would tell who wrote the comments. */
const SOME_DESIGNER = { kind: "designer", id: null, name: "A designer" } as const;

const input = z.object({
  roundId: id,
  answers: z.array(answer.extend({ stamp: z.int().positive().max(HIGHEST_STAMP) })).max(100),
  /** The sender's socket, which needs no news of its own change. */
  socketId: z.string().max(40).optional(),
});

/**
 * For each cell the highest stamp wins, so repeats and late arrivals are harmless. It answers, after the
 * commit, with what each cell now holds. That includes a closed round: the sender can then tell a
 * rating that was counted, but whose acknowledgement got lost, from one that came too late.
 */
export const saveRatings = defineUseCase(input, (caller, { roundId, answers, socketId }) =>
  changeSeat(caller, async ({ tx, seat, at, record, afterCommit }) => {
    const { sheet, round } = await sheetOf(tx, seat, roundId);
    const rows = await tx.rating.findMany({
      where: {
        sheetId: sheet.id,
        OR: answers.map(({ subjectId, criterionId }) => ({ subjectId, criterionId })),
      },
    });
    const stored = new Map<string, Rating>(rows.map((rating) => [cellKey(rating), rating]));
    const refusal = isOver(round, at)
      ? ("closed" as const)
      : sheet.submittedAt
        ? ("submitted" as const)
        : null;

    let changed = false;
    for (const sent of refusal ? [] : answers) {
      const before = stored.get(cellKey(sent));
      if (before && before.stamp >= sent.stamp) continue;
      // A comment from a device that hadn't heard of the cell's term must not wipe that term.
      const kept = before && sent.term === null && !sent.skipped ? before : null;
      const given = kept ? { ...sent, term: kept.term, skipped: kept.skipped } : sent;
      const sealed = {
        ...ratingChange(round.brief, given, before, given),
        ...(round.anonymous && { seatId: seat.id }),
      };
      record(
        "rating.saved",
        { round: round.number, anonymous: round.anonymous },
        sealed,
        round.anonymous ? SOME_DESIGNER : undefined,
      );
      const { subjectId, criterionId } = given;
      const rating = await tx.rating.upsert({
        where: { sheetId_subjectId_criterionId: { sheetId: sheet.id, subjectId, criterionId } },
        create: { ...given, sheetId: sheet.id },
        update: {
          ...given,
          enteredByLead: false,
          concealed: kept !== null && kept.concealed && (kept.term !== null || kept.skipped),
        },
      });
      stored.set(cellKey(given), rating);
      changed = true;
    }
    if (changed) afterCommit(() => announce(rooms.member(seat.id), socketId ? [socketId] : []));
    return { answers: [...stored.values()].map(ownAnswer), refusal };
  }),
);

import { UserError } from "@/lib/common/errors";
import { briefFor, questionOf } from "@/lib/decision/rounds";
import type { Transaction } from "@/lib/platform/database/client";
import type { Member, Sheet } from "@/lib/platform/database/generated/client";
import { answer, type Answer, type Brief, pinOf } from "@/lib/record/round";
import type { RatingChange } from "@/lib/record/trail/events";
import { type Round, roundFrom } from "../../contents";
import { found, prose } from "../../core/use-case";
import { shownIn } from "./brief";

/** As a request may give it. */
export const givenAnswer = answer.extend({ comment: prose });

/** An answer as its own designer gets it back. */
export type OwnAnswer = Answer & { stamp: number; concealed: boolean };

export type StoredAnswer = Answer & { stamp: number | bigint; concealed: boolean };

export function ownAnswer({
  subjectId,
  criterionId,
  stamp,
  concealed,
  term,
  skipped,
  comment,
  pin,
}: StoredAnswer): OwnAnswer {
  // A comment alone answers nothing, so its cell must still show as open.
  const held = concealed
    ? { term: null, skipped: false, comment: "", concealed: term !== null || skipped }
    : { term, skipped, comment, concealed, ...pinOf({ pin }) };
  return { subjectId, criterionId, stamp: Number(stamp), ...held };
}

/** Puts a change to one cell into the trail's words, and refuses a cell or term that the round doesn't have. */
export function ratingChange(
  brief: Brief,
  cell: Answer,
  from: Answer | undefined,
  to: Answer | undefined,
): RatingChange {
  const { title, choices } = found(questionOf(brief, cell));
  function recorded({ term, skipped, comment, pin }: Answer) {
    const word = term === null ? null : choices[term];
    if (word === undefined || (word !== null && skipped)) {
      // A designer may read this, from whom the round may hide the layout's name.
      const what = shownIn(brief).letters ? "A rating" : `The rating of ${title}`;
      throw new UserError("invalid", `${what} is not on this round's scale.`);
    }
    return { comment, skipped, term, word, ...pinOf({ pin }) };
  }
  const { subjectId, criterionId } = cell;
  return {
    subjectId,
    criterionId,
    question: title,
    from: from ? recorded(from) : null,
    to: to ? recorded(to) : null,
  };
}

/** With the round as it stands for that seat. */
export async function sheetOf(
  tx: Transaction,
  seat: Member,
  roundId: string,
): Promise<{ sheet: Sheet; round: Round }> {
  const { round: row, ...sheet } = found(
    await tx.sheet.findUnique({
      where: { roundId_memberId: { roundId, memberId: seat.id } },
      include: { round: true },
    }),
  );
  const round = roundFrom(row);
  return { sheet, round: { ...round, brief: briefFor(round.brief, seat.id) } };
}

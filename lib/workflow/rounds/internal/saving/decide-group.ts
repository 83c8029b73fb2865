import { briefFor, cellKey } from "@/lib/decision/rounds";
import type { PayloadOf } from "@/lib/record/trail/events";
import type { Draft } from "../../../core/chain";
import { ownAnswer, type OwnAnswer, ratingChange, type StoredAnswer } from "../answers";
import { isOver } from "../round";
import type { GroupState, Save, SavingSheet } from "./read-group";

/** How often someone saved would tell who wrote the comments. */
const SOME_DESIGNER = { kind: "designer", id: null, name: "A designer" } as const;

export interface Saved {
  /** What the message's cells now hold. */
  answers: OwnAnswer[];
  refusal: "closed" | "submitted" | null;
}

export interface Decision {
  /** One for each message. The value is null where its link opens no sheet in this round. */
  outcomes: PromiseSettledResult<Saved | null>[];
  ratings: (StoredAnswer & { sheetId: string })[];
  drafts: Draft[];
  changedSeats: { seatId: string; socketId?: string }[];
}

/** Takes the messages in order, as if each had a transaction of its own: one that is refused leaves nothing. */
export function decideGroup(state: GroupState, saves: Save[], at: Date): Decision {
  const written = new Map<string, Map<string, StoredAnswer>>();
  const drafts: Draft[] = [];
  const changedSeats: Decision["changedSeats"] = [];
  const isClosed = isOver(state, at);

  function take({ answers, socketId }: Save, sheet: SavingSheet): Saved {
    const writtenHere = written.get(sheet.id) ?? new Map<string, StoredAnswer>();
    const held = new Map(sheet.ratings.map((rating) => [cellKey(rating), rating]));
    for (const key of answers.map(cellKey)) {
      const newer = writtenHere.get(key);
      if (newer) held.set(key, newer);
    }
    const refusal = isClosed ? "closed" : sheet.submitted ? "submitted" : null;

    const changes = (refusal ? [] : answers).flatMap((sent) => {
      const before = held.get(cellKey(sent));
      if (before && before.stamp >= sent.stamp) return [];
      const rating = replacing(before, sent);
      held.set(cellKey(sent), rating);
      return { rating, draft: draftOf(state, sheet, before, rating) };
    });

    for (const { rating, draft } of changes) {
      written.set(sheet.id, writtenHere.set(cellKey(rating), rating));
      drafts.push(draft);
    }
    if (changes.length > 0) changedSeats.push({ seatId: sheet.seatId, socketId });
    return { answers: [...held.values()].map(ownAnswer), refusal };
  }

  const outcomes = saves.map((save, index): Decision["outcomes"][number] => {
    const sheet = state.sheets[index];
    try {
      return { status: "fulfilled", value: sheet ? take(save, sheet) : null };
    } catch (reason) {
      return { status: "rejected", reason };
    }
  });
  const ratings = [...written].flatMap(([sheetId, cells]) =>
    [...cells.values()].map((rating) => ({ sheetId, ...rating })),
  );
  return { outcomes, ratings, drafts, changedSeats };
}

function replacing(before: StoredAnswer | undefined, given: Save["answers"][number]): StoredAnswer {
  const { subjectId, criterionId, comment, stamp } = given;
  // A concealed pin goes with its comment, or the next answer would show it.
  const pin = given.pin ?? (before?.concealed ? undefined : before?.pin) ?? [];
  // A comment from a device that hadn't heard of the cell's term must not wipe that term.
  const kept = given.term === null && !given.skipped ? before : undefined;
  const { term, skipped } = kept ?? given;
  const concealed = Boolean(kept?.concealed) && (term !== null || skipped);
  return { subjectId, criterionId, term, skipped, comment, pin, stamp, concealed };
}

function draftOf(
  { number, anonymous, brief }: GroupState,
  { seatId, designer }: SavingSheet,
  before: StoredAnswer | undefined,
  after: StoredAnswer,
): Draft {
  const change = ratingChange(briefFor(brief, seatId), after, before, after);
  return {
    action: "rating.saved",
    actor: anonymous ? SOME_DESIGNER : { kind: "designer", id: seatId, name: designer },
    payload: { anonymous, round: number } satisfies PayloadOf<"rating.saved">,
    sealed: anonymous ? { seatId, ...change } : change,
  };
}

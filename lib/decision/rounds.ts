import type {
  Answer,
  Brief,
  FollowUp,
  PriorityBrief,
  RoundCell,
  Tally,
  TallySheet,
  UnsignedComment,
} from "@/lib/record/round";
import { priorityQuestions } from "./priority-questions";

export const cellKey = ({ subjectId, criterionId }: RoundCell) => `${subjectId}:${criterionId}`;

/** A follow-up may ask one seat less than another. */
export function cellsFor({ cells, shares }: FollowUp, seatId: string): RoundCell[] {
  return shares.find(({ seats }) => seats.includes(seatId))?.cells ?? cells;
}

/** The brief as it stands for one seat. */
export function briefFor(brief: Brief, seatId: string): Brief {
  const { followUp } = brief;
  return followUp
    ? { ...brief, followUp: { ...followUp, cells: cellsFor(followUp, seatId), shares: [] } }
    : brief;
}

/** Each layout on each criterion. */
export function allCells({
  layouts,
  criteria,
}: Record<"layouts" | "criteria", { id: string }[]>): RoundCell[] {
  return layouts.flatMap((layout) => criteria.map(({ id }) => ({ subjectId: layout.id, criterionId: id })));
}

const isOnImportance = ({ priorities }: Pick<Brief, "priorities">, { subjectId }: RoundCell) =>
  priorities?.criteria.some(({ id }) => id === subjectId) ?? false;

/** The layouts and criteria that designers are asked to rate. */
export function ratedCells(brief: Brief): RoundCell[] {
  return brief.followUp?.cells.filter((cell) => !isOnImportance(brief, cell)) ?? allCells(brief);
}

/** Importance is asked whole or not at all, since one new criterion may move every other. */
export function prioritiesAsked(brief: Brief): PriorityBrief | null {
  const isAsked = brief.followUp?.cells.some((cell) => isOnImportance(brief, cell)) ?? true;
  return isAsked ? brief.priorities : null;
}

export function cellCount(brief: Brief): number {
  return ratedCells(brief).length + priorityQuestions(prioritiesAsked(brief)).length;
}

/** Undefined for a cell that the round doesn't ask about. */
export function questionOf(brief: Brief, cell: RoundCell): { title: string; choices: string[] } | undefined {
  const isCell = ({ subjectId, criterionId }: RoundCell) =>
    subjectId === cell.subjectId && criterionId === cell.criterionId;
  const layout = brief.layouts.find(({ id }) => id === cell.subjectId);
  if (!layout) return priorityQuestions(prioritiesAsked(brief)).find(isCell);
  const criterion = brief.criteria.find(({ id }) => id === cell.criterionId);
  if (!criterion || (brief.followUp && !brief.followUp.cells.some(isCell))) return undefined;
  return { title: `${layout.name} on ${criterion.name}`, choices: brief.scale.terms.map(({ name }) => name) };
}

/** To follow an answer in a sentence. */
export const pinWords = ({ pin }: Pick<Answer, "pin">) =>
  pin?.length ? `, pinned at ${pin.join(", ")}` : "";

/** Fewer answers than this, shown together, give each other away. */
export const FEWEST_UNNAMED = 3;

export interface TalliedRound {
  number: number;
  brief: Pick<Brief, "followUp" | "priorities">;
  tally: Tally;
}

/** A round and those whose ratings carry over to it, the latest first. One that was closed empty is not among them. */
export function lineOf<Round extends Omit<TalliedRound, "tally">>(rounds: Round[], number?: number): Round[] {
  const round = rounds.find((round) => round.number === number);
  return round ? [round, ...lineOf(rounds, round.brief.followUp?.round)] : [];
}

/** The cells in which an anonymous follow-up got a term from those who may have answered there before. */
function renewedCells({ brief, tally }: TalliedRound, followed: TalliedRound | undefined): Set<string> {
  const weighed = followed?.brief.priorities?.criteria.map(({ id }) => id) ?? [];
  const hasNewCriterion = brief.priorities?.criteria.some(({ id }) => !weighed.includes(id));
  const isAskedAgain = (cell: RoundCell) =>
    brief.followUp?.kind === "again" || (hasNewCriterion && isOnImportance(brief, cell));
  return new Set(
    tally.sheets.flatMap(({ ratings }) =>
      ratings.filter((rating) => rating.term !== null && isAskedAgain(rating)).map(cellKey),
    ),
  );
}

/**
 * The ratings that stand after a round. In a follow-up, a designer's new answer replaces their own earlier
 * one, and all else carries over. Anonymous answers can't be matched up, so there a cell that is asked
 * again is replaced whole.
 */
export function sheetsInForce(rounds: TalliedRound[], number: number): TallySheet[] {
  const [round, followed] = lineOf(rounds, number);
  if (!round?.brief.followUp) return round?.tally.sheets ?? [];
  const { sheets, anonymous } = round.tally;
  const earlier = sheetsInForce(rounds, round.brief.followUp.round);

  if (anonymous) {
    const renewed = renewedCells(round, followed);
    const only = (isRenewed: boolean) => (sheet: TallySheet) => ({
      ...sheet,
      ratings: sheet.ratings.filter((rating) => renewed.has(cellKey(rating)) === isRenewed),
    });
    const added = round.brief.followUp.kind === "again" ? sheets.map(only(true)) : sheets;
    return [...earlier.map(only(false)), ...added].filter(({ ratings }) => ratings.length > 0);
  }

  const merged = new Map(earlier.map((sheet) => [sheet.id, sheet]));
  for (const sheet of sheets) {
    const { ratings = [], enteredByLead = false } = merged.get(sheet.id) ?? {};
    const latest = new Map([...ratings, ...sheet.ratings].map((rating) => [cellKey(rating), rating]));
    merged.set(sheet.id, {
      ...sheet,
      enteredByLead: sheet.enteredByLead || enteredByLead,
      ratings: [...latest.values()],
    });
  }
  return [...merged.values()];
}

/** The unsigned comments that stand after a round: they go and stay with their cells' ratings. */
export function commentsInForce(rounds: TalliedRound[], number: number): UnsignedComment[] {
  const [round, followed] = lineOf(rounds, number);
  if (!round?.brief.followUp) return round?.tally.unsigned ?? [];
  const renewed = renewedCells(round, followed);
  const earlier = commentsInForce(rounds, round.brief.followUp.round);
  return [...earlier.filter((comment) => !renewed.has(cellKey(comment))), ...round.tally.unsigned];
}

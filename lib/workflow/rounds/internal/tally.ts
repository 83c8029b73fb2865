import type { Answer } from "./answers";
import type { Brief } from "./round";

export interface TallySheet {
  /** The seat's id; in an anonymous round, a random one that is kept nowhere else. */
  id: string;
  name: string;
  weight: number;
  enteredByLead: boolean;
  ratings: Answer[];
}

export type UnsignedComment = Pick<Answer, "subjectId" | "criterionId" | "comment">;

/** The submitted ratings of a round, frozen as it closes. All that comes after reads this, never the sheets. */
export interface Tally {
  version: 1;
  anonymous: boolean;
  sheets: TallySheet[];
  /** An anonymous round's comments. They stand apart, or one that gave its writer away would name a whole sheet. */
  unsigned: UnsignedComment[];
  /** By name, also in an anonymous round: who took part is no secret. */
  submitted: string[];
  absent: string[];
}

/** Fewer answers than this, shown together, give each other away. */
export const FEWEST_UNNAMED = 3;

export const cellKey = ({ subjectId, criterionId }: Pick<Answer, "subjectId" | "criterionId">) =>
  `${subjectId}:${criterionId}`;

export interface TalliedRound {
  number: number;
  brief: Pick<Brief, "followUp">;
  tally: Tally;
}

/** The cells in which an anonymous follow-up got a term. */
const renewedCells = ({ sheets }: Tally) =>
  new Set(sheets.flatMap(({ ratings }) => ratings.filter(({ term }) => term !== null).map(cellKey)));

/**
 * The ratings that stand after a round. In a follow-up, a designer's new answer replaces their own earlier
 * one, and all else carries over. Anonymous answers can't be matched up, so there a cell is replaced whole.
 */
export function standingSheets(rounds: TalliedRound[], number: number): TallySheet[] {
  const round = rounds.find((round) => round.number === number);
  if (!round?.brief.followUp) return round?.tally.sheets ?? [];
  const { sheets, anonymous } = round.tally;
  const earlier = standingSheets(rounds, round.brief.followUp.round);

  if (anonymous) {
    const renewed = renewedCells(round.tally);
    const only = (isRenewed: boolean) => (sheet: TallySheet) => ({
      ...sheet,
      ratings: sheet.ratings.filter((rating) => renewed.has(cellKey(rating)) === isRenewed),
    });
    return [...earlier.map(only(false)), ...sheets.map(only(true))].filter(
      ({ ratings }) => ratings.length > 0,
    );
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
export function standingComments(rounds: TalliedRound[], number: number): UnsignedComment[] {
  const round = rounds.find((round) => round.number === number);
  if (!round?.brief.followUp) return round?.tally.unsigned ?? [];
  const renewed = renewedCells(round.tally);
  const earlier = standingComments(rounds, round.brief.followUp.round);
  return [...earlier.filter((comment) => !renewed.has(cellKey(comment))), ...round.tally.unsigned];
}

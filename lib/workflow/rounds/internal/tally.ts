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

/** The submitted ratings of a round, frozen as it closes. All that comes after reads this, never the sheets. */
export interface Tally {
  version: 1;
  sheets: TallySheet[];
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

/**
 * The ratings that stand after a round. A follow-up replaces the cells for which it got a term, and the
 * rest carry over from the round that it follows.
 */
export function standingSheets(rounds: TalliedRound[], number: number): TallySheet[] {
  const round = rounds.find((round) => round.number === number);
  if (!round?.brief.followUp) return round?.tally.sheets ?? [];

  const { sheets } = round.tally;
  const renewed = new Set(
    sheets.flatMap(({ ratings }) => ratings.filter(({ term }) => term !== null).map(cellKey)),
  );
  const merged = new Map<string, TallySheet>();
  for (const sheet of standingSheets(rounds, round.brief.followUp.round)) {
    merged.set(sheet.id, {
      ...sheet,
      ratings: sheet.ratings.filter((rating) => !renewed.has(cellKey(rating))),
    });
  }
  for (const sheet of sheets) {
    const earlier = merged.get(sheet.id);
    merged.set(sheet.id, {
      ...sheet,
      enteredByLead: sheet.enteredByLead || (earlier?.enteredByLead ?? false),
      ratings: [
        ...(earlier?.ratings ?? []),
        ...sheet.ratings.filter((rating) => renewed.has(cellKey(rating))),
      ],
    });
  }
  return [...merged.values()].filter(({ ratings }) => ratings.length > 0);
}

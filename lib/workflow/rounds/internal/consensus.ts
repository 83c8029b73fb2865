import {
  cellConsensus,
  designerDistances,
  kendallW,
  krippendorffAlpha,
} from "@/lib/decision/consensus/agreement";
import { poolCell } from "@/lib/decision/panel";
import { type Answer, type Brief, pinOf, type TallySheet, type UnsignedComment } from "@/lib/record/round";

/** How far the designers agree: in each cell, on each criterion, and each with the rest. */
export function consensusOf(
  { scale, layouts, criteria }: Brief,
  sheets: TallySheet[],
  unsigned: UnsignedComment[] = [],
) {
  const none = () => sheets.map((): Answer | undefined => undefined);
  /** For each criterion and layout, each sheet's rating. */
  const grid = new Map(criteria.map(({ id }) => [id, new Map(layouts.map(({ id }) => [id, none()]))]));
  const ratingsIn = (subjectId: string, criterionId: string) => grid.get(criterionId)?.get(subjectId) ?? [];
  for (const [row, { ratings }] of sheets.entries())
    for (const rating of ratings) ratingsIn(rating.subjectId, rating.criterionId)[row] = rating;

  function termsOn(criterionId: string) {
    const cells = layouts.map(({ id }) => ratingsIn(id, criterionId));
    return sheets.map((_, row) => cells.map((ratings) => ratings[row]?.term ?? null));
  }

  function cell(subjectId: string, criterionId: string) {
    const ratings = ratingsIn(subjectId, criterionId);
    const terms: (number | null)[] = [];
    const weights: number[] = [];
    const comments: { designer: string; comment: string; pin?: number[] }[] = [];
    ratings.forEach((rating, row) => {
      if (!rating) return;
      const { name, weight } = sheets[row]!;
      if (rating.comment) comments.push({ ...rating, designer: name });
      if (rating.term === null && !rating.skipped) return;
      terms.push(rating.term);
      weights.push(weight);
    });
    const pooled = poolCell(terms, scale, weights);
    return {
      subjectId,
      ...pooled,
      agreement: cellConsensus(pooled.counts),
      comments: [
        ...comments,
        ...unsigned
          .filter((note) => note.subjectId === subjectId && note.criterionId === criterionId)
          .map(({ comment, pin }) => ({ comment, pin, designer: "A designer" })),
      ]
        .filter(({ comment }) => comment.trim())
        .map(({ designer, comment, pin }) => ({ designer, comment, ...pinOf({ pin }) })),
    };
  }

  const terms = criteria.map(({ id }) => termsOn(id));
  const distances = designerDistances(
    sheets.map((_, row) => ([] as (number | null)[]).concat(...terms.map((answers) => answers[row] ?? []))),
  );
  return {
    criteria: criteria.map((criterion, index) => ({
      ...criterion,
      kendallW: kendallW(terms[index] ?? []),
      alpha: krippendorffAlpha(terms[index] ?? []),
      cells: layouts.map(({ id, name }) => ({ layout: name, ...cell(id, criterion.id) })),
    })),
    designers: sheets.map(({ id, name, weight, enteredByLead }, row) => ({
      id,
      name,
      weight,
      enteredByLead,
      apart: distances[row] ?? null,
    })),
  };
}

export type Consensus = ReturnType<typeof consensusOf>;

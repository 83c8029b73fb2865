import { cellConsensus } from "@/lib/decision/consensus/cell-consensus";
import { designerDistances } from "@/lib/decision/consensus/designer-distances";
import { kendallW } from "@/lib/decision/consensus/kendall-w";
import { krippendorffAlpha } from "@/lib/decision/consensus/krippendorff-alpha";
import { poolCell } from "@/lib/decision/pool-cell";
import type { Brief } from "./round";
import { cellKey, type TallySheet, type UnsignedComment } from "./tally";

/** How far the designers agree: in each cell, on each criterion, and each with the rest. */
export function consensusOf(
  { scale, layouts, criteria }: Brief,
  tallied: TallySheet[],
  unsigned: UnsignedComment[] = [],
) {
  const sheets = tallied.map((sheet) => ({
    ...sheet,
    byCell: new Map(sheet.ratings.map((rating) => [cellKey(rating), rating])),
  }));
  const termsOn = (criterionId: string) =>
    sheets.map(({ byCell }) =>
      layouts.map(({ id }) => byCell.get(cellKey({ subjectId: id, criterionId }))?.term ?? null),
    );

  function cell(subjectId: string, criterionId: string) {
    const given = sheets.flatMap(({ name, weight, byCell }) => {
      const rating = byCell.get(cellKey({ subjectId, criterionId }));
      return rating ? { ...rating, designer: name, weight } : [];
    });
    const answered = given.filter(({ term, skipped }) => term !== null || skipped);
    const pooled = poolCell(
      answered.map(({ term }) => term),
      scale,
      answered.map(({ weight }) => weight),
    );
    return {
      subjectId,
      ...pooled,
      agreement: cellConsensus(pooled.counts),
      comments: [
        ...given,
        ...unsigned
          .filter((note) => note.subjectId === subjectId && note.criterionId === criterionId)
          .map(({ comment }) => ({ comment, designer: "A designer" })),
      ]
        .filter(({ comment }) => comment.trim())
        .map(({ designer, comment }) => ({ designer, comment })),
    };
  }

  const terms = criteria.map(({ id }) => termsOn(id));
  const distances = designerDistances(sheets.map((_, row) => terms.flatMap((answers) => answers[row] ?? [])));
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

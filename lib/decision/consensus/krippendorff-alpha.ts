import { type Answers, byCell, sum } from "./answers";

/**
 * Krippendorff's alpha for ordinal data, which takes missing ratings: 1 is full agreement, and 0 what
 * chance would give. Null when no cell has two ratings, or every rating is the same term.
 */
export function krippendorffAlpha(answers: Answers): number | null {
  const cells = byCell(answers).filter((terms) => terms.length > 1);
  const all = cells.flat();

  // The ordinal distance between two terms is the difference of their mid-ranks among all the ratings.
  const midRank = new Map(
    [...new Set(all)].map((term) => [
      term,
      sum(all.map((other) => (other < term ? 1 : other === term ? 0.5 : 0))),
    ]),
  );
  function disagreement(terms: number[]): number {
    const ranks = terms.map((term) => midRank.get(term) ?? 0);
    const mean = sum(ranks) / ranks.length;
    return (ranks.length * sum(ranks.map((rank) => (rank - mean) ** 2))) / (ranks.length - 1);
  }

  return midRank.size < 2 ? null : 1 - sum(cells.map(disagreement)) / disagreement(all);
}

import { type Answers, byCell, sum } from "./answers";

/**
 * For each designer, how many terms they lie from the mean of the others, on average; and `lean`, the same
 * with its sign, above 0 for one who rates higher. Null for one who shares no cell with anyone.
 */
export function designerDistances(answers: Answers): ({ distance: number; lean: number } | null)[] {
  const cells = byCell(answers).map((terms) => ({ raters: terms.length, total: sum(terms) }));
  return answers.map((row) => {
    const gaps = cells.flatMap(({ raters, total }, cell) => {
      const own = row[cell];
      return own == null || raters < 2 ? [] : own - (total - own) / (raters - 1);
    });
    return gaps.length === 0
      ? null
      : { distance: sum(gaps.map(Math.abs)) / gaps.length, lean: sum(gaps) / gaps.length };
  });
}

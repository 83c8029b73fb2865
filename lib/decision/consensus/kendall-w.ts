import { type Answers, byCell, sum } from "./answers";

/**
 * Kendall's W, corrected for ties, over the designers who rated every layout: 1 when they put the layouts
 * in one order, and 0 when their orders cancel out. Null without two of them who tell any layouts apart.
 */
export function kendallW(answers: Answers): number | null {
  const complete = answers.filter((row): row is number[] => !row.includes(null));
  const [judges, layouts] = [complete.length, complete[0]?.length ?? 0];
  if (judges < 2) return null;

  let ties = 0;
  const ranks = complete.map((row) => {
    const rankOf = new Map<number, number>();
    let below = 0;
    for (const term of [...new Set(row)].sort((a, b) => a - b)) {
      const tied = row.filter((other) => other === term).length;
      rankOf.set(term, below + (tied + 1) / 2);
      below += tied;
      ties += tied ** 3 - tied;
    }
    return row.map((term) => rankOf.get(term) ?? 0);
  });
  const spread = sum(byCell(ranks).map((column) => (sum(column) - (judges * (layouts + 1)) / 2) ** 2));
  const most = judges ** 2 * (layouts ** 3 - layouts) - judges * ties;
  return most > 0 ? (12 * spread) / most : null;
}

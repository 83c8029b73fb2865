import { sum, transpose } from "@/lib/common/numbers";

/** A row for each designer and a column for each cell: the position of the term chosen, or null for none. */
type RatingMatrix = (number | null)[][];

/** For each cell, how many chose each term. */
function countsIn(answers: RatingMatrix): number[][] {
  let terms = 0;
  for (const row of answers) for (const term of row) if (term !== null && term >= terms) terms = term + 1;
  const cells = (answers[0] ?? []).map(() => new Array<number>(terms).fill(0));
  for (const row of answers) row.forEach((term, cell) => term !== null && cells[cell]![term]!++);
  return cells;
}

/**
 * Tastle and Wierman's consensus, from how many chose each term: 1 is unanimous, and 0 an even split
 * between the two ends of the scale. Null with fewer than two ratings, which can't agree or disagree.
 */
export function cellConsensus(counts: number[]): number | null {
  const raters = counts.reduce((sum, count) => sum + count, 0);
  if (raters < 2) return null;
  const mean = counts.reduce((sum, count, term) => sum + count * term, 0) / raters;
  const width = counts.length - 1;
  return counts.reduce(
    (sum, count, term) =>
      count > 0 ? sum + (count / raters) * Math.log2(1 - Math.abs(term - mean) / width) : sum,
    1,
  );
}

/**
 * Kendall's W, corrected for ties, over the designers who rated every layout: 1 when they put the layouts
 * in one order, and 0 when their orders cancel out. Null without two of them who tell any layouts apart.
 */
export function kendallW(answers: RatingMatrix): number | null {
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
  const spread = sum(transpose(ranks).map((column) => (sum(column) - (judges * (layouts + 1)) / 2) ** 2));
  const most = judges ** 2 * (layouts ** 3 - layouts) - judges * ties;
  return most > 0 ? (12 * spread) / most : null;
}

/**
 * Krippendorff's alpha for ordinal data, which takes missing ratings: 1 is full agreement, and 0 what
 * chance would give. Null when no cell has two ratings, or every rating is the same term.
 */
export function krippendorffAlpha(answers: RatingMatrix): number | null {
  const cells = countsIn(answers).filter((counts) => sum(counts) > 1);
  const all = transpose(cells).map(sum);

  // The ordinal distance between two terms is the difference of their mid-ranks among all the ratings.
  const midRanks = all.map((count, term) => sum(all.slice(0, term)) + count / 2);
  function disagreement(counts: number[]): number {
    const raters = sum(counts);
    const mean = sum(counts.map((count, term) => count * midRanks[term]!)) / raters;
    return (raters * sum(counts.map((count, term) => count * (midRanks[term]! - mean) ** 2))) / (raters - 1);
  }

  return all.filter(Boolean).length < 2 ? null : 1 - sum(cells.map(disagreement)) / disagreement(all);
}

/**
 * For each designer, how many terms they lie from the mean of the others, on average; and `lean`, the same
 * with its sign, above 0 for one who rates higher. Null for one who shares no cell with anyone.
 */
export function designerDistances(answers: RatingMatrix): ({ distance: number; lean: number } | null)[] {
  const cells = countsIn(answers).map((counts) => ({
    raters: sum(counts),
    total: sum(counts.map((count, term) => count * term)),
  }));
  return answers.map((row) => {
    let shared = 0;
    let distance = 0;
    let lean = 0;
    for (let cell = 0; cell < cells.length; cell++) {
      const { raters, total } = cells[cell]!;
      const own = row[cell];
      if (own == null || raters < 2) continue;
      const gap = own - (total - own) / (raters - 1);
      shared++;
      distance += Math.abs(gap);
      lean += gap;
    }
    return shared === 0 ? null : { distance: distance / shared, lean: lean / shared };
  });
}

/** Below this, a cell counts as disputed. On five terms, an even split between Low and High gives 0.58. */
export const DISPUTED_BELOW = 0.65;

/** The cuts for alpha are Krippendorff's own; those for W are a common rule of thumb. */
export function readAgreement(w: number | null, alpha: number | null): string {
  if (w === null && alpha === null)
    return "There are too few ratings, or too little difference between them, to tell.";
  const order =
    w !== null &&
    (w >= 0.7
      ? "They put the layouts in much the same order."
      : w >= 0.5
        ? "They agree on the broad order of the layouts."
        : w >= 0.3
          ? "They agree only loosely on the order of the layouts."
          : "They don't agree on the order of the layouts.");
  const terms =
    alpha !== null &&
    (alpha >= 0.8
      ? "They choose nearly the same terms."
      : alpha >= 0.667
        ? "They choose similar terms."
        : "They often choose different terms.");
  return [order, terms].filter(Boolean).join(" ");
}

export function readDistance({ distance, lean }: { distance: number; lean: number }): string {
  const far =
    distance < 0.75
      ? "Close to the others"
      : distance < 1.25
        ? "About a term from the others"
        : "Far from the others";
  return Math.abs(lean) < 0.5 ? far : `${far}, and rates ${lean > 0 ? "higher" : "lower"}`;
}

import { compareNames } from "@/lib/common/names";
import type { Placing } from "@/lib/record/findings";

/** Whether two models' scores count as equal. */
export function sameScore(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9;
}

/**
 * Sorts layouts best first and ranks them 1, 2, 2, 4. Ties chain, so no two scores that count as equal are
 * ever split. Tied layouts are listed by name, so the order they came in leaves no trace.
 */
export function assignRanks<T extends { layout: string; score: number }>(
  scored: T[],
  { lowestFirst = false, ties = sameScore } = {},
): (T & { rank: number })[] {
  const sorted = scored.toSorted((a, b) => (lowestFirst ? a.score - b.score : b.score - a.score));
  let rank = 1;
  return sorted
    .map((entry, position) => {
      const previous = sorted[position - 1];
      if (previous && !ties(previous.score, entry.score)) rank = position + 1;
      return { ...entry, rank };
    })
    .sort((a, b) => a.rank - b.rank || compareNames(a.layout, b.layout));
}

/** Those whom `assignRanks` would put first, for checks that rank thousands of times and need no more. */
export function firstAmong(layouts: string[], scores: number[], lowestFirst: boolean): string[] {
  const merits = Float64Array.from(scores).map((score) => (lowestFirst ? -score : score));
  const sorted = merits.toSorted();
  let last = sorted.length - 1;
  while (last > 0 && sameScore(sorted[last]!, sorted[last - 1]!)) last--;
  return layouts.filter((_, row) => merits[row]! >= sorted[last]!).sort(compareNames);
}

/** The winner, or all that tie for first place. */
export function firstOf(ranking: Placing[]): string[] {
  return ranking.filter(({ rank }) => rank === 1).map(({ layout }) => layout);
}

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

import { Problem } from "@/lib/problem";
import { crispValue } from "./crisp-value";
import type { PooledCell, Scale, Triangle } from "./types";

/**
 * Pools the panel's answers for one cell. The synthetic fuzzy weight is the mean of l, of m and of u over
 * those who chose a term; "can't judge" (null) is counted apart and never pulls the mean down.
 */
export function poolCell(terms: (number | null)[], scale: Scale): PooledCell {
  const counts = scale.terms.map(() => 0);
  let skipped = 0;
  for (const term of terms) {
    if (term === null) {
      skipped++;
      continue;
    }
    const count = counts[term];
    if (count === undefined) {
      throw new Problem("invalid", `The scale has no term ${term}; it runs from 0 to ${counts.length - 1}.`);
    }
    counts[term] = count + 1;
  }

  const raters = terms.length - skipped;
  if (raters === 0) return { counts, skipped, synthetic: null };

  // Summed term by term, not answer by answer, so that the designers' order can't change even the last bit.
  const mean = (vertex: 0 | 1 | 2) =>
    scale.terms.reduce(
      (sum, { triangle }, term) => sum + ((counts[term] ?? 0) / raters) * triangle[vertex],
      0,
    );
  const triangle: Triangle = [mean(0), mean(1), mean(2)];
  return { counts, skipped, synthetic: { triangle, crisp: crispValue(triangle, scale) } };
}

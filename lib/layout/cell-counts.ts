import type { Grid } from "./floor-plan";

/** How many cells each department has. */
export function cellCounts(grid: Grid): Map<string, number> {
  const counts = new Map<string, number>();
  for (const row of grid) {
    for (const owner of row) if (owner !== null) counts.set(owner, (counts.get(owner) ?? 0) + 1);
  }
  return counts;
}

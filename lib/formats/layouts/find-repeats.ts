import type { Grid } from "@/lib/layout/floor-plan";

type GridRow = Grid[number];

export const sameRow = (a: GridRow, b: GridRow): boolean =>
  a.length === b.length && a.every((owner, at) => owner === b[at]);

/** For each grid, the index of the first earlier one that is equal to it, or null. */
export function findRepeats(grids: Grid[]): (number | null)[] {
  const firsts = new Map<string, number>();
  return grids.map((grid, at) => {
    // Most rows of a large plan repeat the one above, and needn't be spelled out.
    const key = grid
      .map((row, y) => (sameRow(row, grid[y - 1] ?? []) ? "" : `:${row.join("\t")}`))
      .join("\n");
    const first = firsts.get(key) ?? null;
    if (first === null) firsts.set(key, at);
    return first;
  });
}

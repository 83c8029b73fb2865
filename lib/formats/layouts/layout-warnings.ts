import { listOf } from "@/lib/common/wording";
import { cellCounts, splitDepartments } from "@/lib/layout/plan/grid";
import type { Grid } from "@/lib/record/floor-plan";

/** What may be a slip in the file, but could also be meant. */
export function layoutWarnings(layouts: { name: string; grid: Grid; sameAs: number | null }[]): string[] {
  const [first] = layouts;
  if (!first) return [];
  const sizeOf = (grid: Grid) => `${grid.length} × ${grid[0]?.length ?? 0}`;
  const firstAreas = cellCounts(first.grid);
  const warnings: string[] = [];

  for (const { name, grid, sameAs } of layouts) {
    if (sameAs !== null) {
      warnings.push(`${name} is the same layout as ${layouts[sameAs]?.name}.`);
      continue;
    }

    for (const [department, pieces] of splitDepartments(withoutRepeatedRows(grid))) {
      warnings.push(`${name}: department ${department} is in ${pieces} pieces.`);
    }
    if (sizeOf(grid) !== sizeOf(first.grid)) {
      warnings.push(`${name} is ${sizeOf(grid)} cells, and ${first.name} is ${sizeOf(first.grid)}.`);
    }
    const areas = cellCounts(grid);
    const changes = [...new Set([...firstAreas.keys(), ...areas.keys()])]
      .filter((department) => areas.get(department) !== firstAreas.get(department))
      .map(
        (department) =>
          `${department} has ${areas.get(department) ?? 0} instead of ${firstAreas.get(department) ?? 0}`,
      );
    if (changes.length > 0)
      warnings.push(`${name}: areas in cells differ from ${first.name}: ${listOf(changes, 6)}.`);
  }
  return warnings;
}

/** A row like the one above it joins nothing new, and most rows of a large plan are such. */
function withoutRepeatedRows(grid: Grid): Grid {
  return grid.filter((row, at) => !sameRow(row, grid[at - 1] ?? []));
}

type GridRow = Grid[number];

const sameRow = (a: GridRow, b: GridRow): boolean =>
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

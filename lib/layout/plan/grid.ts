import type { FloorPlan, Grid } from "@/lib/record/floor-plan";

export function evenPlan(grid: Grid, cellSize = 1): FloorPlan {
  return {
    grid,
    columnWidths: (grid[0] ?? []).map(() => cellSize),
    rowHeights: grid.map(() => cellSize),
  };
}

export function departmentsOf(grid: Grid): string[] {
  return [...new Set(grid.flat())].filter((owner) => owner !== null);
}

interface Region {
  owner: string | null;
  /** Each as `row * columns + column`. */
  cells: number[];
  /** The owners across its edges; undefined stands for the outside of the grid. */
  neighbours: Set<string | null | undefined>;
}

/** The largest patches of cells with one owner, or none, joined by edges. Corners don't join. */
export function regionsOf(grid: Grid): Region[] {
  const columns = grid[0]?.length ?? 0;
  const ownerAt = (row: number, column: number) => grid[row]?.[column];
  const seen = new Uint8Array(grid.length * columns);
  const regions: Region[] = [];

  function reach(region: Region, row: number, column: number): void {
    const owner = ownerAt(row, column);
    const cell = row * columns + column;
    if (owner !== region.owner) region.neighbours.add(owner);
    else if (!seen[cell]) {
      seen[cell] = 1;
      region.cells.push(cell);
    }
  }

  for (let start = 0; start < seen.length; start++) {
    if (seen[start]) continue;
    const owner = ownerAt(Math.floor(start / columns), start % columns) ?? null;
    const region: Region = { owner, cells: [start], neighbours: new Set() };
    seen[start] = 1;
    // The list grows while it is walked, and so serves as the queue.
    for (const cell of region.cells) {
      const row = Math.floor(cell / columns);
      const column = cell % columns;
      reach(region, row - 1, column);
      reach(region, row + 1, column);
      reach(region, row, column - 1);
      reach(region, row, column + 1);
    }
    regions.push(region);
  }
  return regions;
}

/** The departments that are not in one piece, with how many pieces each has. */
export function splitDepartments(grid: Grid): Map<string, number> {
  const pieces = new Map<string, number>();
  for (const { owner } of regionsOf(grid)) {
    if (owner !== null) pieces.set(owner, (pieces.get(owner) ?? 0) + 1);
  }
  return new Map([...pieces].filter(([, count]) => count > 1));
}

/** How many cells each department has. */
export function cellCounts(grid: Grid): Map<string, number> {
  const counts = new Map<string, number>();
  for (const row of grid) {
    for (const owner of row) if (owner !== null) counts.set(owner, (counts.get(owner) ?? 0) + 1);
  }
  return counts;
}

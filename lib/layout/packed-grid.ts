import type { Grid } from "./floor-plan";

/** A grid as runs of cells in reading order. Equal grids pack to equal JSON. */
export interface PackedGrid {
  columns: number;
  owners: (string | null)[];
  /** For each run, its owner's place in `owners` and then its length. */
  runs: number[];
}

export function packGrid(grid: Grid): PackedGrid {
  const places = new Map<string | null, number>();
  const runs: number[] = [];
  const cells = grid.flat();
  for (let start = 0, end = 0; start < cells.length; start = end) {
    const owner = cells[start] ?? null;
    while (end < cells.length && (cells[end] ?? null) === owner) end++;
    const place = places.get(owner) ?? places.size;
    places.set(owner, place);
    runs.push(place, end - start);
  }
  return { columns: grid[0]?.length ?? 0, owners: [...places.keys()], runs };
}

export function unpackGrid({ columns, owners, runs }: PackedGrid): Grid {
  const grid: Grid = [];
  let row: Grid[number] = [];
  for (let at = 0; at < runs.length; at += 2) {
    const owner = owners[runs[at] ?? -1] ?? null;
    for (let left = runs[at + 1] ?? 0; left > 0; left--) {
      if (row.push(owner) < columns) continue;
      grid.push(row);
      row = [];
    }
  }
  return grid;
}

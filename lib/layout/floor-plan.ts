/** Rows of cells, top to bottom. A cell holds the code of the department that owns it, or null. */
export type Grid = (string | null)[][];

/** CRAFT's grid is the even case; rectangles of any size fit by adding grid lines. */
export interface FloorPlan {
  grid: Grid;
  columnWidths: number[];
  rowHeights: number[];
}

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

import type { FloorPlan, Grid } from "@/lib/record/floor-plan";
import type { LayoutScores, RunResult, WorkingTable } from "@/lib/record/generators/run";

/** What a generator gives. A run stores the same, with its plans packed. */
export interface Generated extends Omit<RunResult, "layouts" | "laneSteps"> {
  /** Best first. None is a mirror image of another. */
  layouts: (FloorPlan & LayoutScores)[];
}

type Body = Pick<WorkingTable, "columns" | "rows">;

/** A row and a column for each name. */
export function matrixTable(names: string[], matrix: (number | string | null)[][]): Body {
  return { columns: names, rows: names.map((label, at) => ({ label, values: matrix[at]! })) };
}

export function gridTable(grid: Grid): Body {
  return {
    columns: (grid[0] ?? []).map((_, at) => `Column ${at + 1}`),
    rows: grid.map((values, at) => ({ label: `Row ${at + 1}`, values })),
  };
}

export function pairLabel(departments: string[], first: number, second: number): string {
  return `${departments[first]} – ${departments[second]}`;
}

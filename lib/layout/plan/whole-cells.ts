import { UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { roundOff } from "@/lib/common/numbers";
import { listOf } from "@/lib/common/wording";
import type { FloorPlan, Grid } from "@/lib/record/floor-plan";
import type { Plant } from "@/lib/record/plant";
import { footprintsOf, gridLines } from "./footprints";
import { cellCounts, departmentsOf, evenPlan } from "./grid";
import { restoreAreas, type SharedCell } from "./restore-areas";

/** An area as a number of cells. However small, a department needs one. */
export function wholeCells(area: number, cellSize: number): number {
  return area > 0 ? Math.max(1, Math.round(roundOff(area / cellSize ** 2))) : 0;
}

/** Whether each of its cells is one of the hall's. A generated plan has grid lines of its own. */
export function isOnWholeCells({ columnWidths, rowHeights }: FloorPlan): boolean {
  return [...columnWidths, ...rowHeights].every((size) => size === 1);
}

/**
 * The plan on the hall's cells. Each goes to whoever holds its centre, and then walls get steps that give
 * departments their areas back. Nobody gains a cell that they had no part of.
 */
export function onWholeCells(plan: FloorPlan, { departments }: Pick<Plant, "departments">): FloorPlan {
  if (isOnWholeCells(plan)) return plan;
  const rows = spansOf(plan.rowHeights, LIMITS.gridRows);
  const columns = spansOf(plan.columnWidths, LIMITS.gridColumns);
  const grid = rows.map((row) => columns.map((column) => plan.grid[row.middle]?.[column.middle] ?? null));

  const counts = cellCounts(grid);
  const lost = departmentsOf(plan.grid)
    .filter((code) => !counts.has(code))
    .map((code) => departments.find((department) => department.code === code)?.name ?? code);
  if (lost.length > 0) {
    throw new UserError(
      "invalid",
      `The hall's cells are too coarse for ${listOf(lost)}. Give it more and smaller cells under Plant, and generate again.`,
    );
  }
  const cellsOver = new Map(
    [...footprintsOf(plan)].map(([code, { area }]) => [code, counts.get(code)! - wholeCells(area, 1)]),
  );
  return { ...plan, ...evenPlan(restoreAreas(grid, sharedCells(plan.grid, rows, columns), cellsOver)) };
}

/** The plan's rows or columns that lie over one of the hall's: that at its middle, and each with its length. */
interface Span {
  middle: number;
  parts: { at: number; length: number }[];
}

function spansOf(sizes: number[], most: number): Span[] {
  const lines = gridLines(sizes);
  const length = Math.round(lines.at(-1) ?? 0);
  if (length > most) {
    throw new UserError(
      "invalid",
      `This floor plan is ${length} cells long, and a grid may have ${most}. Give the hall larger cells under Plant, and generate again.`,
    );
  }
  return Array.from({ length }, (_, cell) => ({
    middle: lines.findLastIndex((line) => line < cell + 0.5),
    parts: sizes
      .map((_, at) => ({ at, length: Math.min(lines[at + 1]!, cell + 1) - Math.max(lines[at]!, cell) }))
      .filter(({ length }) => length > 0),
  }));
}

function sharedCells(grid: Grid, rows: Span[], columns: Span[]): SharedCell[] {
  return rows.flatMap((down, row) =>
    columns.flatMap((across, column) => {
      const shares: SharedCell["shares"] = new Map();
      for (const y of down.parts) {
        for (const x of across.parts) {
          const owner = grid[y.at]?.[x.at] ?? null;
          shares.set(owner, (shares.get(owner) ?? 0) + x.length * y.length);
        }
      }
      return shares.size > 1 ? { row, column, shares } : [];
    }),
  );
}

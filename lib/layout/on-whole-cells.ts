import { LIMITS } from "@/lib/formats/limits";
import { Problem } from "@/lib/problem";
import { listOf } from "@/lib/wording";
import { departmentsOf, evenPlan, type FloorPlan } from "./floor-plan";
import { gridLines } from "./grid-lines";
import type { Plant } from "./plant";

/** Whether each of its cells is one of the building's. A generated plan has grid lines of its own. */
export function isOnWholeCells({ columnWidths, rowHeights }: FloorPlan): boolean {
  return [...columnWidths, ...rowHeights].every((size) => size === 1);
}

/** The plan on the building's cells, each given to whoever holds its centre. No wall moves by more than half a cell. */
export function onWholeCells(plan: FloorPlan, { departments }: Pick<Plant, "departments">): FloorPlan {
  if (isOnWholeCells(plan)) return plan;
  const rows = underCentres(plan.rowHeights, LIMITS.gridRows);
  const columns = underCentres(plan.columnWidths, LIMITS.gridColumns);
  const grid = rows.map((row) => columns.map((column) => plan.grid[row]?.[column] ?? null));

  const left = new Set(departmentsOf(grid));
  const lost = departmentsOf(plan.grid)
    .filter((code) => !left.has(code))
    .map((code) => departments.find((department) => department.code === code)?.name ?? code);
  if (lost.length > 0) {
    throw new Problem(
      "invalid",
      `The building's cells are too coarse for ${listOf(lost)}. Give it more and smaller cells under Plant, and generate again.`,
    );
  }
  return evenPlan(grid);
}

/** For each whole cell along one side, the row or column of the plan that lies under its centre. */
function underCentres(sizes: number[], most: number): number[] {
  const lines = gridLines(sizes);
  const length = Math.round(lines.at(-1) ?? 0);
  if (length > most) {
    throw new Problem(
      "invalid",
      `This floor plan is ${length} cells long, and a grid may have ${most}. Give the building larger cells under Plant, and generate again.`,
    );
  }
  return Array.from({ length }, (_, cell) => lines.findLastIndex((line) => line < cell + 0.5));
}

import { UserError } from "@/lib/common/errors";
import { sum } from "@/lib/common/numbers";
import { count, formatMeasure, listOf } from "@/lib/common/wording";
import type { Grid } from "@/lib/record/floor-plan";
import type { Plant } from "@/lib/record/plant";
import { bottomOf, rightOf } from "../hall/boxes";
import { cellsOf } from "../hall/hall";
import { cellCounts } from "../plan/grid";
import { wholeCells } from "../plan/whole-cells";
import { numberingOf } from "./patch";

/** A hall that is ready to be filled. */
export interface FreeFloor {
  /** Empty, but for the fixed departments that have a place. */
  grid: Grid;
  /** The cells that may be given out, numbered as a patch's are. */
  free: Set<number>;
  /** How many cells each of the other departments needs. */
  areas: Map<string, number>;
}

/** The hall with its fixed departments in their places. The others need their areas, or the cells that are given. */
export function freeFloorOfPlant(plant: Plant, given?: Map<string, number>): FreeFloor {
  const { rows, columns, cellSize, unit, blocked } = cellsOf(plant.hall);
  if (plant.departments.length === 0) throw new UserError("invalid", "There are no departments to lay out.");
  const grid: Grid = Array.from({ length: rows }, () => Array.from({ length: columns }, () => null));
  const line = (length: number) => Math.max(0, Math.round(length / cellSize));
  for (const box of plant.hall.fixed) {
    for (const owners of grid.slice(line(box.y), line(bottomOf(box))))
      owners.fill(box.code, line(box.x), line(rightOf(box)));
  }
  const placed = cellCounts(grid);
  const free = cellsWhere(grid, (row, column) => grid[row]?.[column] === null);
  const { stride } = numberingOf(grid);
  for (const [row, column] of blocked) free.delete(row * stride + column);

  const unplaced = plant.departments.filter(({ code }) => !placed.has(code) && (!given || given.has(code)));
  const areas = new Map(
    unplaced.map(({ code, area }) => [code, given?.get(code) ?? wholeCells(area ?? 0, cellSize)]),
  );
  const unsized = unplaced.filter(({ code }) => areas.get(code) === 0).map(({ name }) => name);
  if (unsized.length > 0)
    throw new UserError(
      "invalid",
      `Enter an area for ${listOf(unsized)}: every department needs one to be laid out.`,
    );

  const needed = sum([...areas.values()]);
  if (needed > free.size) {
    const floor = (cells: number) =>
      `${count(cells, "cell")} (${formatMeasure(cells * cellSize ** 2)} ${unit}²)`;
    throw new UserError(
      "invalid",
      `The departments need ${floor(needed)}, and the hall has only ${floor(free.size)} free. Enlarge the hall or reduce the areas.`,
    );
  }
  return { grid, free, areas };
}

/** The floor that a layout covers, and the areas that it gives. */
export function freeFloorOfLayout(layout: Grid, plant: Plant): FreeFloor {
  const grid = onlyFixed(layout, plant);
  const placed = cellCounts(grid);
  return {
    grid,
    free: cellsWhere(grid, (row, column) => layout[row]?.[column] !== grid[row]?.[column]),
    areas: new Map([...cellCounts(layout)].filter(([code]) => !placed.has(code))),
  };
}

function onlyFixed(grid: Grid, { departments }: Plant): Grid {
  const fixed = new Set<string | null>(departments.filter(({ fixed }) => fixed).map(({ code }) => code));
  return grid.map((owners) => owners.map((owner) => (fixed.has(owner) ? owner : null)));
}

function cellsWhere(grid: Grid, holds: (row: number, column: number) => boolean): Set<number> {
  const { stride } = numberingOf(grid);
  return new Set(
    grid.flatMap((owners, row) =>
      owners.flatMap((_, column) => (holds(row, column) ? row * stride + column : [])),
    ),
  );
}

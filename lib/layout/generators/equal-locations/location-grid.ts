import { invalidAt } from "@/lib/common/errors";
import { count, listOf, quote } from "@/lib/common/wording";
import type { FloorPlan, Grid } from "@/lib/record/floor-plan";
import type { LocationFields } from "@/lib/record/generators/problem";
import type { DirectDistance } from "@/lib/record/plant";
import { evenPlan } from "../../plan/grid";
import { distanceBy } from "../../plant/distances";

export const MOST_LOCATIONS = 400;

/** Counted from 1. */
interface Cell {
  row: number;
  column: number;
}

export interface LocationGrid {
  /** The cells that aren't blocked, row by row. */
  locations: Cell[];
  /** By department: the location that it must keep, or null. */
  fixed: (number | null)[];
}

/** By department: its location. */
export type Arrangement = number[];

export const cellName = ({ row, column }: Cell) => `row ${row}, column ${column}`;

export function locationGridOf(problem: LocationFields): LocationGrid {
  const { departments, rows, columns, blocked = [], fixed = [] } = problem;
  for (const [key, cells] of Object.entries({ blocked, fixed })) {
    const outside = cells.find(({ row, column }) => row > rows || column > columns);
    if (outside) throw invalidAt(key, `${cellName(outside)} is outside the grid of ${rows} × ${columns}.`);
  }

  const closed = new Set(blocked.map(cellName));
  const locations = Array.from({ length: rows * columns }, (_, at) => ({
    row: Math.floor(at / columns) + 1,
    column: (at % columns) + 1,
  })).filter((cell) => !closed.has(cellName(cell)));
  const open = `${rows} × ${columns}${closed.size > 0 ? `, less ${closed.size} blocked,` : ""} gives ${count(locations.length, "location")}`;
  if (locations.length < departments.length)
    throw invalidAt("rows and columns", `${open}, which is too few for ${departments.length} departments.`);
  if (locations.length > MOST_LOCATIONS) {
    throw invalidAt(
      "rows and columns",
      `${open}, and the limit is ${MOST_LOCATIONS}. A location holds a whole department.`,
    );
  }
  return { locations, fixed: fixedLocations(problem, locations) };
}

function fixedLocations(
  { departments, fixed = [] }: LocationFields,
  locations: Cell[],
): LocationGrid["fixed"] {
  const held: LocationGrid["fixed"] = departments.map(() => null);
  for (const { department, ...cell } of fixed) {
    const at = departments.indexOf(department);
    const location = locationAt(locations, cell);
    if (at < 0)
      throw invalidAt(
        "fixed",
        `there is no department ${quote(department)}. There are: ${listOf(departments, 12)}.`,
      );
    if (held[at] !== null) throw invalidAt("fixed", `${quote(department)} is fixed twice.`);
    if (location < 0)
      throw invalidAt("fixed", `${quote(department)} is at ${cellName(cell)}, which is blocked.`);
    const holder = departments[held.indexOf(location)];
    if (holder !== undefined)
      throw invalidAt("fixed", `${quote(holder)} and ${quote(department)} are both at ${cellName(cell)}.`);
    held[at] = location;
  }
  return held;
}

function locationAt(locations: Cell[], { row, column }: Cell): number {
  return locations.findIndex((cell) => cell.row === row && cell.column === column);
}

/** Rectilinear and in locations, unless told otherwise. */
export function distancesOn(
  { locations }: LocationGrid,
  measure: { distance?: DirectDistance; cellSize?: number; cellHeight?: number } = {},
): number[][] {
  const { distance = "rectilinear", cellSize = 1, cellHeight = cellSize } = measure;
  const length = distanceBy(distance, 1);
  // Cells are counted before they are measured, so that equal distances come out equal to the last bit.
  const between = (from: Cell, to: Cell) =>
    length({ x: (to.column - from.column) * cellSize, y: (to.row - from.row) * cellHeight }, { x: 0, y: 0 });
  return locations.map((from) => locations.map((to) => between(from, to)));
}

export function planOf(
  problem: LocationFields,
  { locations }: LocationGrid,
  arrangement: Arrangement,
): FloorPlan {
  const grid: Grid = Array.from({ length: problem.rows }, () => Array<null>(problem.columns).fill(null));
  arrangement.forEach((location, at) => {
    const { row, column } = locations[location]!;
    grid[row - 1]![column - 1] = problem.departments[at]!;
  });
  const { cellSize = 1, cellHeight = cellSize } = problem;
  return { ...evenPlan(grid, cellSize), rowHeights: grid.map(() => cellHeight) };
}

/** The reverse of `planOf`. `place` names the grid in a refusal. */
export function arrangementOf(
  { departments }: LocationFields,
  locationGrid: LocationGrid,
  grid: Grid,
  place: string,
): Arrangement {
  const arrangement = departments.map(() => -1);
  grid.forEach((owners, row) =>
    owners.forEach((owner, column) => {
      if (owner === null) return;
      const cell = { row: row + 1, column: column + 1 };
      const refuse = (cause: string) => invalidAt(`${place}, ${cellName(cell)}`, cause);
      const at = departments.indexOf(owner);
      if (at < 0) throw refuse(`there is no department ${quote(owner)}.`);
      if (arrangement[at]! >= 0) throw refuse(`${quote(owner)} has a location already.`);
      arrangement[at] = locationAt(locationGrid.locations, cell);
      if (arrangement[at] < 0) throw refuse("this cell is blocked, or outside the grid.");
    }),
  );
  const missing = departments.filter((_, at) => arrangement[at]! < 0);
  if (missing.length > 0) throw invalidAt(place, `it has no location for ${listOf(missing.map(quote))}.`);
  return arrangement;
}

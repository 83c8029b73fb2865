import type { FloorPlan, Grid } from "@/lib/record/floor-plan";
import type { Box, Point } from "@/lib/record/hall";
import { footprintsOf, gridLines } from "../plan/footprints";

export interface Shape {
  code: string;
  /** The department's outline as an SVG path, holes included, for the even-odd fill rule. */
  path: string;
  /** The largest rectangle inside it. The centroid of an L or a ring may lie in a neighbour. */
  labelBox: Box;
  /** The centroid, from which flows are measured. */
  centre: Point;
  /** In cells. */
  area: number;
}

/** A floor plan as outlines, in its own units. It is small however fine the grid. */
export interface Drawing {
  width: number;
  height: number;
  shapes: Shape[];
  /** The layout's own, if it has any. */
  aisles?: Box[];
}

type Corner = [column: number, row: number];
type Cell = Corner;

export function drawPlan(plan: FloorPlan): Drawing {
  const xs = gridLines(plan.columnWidths).map(shorten);
  const ys = gridLines(plan.rowHeights).map(shorten);
  const point = ([column, row]: Corner) => `${xs[column]} ${ys[row]}`;
  const cellsOf = cellsByDepartment(plan.grid);
  const shapes = [...footprintsOf(plan)].map(([code, { centre, area }]) => {
    const cells = cellsOf.get(code) ?? [];
    return {
      code,
      path: loopsAround(plan.grid, code, cells)
        .map((loop) => `M${loop.map(point).join("L")}Z`)
        .join(""),
      labelBox: largestBox(cells, xs, ys),
      centre: { x: shorten(centre.x), y: shorten(centre.y) },
      area: shorten(area),
    };
  });
  return {
    width: xs.at(-1) ?? 0,
    height: ys.at(-1) ?? 0,
    shapes,
    ...(plan.aisles && { aisles: plan.aisles }),
  };
}

function shorten(value: number): number {
  return Number(value.toPrecision(8));
}

function cellsByDepartment(grid: Grid): Map<string, Cell[]> {
  const cells = new Map<string, Cell[]>();
  grid.forEach((owners, row) =>
    owners.forEach((owner, column) => {
      if (owner === null) return;
      if (!cells.has(owner)) cells.set(owner, []);
      cells.get(owner)?.push([column, row]);
    }),
  );
  return cells;
}

/** Joins the walls of a department, each directed clockwise around its cell, into closed loops of corners. */
function loopsAround(grid: Grid, code: string, cells: Cell[]): Corner[][] {
  const walls = new Map<string, Corner[]>();
  const addWall = (from: Corner, to: Corner) =>
    walls.set(from.join(), [...(walls.get(from.join()) ?? []), to]);
  for (const [c, r] of cells) {
    if (grid[r - 1]?.[c] !== code) addWall([c, r], [c + 1, r]);
    if (grid[r]?.[c + 1] !== code) addWall([c + 1, r], [c + 1, r + 1]);
    if (grid[r + 1]?.[c] !== code) addWall([c + 1, r + 1], [c, r + 1]);
    if (grid[r]?.[c - 1] !== code) addWall([c, r + 1], [c, r]);
  }
  const loops: Corner[][] = [];
  for (const ends of walls.values()) {
    const loop: Corner[] = [];
    for (let at = ends.pop(); at; at = walls.get(at.join())?.pop()) loop.push(at);
    if (loop.length > 0) loops.push(loop.filter(isTurn));
  }
  return loops;
}

function isTurn(_: Corner, index: number, loop: Corner[]): boolean {
  const before = loop.at(index - 1);
  const after = loop[(index + 1) % loop.length];
  return before?.[0] !== after?.[0] && before?.[1] !== after?.[1];
}

/** Takes cells in reading order, and tries every rectangle that has one of them at its bottom right. */
function largestBox(cells: Cell[], xs: number[], ys: number[]): Box {
  const key = (column: number, row: number) => row * xs.length + column;
  const topOfColumn = new Map<number, number>();
  let best: Box = { x: 0, y: 0, width: 0, height: 0 };
  for (const [at, [column, row]] of cells.entries()) {
    const ownTop = topOfColumn.get(key(column, row - 1)) ?? row;
    topOfColumn.set(key(column, row), ownTop);
    // Whatever ends here could also take in the next column, so it can't be the largest.
    const next = cells[at + 1];
    const nextTop = topOfColumn.get(key(column + 1, row - 1)) ?? row;
    if (next?.[0] === column + 1 && next[1] === row && nextTop <= ownTop) continue;
    let top = 0;
    for (let left = column; topOfColumn.has(key(left, row)); left--) {
      top = Math.max(top, topOfColumn.get(key(left, row)) ?? 0);
      const [x = 0, y = 0, right = 0, bottom = 0] = [xs[left], ys[top], xs[column + 1], ys[row + 1]];
      const [width, height] = [right - x, bottom - y];
      if (width * height > best.width * best.height) best = { x, y, width, height };
    }
  }
  return best;
}

/** The corners of each loop of an outline. They are read back from its path, so that pages get them once only. */
export function outlineLoops({ path }: Shape): [x: number, y: number][][] {
  return [...path.matchAll(/M([^Z]+)Z/g)].map(([, loop = ""]) =>
    loop.split("L").map((corner) => {
      const [x = 0, y = 0] = corner.split(" ").map(Number);
      return [x, y];
    }),
  );
}

/** The codes whose outlines differ, those that only one drawing has included. */
export function movedDepartments(a: Drawing, b: Drawing): string[] {
  const [before, after] = [cornersByCode(a), cornersByCode(b)];
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (code) => before.get(code) !== after.get(code),
  );
}

/** Sorted, since where a path starts depends on the grid that it was drawn from. */
function cornersByCode({ shapes }: Drawing): Map<string, string> {
  return new Map(
    shapes.map((shape) => [shape.code, outlineLoops(shape).flat().map(String).sort().join(" ")]),
  );
}

import { UserError } from "@/lib/common/errors";
import { joinDownwards } from "@/lib/common/join-boxes";
import { roundOff, sum } from "@/lib/common/numbers";
import { type FloorPlan, MOST_LINES } from "@/lib/record/floor-plan";
import type { Box, Hall, Point } from "@/lib/record/hall";
import { type Drawing, outlineLoops } from "../drawing/outlines";
import { gridLines } from "../plan/footprints";
import { areaOf, bottomOf, boxesIn, middleOf, nearestIn, rightOf, scaledBox, sharedArea } from "./boxes";

/** Each department's floor in real units, as boxes that don't overlap. */
export type Places = Map<string, Box[]>;

/** A layout as it lies in its hall. */
export interface Placement {
  places: Places;
  /** The layout's own if it has any, and else the hall's. */
  aisles: Box[];
}

/** Takes a floor plan, or the drawing of one, which is what pages hold. */
export function placementOf(plan: FloorPlan | Drawing, hall: Pick<Hall, "cellSize" | "aisles">): Placement {
  const real = (boxes: Box[]) => boxes.map((box) => scaledBox(box, hall.cellSize));
  const inCells: [string, Box[]][] =
    "grid" in plan ? boxesOfGrid(plan) : plan.shapes.map((shape) => [shape.code, boxesOfShape(shape)]);
  return {
    places: new Map(inCells.map(([code, boxes]) => [code, real(boxes)])),
    aisles: plan.aisles ? real(plan.aisles) : hall.aisles,
  };
}

/** The server keeps its drawings, and checks each against the hall's rules on most pages. */
const shapeBoxes = new WeakMap<Drawing["shapes"][number], Box[]>();

function boxesOfShape(shape: Drawing["shapes"][number]): Box[] {
  if (!shapeBoxes.has(shape)) shapeBoxes.set(shape, boxesIn(outlineLoops(shape)));
  return shapeBoxes.get(shape)!;
}

function boxesOfGrid({ grid, columnWidths, rowHeights }: FloorPlan): [string, Box[]][] {
  const [xs, ys] = [gridLines(columnWidths), gridLines(rowHeights)];
  const runs: Places = new Map();
  grid.forEach((owners, row) => {
    const [y, height] = [ys[row]!, roundOff(ys[row + 1]! - ys[row]!)];
    for (let start = 0, end = 0; start < owners.length; start = end) {
      const owner = owners[start];
      while (end < owners.length && owners[end] === owner) end++;
      if (owner == null) continue;
      if (!runs.has(owner)) runs.set(owner, []);
      runs.get(owner)!.push({ x: xs[start]!, y, width: roundOff(xs[end]! - xs[start]!), height });
    }
  });
  return [...runs].map(([code, boxes]) => [code, joinDownwards(boxes)]);
}

export function fixedPlaces({ fixed }: Pick<Hall, "fixed">): Places {
  const places: Places = new Map();
  for (const { code, ...box } of fixed) places.set(code, [...(places.get(code) ?? []), box]);
  return places;
}

/** Closer than this, two edges are one line that rounding has doubled. */
const SAME_LINE = 1e-5;

/** A floor plan over the hall's whole box, with a grid line at each edge. Where boxes overlap, the later one wins. */
export function planFromBoxes(
  boxes: (Box & { code: string })[],
  { width, height, cellSize }: Pick<Hall, "width" | "height" | "cellSize">,
  ownAisles?: Box[],
): FloorPlan {
  const xs = linesAt([0, width, ...boxes.flatMap((box) => [box.x, rightOf(box)])]);
  const ys = linesAt([0, height, ...boxes.flatMap((box) => [box.y, bottomOf(box)])]);
  const line = (lines: number[], at: number) => lines.findIndex((line) => line >= at - SAME_LINE);
  const grid = ys.slice(1).map(() => xs.slice(1).map((): string | null => null));
  for (const box of boxes) {
    for (const row of grid.slice(line(ys, box.y), line(ys, bottomOf(box))))
      row.fill(box.code, line(xs, box.x), line(xs, rightOf(box)));
  }
  const sizes = (lines: number[]) => lines.slice(1).map((end, at) => roundOff((end - lines[at]!) / cellSize));
  const aisles = ownAisles?.map((box) => scaledBox(box, 1 / cellSize));
  return { grid, columnWidths: sizes(xs), rowHeights: sizes(ys), ...(aisles && { aisles }) };
}

function linesAt(edges: number[]): number[] {
  const lines: number[] = [];
  for (const edge of edges.map((edge) => Math.max(0, roundOff(edge))).sort((a, b) => a - b))
    if (edge > (lines.at(-1) ?? -1) + SAME_LINE) lines.push(edge);
  if (lines.length > MOST_LINES + 1)
    throw new UserError(
      "invalid",
      `A floor plan can have walls on ${MOST_LINES} lines each way, and this one needs more.`,
    );
  return lines;
}

export function centroidOf(boxes: Box[]): Point {
  const area = areaOf(boxes);
  const mean = (axis: keyof Point) =>
    sum(boxes.map((box) => box.width * box.height * middleOf(box)[axis])) / area;
  return boxes.length === 1 ? middleOf(boxes[0]!) : { x: mean("x"), y: mean("y") };
}

/** The share of its floor that a department must keep. The slack is for drawings made by hand. */
export const KEEPS = 0.9;

export function staysIn(before: Box[], after: Box[] = []): boolean {
  return sharedArea(before, after) >= KEEPS * areaOf(before) * (1 - 1e-9);
}

/** The departments of `before` that have moved, or that `after` lacks. */
export function movedFrom(before: Places, after: Places): string[] {
  return [...before].filter(([code, boxes]) => !staysIn(boxes, after.get(code))).map(([code]) => code);
}

/** Where a department's trips start and end on the aisles: its centroid, or its nearest point to one outside it. */
export function stopOf(boxes: Box[]): Point {
  const centroid = centroidOf(boxes);
  const away = ({ x, y }: Point) => Math.hypot(x - centroid.x, y - centroid.y);
  return boxes
    .map((box) => nearestIn(box, centroid))
    .reduce((best, point) => (away(point) < away(best) ? point : best));
}

// What the two editors do to a hall and to a layout, apart from React.
import { UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { roundOff, sum } from "@/lib/common/numbers";
import type { HallDraft, LayoutDraft, Part, PartKind } from "@/lib/record/drafts";
import type { FloorPlan } from "@/lib/record/floor-plan";
import type { Box, Hall, Point } from "@/lib/record/hall";
import { drawPlan, outlineLoops } from "../drawing/outlines";
import { evenPlan } from "../plan/grid";
import { bottomOf, boundsOf, type Loop, rightOf, without } from "./boxes";
import { wholeBox, yardOf } from "./hall";
import { placementOf, planFromBoxes } from "./placement";

export function draftOf(hall: Hall): HallDraft {
  const parts = (kind: PartKind, given: (Point & Partial<Part>)[]): Part[] =>
    given.map((part) => ({ width: 0, height: 0, name: "", code: "", ...part, kind }));
  return {
    width: hall.width,
    height: hall.height,
    parts: [
      ...parts("yard", yardOf(hall)),
      ...parts("aisle", hall.aisles),
      ...parts("obstacle", hall.obstacles),
      ...parts("fixed", hall.fixed),
      ...parts("column", hall.columns),
      ...parts("dock", hall.docks),
    ],
  };
}

/** The parts of a hall that are drawn. The outline is left to `outlineFrom`, as it can be refused. */
export function partsFrom({ width, height, parts }: HallDraft) {
  const those = (kind: PartKind) => parts.filter((part) => part.kind === kind);
  const boxOf = ({ x, y, width, height }: Box): Box => ({ x, y, width, height });
  return {
    width,
    height,
    aisles: those("aisle").map(boxOf),
    columns: those("column").map(boxOf),
    obstacles: those("obstacle").map((part) => ({ ...boxOf(part), name: part.name })),
    fixed: those("fixed").map((part) => ({ ...boxOf(part), code: part.code })),
    docks: those("dock").map(({ x, y, name, code }) => ({ x, y, name, code })),
  };
}

export function outlineFrom(draft: HallDraft): Loop {
  const floor = without(
    [wholeBox(draft)],
    draft.parts.filter(({ kind }) => kind === "yard"),
  );
  const boxes = floor.map((box) => ({ ...box, code: "floor" }));
  const [outline, another] = drawPlan(planFromBoxes(boxes, { ...draft, cellSize: 1 })).shapes.flatMap(
    outlineLoops,
  );
  if (!outline) throw new UserError("invalid", "The yard leaves no floor.");
  if (another)
    throw new UserError(
      "invalid",
      "The yard must reach the edge, and leave the floor in one piece. Draw a courtyard as an obstacle.",
    );
  return outline;
}

/** Another size. The yard keeps to the edges that it touched. */
export function resized(draft: HallDraft, size: Partial<Pick<HallDraft, "width" | "height">>): HallDraft {
  const { width, height } = { ...draft, ...size };
  const parts = draft.parts.map((part) =>
    part.kind === "yard"
      ? {
          ...part,
          width: rightOf(part) >= draft.width ? roundOff(width - part.x) : part.width,
          height: bottomOf(part) >= draft.height ? roundOff(height - part.y) : part.height,
        }
      : part,
  );
  return {
    width,
    height,
    parts: parts.filter((part) => part.kind === "dock" || (part.width > 0 && part.height > 0)),
  };
}

export function boxesOf({ plan, boxes }: LayoutDraft, hall: Hall): (Box & { code: string })[] {
  return (
    boxes ??
    [...placementOf(plan, hall).places].flatMap(([code, own]) => own.map((box) => ({ ...box, code })))
  );
}

/** A department with these bounds, or with null out of the plan. Moved, it keeps its shape; resized, it is a rectangle. */
export function withDepartment(
  draft: LayoutDraft,
  hall: Hall,
  code: string,
  bounds: Box | null,
): LayoutDraft {
  const all = boxesOf(draft, hall);
  const own = all.filter((box) => box.code === code);
  const from = boundsOf(own);
  const isMoved =
    bounds && Math.abs(bounds.width - from.width) + Math.abs(bounds.height - from.height) < 1e-6;
  const placed = isMoved
    ? own.map((box) => ({
        ...box,
        x: roundOff(box.x + bounds.x - from.x),
        y: roundOff(box.y + bounds.y - from.y),
      }))
    : bounds
      ? [{ ...bounds, code }]
      : [];
  // Later boxes cover earlier ones, and nothing may take a fixed department's floor.
  const isFixed = (box: { code: string }) => hall.fixed.some((place) => place.code === box.code);
  const others = all.filter((box) => box.code !== code);
  const boxes = [...others.filter((box) => !isFixed(box)), ...placed, ...others.filter(isFixed)];
  const plan = planFromBoxes(boxes, extentOf(draft.plan, hall));
  return { boxes, plan: { ...draft.plan, ...(onCellsIfExact(plan) ?? plan) } };
}

/** The floor that a layout can be drawn on. Until a hall's walls are drawn, each plan brings its own. */
export function extentOf({ columnWidths, rowHeights }: FloorPlan, hall: Hall) {
  const { cellSize } = hall;
  if (hall.outline) return { width: hall.width, height: hall.height, cellSize };
  return {
    width: roundOff(sum(columnWidths) * cellSize),
    height: roundOff(sum(rowHeights) * cellSize),
    cellSize,
  };
}

/** Where all its walls lie on the hall's cells, the same plan on those, so that it can be painted as it is. */
export function onCellsIfExact(plan: FloorPlan): FloorPlan | null {
  const spread = (sizes: number[], most: number) =>
    sizes.every((size) => Math.abs(size - Math.round(size)) < 1e-9) && sum(sizes) <= most
      ? sizes.flatMap((size, at) => Array<number>(Math.round(size)).fill(at))
      : null;
  const [rows, columns] = [
    spread(plan.rowHeights, LIMITS.gridRows),
    spread(plan.columnWidths, LIMITS.gridColumns),
  ];
  return (
    rows &&
    columns && { ...plan, ...evenPlan(rows.map((row) => columns.map((column) => plan.grid[row]![column]!))) }
  );
}

/** Which sides of a box a drag moves: -1 the left or top one, 1 the other, 0 neither. With both 0, the whole box. */
export type Grip = [across: number, down: number];

export interface Snapping {
  /** Edges go to these, if one is within `reach`, and else to a multiple of `step`. */
  boxes: Box[];
  reach: number;
  step: number;
  within: Pick<Box, "width" | "height">;
}

/** A box after a drag by so much. A side that is dragged past the opposite one turns it inside out. */
export function dragged(box: Box, [across, down]: Grip, by: Point, snapping: Snapping): Box {
  const { boxes, reach, step, within } = snapping;
  function along(axis: "x" | "y", side: "width" | "height", grip: number): [number, number] {
    const lines = [0, within[side], ...boxes.flatMap((other) => [other[axis], other[axis] + other[side]])];
    /** What to add to these edges, which move together. */
    function pull(edges: number[]): number {
      const pulls = edges
        .flatMap((edge) => lines.map((line) => line - edge))
        .filter((gap) => Math.abs(gap) <= reach);
      return (
        pulls.sort((a, b) => Math.abs(a) - Math.abs(b))[0] ?? Math.round(edges[0]! / step) * step - edges[0]!
      );
    }
    const [start, size] = [box[axis], box[side]];
    if (across === 0 && down === 0) {
      // Along a straight drag, a box that lies between the steps stays where it is.
      if (Math.abs(by[axis]) <= Math.min(reach, step / 2)) return [start, size];
      const moved = start + by[axis] + pull([start + by[axis], start + size + by[axis]]);
      return [roundOff(Math.max(0, Math.min(moved, within[side] - size))), size];
    }
    if (grip === 0) return [start, size];
    const [held, loose] = grip < 0 ? [start + size, start + by[axis]] : [start, start + size + by[axis]];
    const end = Math.max(0, Math.min(loose + pull([loose]), within[side]));
    return [roundOff(Math.min(held, end)), roundOff(Math.abs(end - held))];
  }
  const [[x, width], [y, height]] = [along("x", "width", across), along("y", "height", down)];
  return { x, y, width, height };
}

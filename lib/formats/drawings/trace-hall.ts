import { unlessRefused, UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { nameKey } from "@/lib/common/names";
import { count, listOf } from "@/lib/common/wording";
import { scaleBarLength } from "@/lib/layout/drawing/labels";
import { drawPlan, outlineLoops } from "@/lib/layout/drawing/outlines";
import {
  areaOf,
  boundsOf,
  boxesIn,
  middleOf,
  nearestIn,
  overlapOf,
  sharedArea,
  SLACK,
  without,
} from "@/lib/layout/hall/boxes";
import { planFromBoxes } from "@/lib/layout/hall/placement";
import type { Box, Hall, Point } from "@/lib/record/hall";
import {
  CAD_UNITS,
  type DrawingRead,
  type DrawnPart,
  type Role,
  type TakenPart,
  type TracedHall,
} from "./drawing";
import {
  boxAround,
  grown,
  holds,
  isSlanted,
  pointBeside,
  longerSide,
  type Polygon,
  rounded,
  sidesOf,
  signedArea,
  stepped,
  straightened,
} from "./polygons";

export interface Tracing {
  taken: TakenPart[];
  unit: Hall["unit"];
  /** How many of the drawing's units make one of the hall's. */
  scale: number;
  /** The project's, whose names no dock may have. */
  departments?: { name: string }[];
}

type Piece = DrawnPart & TakenPart;

/** In metres: what a hand may miss by; the thickest wall; and how far from an aisle a dock may be drawn. */
const [MISS, WALL, DOCK_REACH] = [0.02, 0.4, 3];

/** The hall and the departments that the taken parts make. Null if they have no floor between them. */
export function traceHall(
  drawing: Pick<DrawingRead, "parts" | "exportedName">,
  tracing: Tracing,
): TracedHall | null {
  const pieces = tracing.taken.flatMap((taken): Piece[] => {
    const part = drawing.parts[taken.id];
    return part && taken.role !== "none" ? [{ ...part, ...taken }] : [];
  });
  const halls = pieces.filter(({ role }) => role === "hall");
  if (halls.length > 1)
    throw new UserError("invalid", `Only one outline can be the hall, and ${halls.length} are marked so.`);
  if (pieces.some(({ role, name }) => (role === "department" || role === "fixed") && name === ""))
    throw new UserError("invalid", "A department has no name. Give it one, or mark it as only drawn.");
  const floors = halls.length > 0 ? halls : pieces.filter(({ role }) => !/dock|column|hole/.test(role));
  if (floors.length === 0) return null;

  const around = boundsOf(floors.map(({ box }) => box));
  const size = longerSide(around) / tracing.scale;
  if (!(size > 0.001 && size < 1e6))
    throw new UserError("invalid", "At that scale this can't be a hall. Check the known length.");
  // Slanted sides take many steps, and a floor plan has room for only so many.
  for (let step = scaleBarLength(size / 40); ; step *= 2) {
    const traced = unlessRefused(() =>
      withSteps(pieces, around, step, tracing, drawing.exportedName !== null),
    );
    if (!(traced instanceof UserError)) return traced;
    if (step > size / 20) throw traced;
  }
}

function withSteps(
  given: Piece[],
  around: Box,
  step: number,
  tracing: Tracing,
  isExact: boolean,
): TracedHall {
  const { scale, unit } = tracing;
  const metre = CAD_UNITS[unit].perMetre;
  const warnings: string[] = [];
  const real = ({ x, y }: Point): [number, number] => [(x - around.x) / scale, (y - around.y) / scale];
  const order: Role[] = ["hall", "aisle", "hole", "obstacle", "fixed", "department", "column", "dock"];
  const sorted = order.flatMap((role) => given.filter((piece) => piece.role === role));
  const polygons = sorted.map(({ corners }): Polygon => corners.map(([x, y]) => real({ x, y })));
  const walled = sorted.filter(({ role }) => role !== "column" && role !== "dock").length;
  const laid = straightened(polygons.slice(0, walled), isExact ? 2e-6 : MISS * metre);
  const pieces = sorted.map((piece, at) => ({ ...piece, corners: laid[at] ?? polygons[at]! }));
  const having = (...roles: Role[]) => pieces.filter(({ role }) => roles.includes(role));

  const [walls] = having("hall");
  const outline = walls ? steppedOutline(walls.corners, step) : null;
  if (walls && sidesOf(walls.corners).some(isSlanted))
    warnings.push("The hall has slanted or curved walls. Its outline steps along inside them.");
  const whole = roundedBox(boxAround(outline ?? laid.flat()));
  const floor = outline ? boxesIn([outline]) : [whole];
  const yard = isExact ? [] : without([grown(whole, 10 * longerSide(whole))], floor);

  function boxesOf(piece: Piece, where: "inside" | "around", cuts: Box[]): Box[] {
    const box = boxAround(piece.corners);
    const isCutBy = ({ area, role, layer, name, corners }: Piece) =>
      area < piece.area &&
      (role === "hole"
        ? layer === piece.layer && holds({ box, corners: piece.corners }, pointBeside(corners))
        : where === "inside" && name !== piece.name);
    const isNear = (other: Box) => sharedArea([box], [other]) > 0;
    const holes = having("hole", "department", "fixed")
      .filter((other) => isCutBy(other) && isNear(boxAround(other.corners)))
      .flatMap(({ corners }) => stepped(corners, step, "inside"));
    const boxes = without(stepped(piece.corners, step, where), [...cuts.filter(isNear), ...holes]);
    return boxes.filter(({ width, height }) => isExact || Math.min(width, height) > SLACK);
  }

  const obstacles = having("obstacle").flatMap((piece) =>
    boxesOf(piece, "around", yard).map((box) => ({ name: piece.name, ...box })),
  );
  let aisles = having("aisle").flatMap((piece) => boxesOf(piece, "around", yard));
  if (!isExact) aisles = withoutRepeats(aisles);
  if (aisles.length > LIMITS.aisles)
    throw new UserError(
      "invalid",
      `The aisles come to ${aisles.length} rectangles, and a hall can have ${LIMITS.aisles}.`,
    );

  const taken = isExact ? [] : [...yard, ...obstacles, ...aisles];
  const rooms = having("department", "fixed");
  const drawn = [...new Map(rooms.map(({ name }) => [nameKey(name), name]))].map(([key, name]) => {
    const own = rooms.filter((room) => nameKey(room.name) === key);
    const boxes = without(
      own.flatMap((room) => boxesOf(room, "inside", taken)),
      [],
    );
    if (own.length > 1 && !isExact)
      warnings.push(`${count(own.length, "outline")} are called ${name}. They make one department.`);
    return { name, boxes, area: rounded(areaOf(boxes)), isFixed: own.some(({ role }) => role === "fixed") };
  });
  const lost = drawn.filter(({ area }) => area === 0).map(({ name }) => name);
  if (lost.length > 0) warnings.push(`Left out for having no floor in the hall: ${listOf(lost)}.`);
  const departments = drawn
    .filter(({ area }) => area > 0)
    .sort((a, b) => a.boxes[0]!.y - b.boxes[0]!.y || a.boxes[0]!.x - b.boxes[0]!.x);
  if (departments.length > LIMITS.departments)
    throw new UserError(
      "invalid",
      `That makes ${departments.length} departments, and a plant can have ${LIMITS.departments}.`,
    );
  const occupied = departments.flatMap(({ boxes }) => boxes);
  const isOffAisles = ({ boxes }: { boxes: Box[] }) =>
    sharedArea(
      boxes,
      aisles.map((aisle) => grown(aisle, 2 * SLACK)),
    ) === 0;
  if (!isExact && departments.some(isOffAisles)) {
    const widened = aisles.flatMap((aisle) =>
      acrossWalls(aisle, occupied, [...yard, ...obstacles], WALL * metre),
    );
    if (areaOf(widened) > areaOf(aisles) + SLACK)
      warnings.push("The aisles were widened across the walls beside them, to meet the departments.");
    aisles = widened;
  }

  const columns = withoutRepeats(
    having("column")
      .map(({ corners }) => roundedBox(boxAround(corners)))
      .filter(
        (box) =>
          Math.min(overlapOf(box, whole).width, overlapOf(box, whole).height) >= 0 &&
          box.width * box.height > 0,
      ),
  );
  const edges = isExact
    ? []
    : [...aisles, ...departments.flatMap(({ boxes, isFixed }) => (isFixed ? boxes : []))];
  const names = new Set([...departments, ...(tracing.departments ?? [])].map(({ name }) => nameKey(name)));
  const docks = having("dock").map(({ at, name, block, box }) => {
    const [x, y] = real(block === null ? middleOf(box) : at);
    const place = onEdge({ x, y }, edges, occupied, DOCK_REACH * metre);
    return { name: freeDockName(name, names), ...nearestIn(whole, place) };
  });
  if (docks.length > LIMITS.docks)
    throw new UserError("invalid", `That makes ${docks.length} docks, and a hall can have ${LIMITS.docks}.`);

  const shifted = <Given extends Point>(at: Given): Given => ({
    ...at,
    x: rounded(at.x - whole.x),
    y: rounded(at.y - whole.y),
  });
  // It throws if the steps are too many.
  planFromBoxes(
    occupied.map((box) => ({ ...shifted(box), code: "" })),
    { ...whole, cellSize: 1 },
  );
  return {
    corner: { x: around.x + whole.x * scale, y: around.y + whole.y * scale },
    width: whole.width,
    height: whole.height,
    outline: outline?.map(([x, y]): [number, number] => [rounded(x - whole.x), rounded(y - whole.y)]) ?? null,
    obstacles: obstacles.map(shifted),
    columns: columns.map(shifted),
    aisles: aisles.map(shifted),
    docks: docks.map(shifted),
    departments: departments.map((department) => ({ ...department, boxes: department.boxes.map(shifted) })),
    warnings,
  };
}

function roundedBox({ x, y, width, height }: Box): Box {
  return { x: rounded(x), y: rounded(y), width: rounded(width), height: rounded(height) };
}

function steppedOutline(walls: Polygon, step: number): Polygon {
  if (!sidesOf(walls).some(isSlanted)) return walls;
  const boxes = stepped(walls, step, "inside").map((box) => ({ ...box, code: "" }));
  const [shape] = drawPlan(planFromBoxes(boxes, { ...boxAround(walls), cellSize: 1 })).shapes;
  const [largest] = (shape ? outlineLoops(shape) : []).sort(
    (a, b) => Math.abs(signedArea(b)) - Math.abs(signedArea(a)),
  );
  if (!largest) throw new UserError("invalid", "The outline that is marked as the hall encloses no floor.");
  return largest;
}

/** Without those that larger ones cover, as when a shape has both an outline and a fill. */
function withoutRepeats(boxes: Box[]): Box[] {
  const kept = new Set<Box>();
  for (const box of boxes.toSorted((a, b) => areaOf([b]) - areaOf([a]))) {
    const over = [...kept].filter((other) => sharedArea([box], [other]) > 0);
    if (over.length === 0 || areaOf(without([box], over)) > areaOf([box]) / 1000) kept.add(box);
  }
  return boxes.filter((box) => kept.has(box));
}

/** Rooms are often drawn to the inner faces of their walls, and nothing could then reach them. */
function acrossWalls(aisle: Box, rooms: Box[], closed: Box[], wall: number): Box[] {
  let box = aisle;
  const strips: Box[] = [];
  for (const [start, size, along] of [["x", "width", "height"] as const, ["y", "height", "width"] as const]) {
    for (const isBefore of [true, false]) {
      const facing = rooms.filter(
        (room) => room[start] < box[start] === isBefore && overlapOf(room, box)[along] > SLACK,
      );
      const gap = Math.min(...facing.map((room) => -overlapOf(room, box)[size]));
      if (!(gap > 0 && gap <= wall)) continue;
      const wider = roundedBox({
        ...box,
        [start]: box[start] - (isBefore ? gap : 0),
        [size]: box[size] + gap,
      });
      if (sharedArea([wider], closed) <= sharedArea([box], closed)) box = wider;
      else strips.push(...without([wider], [box, ...closed]));
    }
  }
  return [box, ...strips];
}

/** A door is drawn in its wall, or outside it. One that is on a department's edge stays, since that may be fixed. */
function onEdge(at: Point, edges: Box[], rooms: Box[], reach: number): Point {
  const away = (point: Point) => Math.hypot(point.x - at.x, point.y - at.y);
  const nearest = (boxes: Box[]) =>
    boxes.map((box) => nearestIn(box, at)).sort((a, b) => away(a) - away(b))[0];
  const [edge, room] = [nearest(edges), nearest(rooms)];
  if (edge && away(edge) <= Math.min(reach, (room ? away(room) : reach) + reach / 3)) return edge;
  return room && edges.length > 0 && away(room) <= reach ? room : at;
}

function freeDockName(wanted: string, taken: Set<string>): string {
  const stem = wanted.slice(0, LIMITS.nameLength - 10);
  let name = !wanted ? "Dock 1" : taken.has(nameKey(wanted)) ? `${stem} dock` : wanted;
  for (let number = 2; taken.has(nameKey(name)); number++)
    name = `${stem ? `${stem} dock` : "Dock"} ${number}`;
  taken.add(nameKey(name));
  return name;
}

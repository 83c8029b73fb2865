import { UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { nameKey } from "@/lib/common/names";
import { roundOff } from "@/lib/common/numbers";
import { formatMeasure } from "@/lib/common/wording";
import { areaOf, bottomOf, nearestIn, rightOf, SLACK, without } from "@/lib/layout/hall/boxes";
import { freeDockCode, wholeBox } from "@/lib/layout/hall/hall";
import { planFromBoxes } from "@/lib/layout/hall/placement";
import type { FloorPlan } from "@/lib/record/floor-plan";
import type { Box, Dock, Hall, Point } from "@/lib/record/hall";
import type { Plant } from "@/lib/record/plant";
import type { TracedHall } from "./drawing";
import { CAD_UNITS, type DrawingRead, unitOfScale } from "./drawing";
import { type Matrix, moved } from "./dxf/curves";
import { isInBox, longerSide, rounded } from "./polygons";

type Existing = Pick<Plant, "hall" | "departments" | "flows">;

/** Boxes and points are in the drawing's coordinates. */
interface Imported {
  traced: TracedHall | null;
  unit: Hall["unit"];
  scale: number;
  toCad: Matrix | null;
  background: { hash: string; name: string };
  /** What the background's picture shows, and the lines in it without a margin. */
  view: Box;
  box: Box;
  corner?: Point;
}

/** The plant's hall once it has taken in a drawing. Its departments must include the drawn ones. */
export function hallWith(plant: Existing, imported: Imported, hasPlans: boolean): Hall {
  const { traced, unit, scale, toCad, view, box } = imported;
  if (!traced && unit !== plant.hall.unit && !isBlankHall(plant.hall))
    throw new UserError("invalid", `The hall is drawn in ${plant.hall.unit}. Give the length in that unit.`);
  const corner = traced?.corner ?? imported.corner ?? cornerFor(plant.hall, imported);
  const real = (length: number) => rounded(length / scale);
  const reach = (length: number) => Math.ceil(real(length));
  const [x = 0, y = 0] = moved([corner.x, corner.y], toCad ?? [1, 0, 0, 1, 0, 0]);
  const hall: Hall = {
    ...plant.hall,
    unit,
    background: {
      ...imported.background,
      box: {
        x: real(view.x - corner.x),
        y: real(view.y - corner.y),
        width: real(view.width),
        height: real(view.height),
      },
    },
    origin: toCad
      ? { x: rounded(x), y: rounded(y), scale, angle: Math.atan2(toCad[1], toCad[0]) }
      : plant.hall.origin,
  };
  if (traced) Object.assign(hall, partsOf(traced, plant));
  else if (!hasPlans && isBlankHall(hall))
    [hall.width, hall.height] = [reach(rightOf(box) - corner.x), reach(bottomOf(box) - corner.y)];
  // Floor plans count in cells, so those can grow only while there are none.
  const least = longerSide(hall) / LIMITS.gridColumns;
  if (!hasPlans && hall.cellSize < least) hall.cellSize = Math.ceil(least);
  return hall;
}

export function isBlankHall({ outline, obstacles, columns, aisles, docks, fixed }: Hall): boolean {
  return outline === null && [obstacles, columns, aisles, docks, fixed].every(({ length }) => length === 0);
}

/** A plant keeps its unit once anything is measured in it. Until then, a drawing in inches or feet brings feet. */
export function unitFor(
  { hall, departments }: Existing,
  { scale }: Pick<DrawingRead, "scale">,
): Hall["unit"] {
  const isFree = isBlankHall(hall) && departments.every(({ area }) => area === null);
  const drawnIn = scale && unitOfScale(scale.unitsPerMetre);
  return isFree && (drawnIn === "in" || drawnIn === "ft") ? "ft" : hall.unit;
}

/** Its departments, with their areas in `unit`. Those listed before any hall was drawn are taken to be in it already. */
export function listedIn({ hall, departments }: Existing, unit: Hall["unit"]): Plant["departments"] {
  if (unit === hall.unit || isBlankHall(hall)) return departments;
  const factor = (CAD_UNITS[unit].perMetre / CAD_UNITS[hall.unit].perMetre) ** 2;
  return departments.map(({ area, ...department }) => ({
    ...department,
    area: area && Number((area * factor).toPrecision(6)),
  }));
}

/** Where the hall lay in the last drawing, if this one covers that spot too; or else the drawing's own corner. */
export function cornerFor({ origin }: Hall, { toCad, box }: Pick<Imported, "toCad" | "box">): Point {
  if (!origin || !toCad) return { x: box.x, y: box.y };
  // The matrix only turns and flips, so its transpose undoes it.
  const [a, b, c, d, e, f] = toCad;
  const [x = 0, y = 0] = moved([origin.x - e, origin.y - f], [a, c, b, d, 0, 0]);
  return isInBox({ x: box.x - 1e-6, y: box.y - 1e-6, width: box.width, height: box.height }, { x, y })
    ? { x, y }
    : { x: box.x, y: box.y };
}

const isSameSize = (a: Pick<Box, "width" | "height">, b: Pick<Box, "width" | "height">) =>
  Math.abs(a.width - b.width) <= SLACK && Math.abs(a.height - b.height) <= SLACK;

/** What the drawing has none of stays as it is, so long as the hall is the same size: it may have been drawn by hand. */
function partsOf(traced: TracedHall, plant: Existing): Partial<Hall> {
  const { width, height, outline, departments } = traced;
  const before = isSameSize(traced, plant.hall) ? plant.hall : undefined;
  const orKept = <Part>(drawn: Part[], kept: Part[] = []) => (drawn.length > 0 ? drawn : kept);
  const codeOf = codeFinder(plant);
  const drawnCodes = new Set(departments.map(({ name }) => codeOf(name)));
  return {
    width,
    height,
    outline: outline ?? before?.outline ?? null,
    obstacles: orKept(traced.obstacles, before?.obstacles),
    columns: orKept(traced.columns, before?.columns),
    aisles: orKept(traced.aisles, before?.aisles),
    docks: docksOf(traced, plant),
    fixed: [
      ...(before?.fixed.filter(({ code }) => !drawnCodes.has(code)) ?? []),
      ...departments.flatMap(({ name, boxes, isFixed }) =>
        isFixed ? boxes.map((box) => ({ ...box, code: codeOf(name) })) : [],
      ),
    ],
  };
}

/** Those of the hall that the drawing lacks, and that stay since flows would go with them. */
export function keptDocks(traced: TracedHall, { hall, flows }: Existing): Dock[] {
  const drawn = new Set(traced.docks.map(({ name }) => nameKey(name)));
  const keepsAll = drawn.size === 0 && isSameSize(traced, hall);
  const hasFlows = (code: string) => flows.some(({ from, to }) => from === code || to === code);
  return hall.docks.filter(({ code, name }) => !drawn.has(nameKey(name)) && (keepsAll || hasFlows(code)));
}

/** A dock keeps its code, and so its flows, by its name. */
function docksOf(traced: TracedHall, plant: Existing): Dock[] {
  const docks: Dock[] = [];
  for (const dock of traced.docks) {
    const known = plant.hall.docks.find(({ name }) => nameKey(name) === nameKey(dock.name));
    docks.push({ ...dock, code: known?.code ?? freeDockCode([...plant.hall.docks, ...docks]) });
  }
  return [
    ...docks,
    ...keptDocks(traced, plant).map((dock) => ({ ...dock, ...nearestIn(wholeBox(traced), dock) })),
  ];
}

function codeFinder({ departments }: Pick<Plant, "departments">): (name: string) => string {
  const codes = new Map(departments.map(({ code, name }) => [nameKey(name), code]));
  return (name) => codes.get(nameKey(name)) ?? name;
}

/** The drawn departments as a floor plan in the plant's hall. Where the drawn aisles differ, they are its own. */
export function planOfLayout(
  traced: TracedHall,
  plant: Pick<Plant, "hall" | "departments">,
  unit: Hall["unit"],
): FloorPlan {
  const { hall } = plant;
  if (hall.outline && (unit !== hall.unit || !isSameSize(traced, hall))) {
    const size = ({ width, height }: Pick<Box, "width" | "height">) =>
      `${formatMeasure(roundOff(width))} × ${formatMeasure(roundOff(height))}`;
    const sizes = `${size(traced)} ${unit}, and the plant's is ${size(hall)} ${hall.unit}`;
    throw new UserError(
      "invalid",
      `The drawn hall is ${sizes}. Check the known length, and which outline is the hall.`,
    );
  }
  const codeOf = codeFinder(plant);
  const boxes = traced.departments.flatMap(({ name, boxes }) =>
    boxes.map((box) => ({ ...box, code: codeOf(name) })),
  );
  const differing = [...without(traced.aisles, hall.aisles), ...without(hall.aisles, traced.aisles)];
  const ownAisles = traced.aisles.length > 0 && areaOf(differing) > 0.01 ? traced.aisles : undefined;
  return planFromBoxes(boxes, { ...traced, cellSize: hall.cellSize }, ownAisles);
}

import { formatRounded, listOf } from "@/lib/common/wording";
import type { FloorPlan } from "@/lib/record/floor-plan";
import type { Box } from "@/lib/record/hall";
import type { Plant } from "@/lib/record/plant";
import type { Drawing } from "../drawing/outlines";
import { placeNames } from "../plant/lookups";
import {
  areaOf,
  boxesIn,
  longestContact,
  overlapOf,
  sharedArea,
  SLACK,
  touchingPairs,
  without,
} from "./boxes";
import { fixedPlaces, type Placement, placementOf, staysIn } from "./placement";

type Rule = "area" | "pieces" | "outside" | "obstacle" | "aisle" | "frontage" | "fixed" | "apart";

/** One way in which a layout can't be built. */
export interface Breach {
  rule: Rule;
  /** The departments at fault. */
  codes: string[];
  /** A sentence. */
  words: string;
}

export const atFaultIn = (breaches: Breach[]) => breaches.flatMap(({ codes }) => codes);

/** What the rules depend on. */
type Ruled = Pick<Plant, "hall" | "departments" | "relationships">;

/** A department may be this much short of its area, since lists round and drawings are made by hand. */
export const SHORT = 0.005;

/** Every rule of the hall that a layout breaks. With none, it can be built. */
export function breachesOf({ places, aisles }: Placement, plant: Ruled): Breach[] {
  const { hall, departments, relationships } = plant;
  const nameOf = placeNames(plant);
  const inUnits = (length: number) => `${formatRounded(length)} ${hall.unit}`;
  const breaches: Breach[] = [];
  const add = (rule: Rule, codes: string[], words: string) =>
    breaches.push({ rule, codes, words: `${listOf(codes.map(nameOf))} ${words}.` });

  for (const { code, area: required } of departments) {
    const boxes = places.get(code);
    if (required === null) continue;
    if (!boxes) add("area", [code], "is not in the floor plan");
    else if (isShort(boxes, required, hall.cellSize))
      add("area", [code], `has ${inUnits(areaOf(boxes))}², and needs ${inUnits(required)}²`);
  }

  const inside = hall.outline && boxesIn([hall.outline]);
  for (const [code, boxes] of places) {
    const pieces = piecesOf(boxes);
    if (pieces > 1) add("pieces", [code], `is in ${pieces} pieces`);

    const outside = inside ? sharedArea(boxes, without(boxes, inside)) : 0;
    if (outside > 0) add("outside", [code], `has ${inUnits(outside)}² outside the hall`);

    const covered = hall.obstacles.filter((obstacle) => sharedArea(boxes, [obstacle]) > 0);
    const names = [...new Set(covered.map(({ name }) => name || "floor that can't be used"))];
    if (covered.length > 0) add("obstacle", [code], `covers ${listOf(names)}`);

    const frontage = longestContact(boxes, aisles);
    if (sharedArea(boxes, aisles) > 0) add("aisle", [code], "stands in an aisle");
    else if (aisles.length > 0 && frontage <= SLACK) add("frontage", [code], "is on no aisle");
    else if (aisles.length > 0 && frontage < hall.frontage - SLACK)
      add("frontage", [code], `has ${inUnits(frontage)} along an aisle, and needs ${inUnits(hall.frontage)}`);
  }

  for (const [code, place] of fixedPlaces(hall))
    if (!staysIn(place, places.get(code))) add("fixed", [code], "is fixed, and isn't in its place");

  for (const { from, to, value } of relationships) {
    if (value === "X" && longestContact(places.get(from) ?? [], places.get(to) ?? []) > SLACK)
      add("apart", [from, to], "must be kept apart, and share a wall");
  }
  return breaches;
}

/** The same for a floor plan or its drawing. Of a layout that has neither, nothing is known. */
export function breachesIn(plan: FloorPlan | Drawing | null, plant: Ruled): Breach[] {
  return plan ? breachesOf(placementOf(plan, plant.hall), plant) : [];
}

/** A department that is painted in whole cells can come no nearer than half of one. */
function isShort(boxes: Box[], required: number, cellSize: number): boolean {
  const cells = areaOf(boxes) / cellSize ** 2;
  const rounding = Math.abs(cells - Math.round(cells)) < 1e-6 ? cellSize ** 2 / 2 : 0;
  return required - areaOf(boxes) > Math.max(SHORT * required, rounding) * (1 + 1e-9);
}

/** Corners don't join. */
function piecesOf(boxes: Box[]): number {
  const joinedTo = [...boxes.keys()];
  function first(box: number): number {
    while (joinedTo[box] !== box) box = joinedTo[box] = joinedTo[joinedTo[box]!]!;
    return box;
  }
  for (const [a, b] of touchingPairs(boxes)) {
    const { width, height } = overlapOf(boxes[a]!, boxes[b]!);
    if (Math.max(width, height) > 1e-6) joinedTo[first(a)] = first(b);
  }
  return joinedTo.filter((other, box) => other === box).length;
}

import { sum } from "@/lib/common/numbers";
import type { Box } from "@/lib/record/hall";
import type { Distance } from "@/lib/record/plant";
import { areaOf, boundsOf, SLACK } from "../../../hall/boxes";
import { type AreaProblem, type Place, shortestSide } from "./problem";
import { Routes } from "./routes";
import { clearBoxes } from "./zones";

/** Two ends, each a department or a dock, with a weight between them or a rule against a common wall. */
export interface Tie {
  a: number;
  b: number;
  /** Both directions, added up. */
  weight: number;
  apart: boolean;
}

/** A problem in the form that every part of the search reads. */
export interface Site {
  width: number;
  height: number;
  areas: number[];
  shortest: number[];
  /** That of a square department of the mean area: the search's unit of length. */
  side: number;
  /** Walls nearer than this are one. */
  slack: number;
  /** What is left between departments that must be apart, since a crack would keep only the letter of that rule. */
  clearance: number;
  distance: Distance;
  ties: Tie[];
  /** Floor that no department may have, the aisles included. */
  closed: Box[];
  aisles: Box[];
  /** Null unless distance is on the aisles. */
  routes: Routes | null;
  frontage: number;
  /** Boxes without size. As ends, they are numbered after the departments. */
  docks: Box[];
  fixed: (Place | null)[];
  today: (Place | null)[];
  /** Today's place, where a department may stay in it. One that does has this very object as its place. */
  homes: (Place | null)[];
  moveCosts: number[];
  /** Every rectangle of open floor that can't be enlarged. */
  clear: Box[];
  /** Whether it is a bare rectangle, with nothing to heed but shapes and distances. */
  isBare: boolean;
}

export function siteOf(problem: AreaProblem): Site {
  const {
    width,
    height,
    areas,
    weights,
    distance = "rectilinear",
    aisles = [],
    docks = [],
    apart = [],
  } = problem;
  const each = <Value>(value: (at: number) => Value) => areas.map((_, at) => value(at));
  const shortest = areas.map((area) => shortestSide(area, problem));
  const side = Math.sqrt(sum(areas) / areas.length);
  const fixed = each((at) => placeOf(problem.fixed?.[at]));
  const today = each((at) => (fixed[at] ? null : placeOf(problem.today?.[at])));
  const closed = [...(problem.closed ?? []), ...aisles];
  const taken = [...closed, ...fixed.flatMap((place) => (place ? partsOf(place) : []))];

  const parted = new Set(apart.flatMap(([a, b]) => [`${a} ${b}`, `${b} ${a}`]));
  const ties: Tie[] = [];
  for (let a = 0; a < weights.length; a++) {
    for (let b = a + 1; b < weights.length; b++) {
      const tie = { a, b, weight: weights[a]![b]! + weights[b]![a]!, apart: parted.has(`${a} ${b}`) };
      if (tie.weight !== 0 || tie.apart) ties.push(tie);
    }
  }
  return {
    width,
    height,
    areas,
    shortest,
    side,
    slack: Math.min(1e-6 * side, SLACK),
    clearance: Math.max(0.08 * side, 4 * SLACK),
    distance,
    ties,
    closed,
    aisles,
    routes: distance === "aisles" ? new Routes(aisles) : null,
    // Even where no length is asked for, a department needs a door.
    frontage: aisles.length === 0 ? 0 : Math.max(problem.frontage || 0.05 * side, 2 * SLACK),
    docks: docks.map(({ x, y }) => ({ x, y, width: 0, height: 0 })),
    fixed,
    today,
    homes: each((at) => (problem.mustMove?.includes(at) ? null : today[at]!)),
    moveCosts: each((at) => (today[at] ? (problem.moveCosts?.[at] ?? 0) : 0)),
    clear: clearBoxes([{ x: 0, y: 0, width, height }], taken, Math.min(...shortest)),
    isBare: taken.length + docks.length + apart.length === 0 && !today.some(Boolean) && distance !== "aisles",
  };
}

function placeOf(boxes: Box[] = []): Place | null {
  if (boxes.length < 2) return boxes[0] ?? null;
  const bounds = boundsOf(boxes);
  return areaOf(boxes) > areaOf([bounds]) * (1 - 1e-9) ? bounds : { ...bounds, parts: boxes };
}

export const partsOf = (place: Place): Box[] => place.parts ?? [place];

/** All that the departments which aren't settled must keep clear of. The last four boxes enclose the building. */
export function standingIn(site: Site, places: Place[]): Box[] {
  const { width, height } = site;
  const far = width + height;
  return [
    ...site.closed,
    ...places.flatMap((place, at) => (isSettled(site, at, place) ? partsOf(place) : [])),
    ...[-far, width].map((x) => ({ x, y: -far, width: far, height: 3 * far })),
    ...[-far, height].map((y) => ({ x: -far, y, width: 3 * far, height: far })),
  ];
}

/** Whether a department stands where it was given, and not where the search put it. */
export const isSettled = ({ fixed, homes }: Site, department: number, place: Place) =>
  place === fixed[department] || place === homes[department];

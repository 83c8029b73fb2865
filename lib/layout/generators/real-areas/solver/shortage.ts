import { UserError } from "@/lib/common/errors";
import { sum } from "@/lib/common/numbers";
import { count, formatMeasure, listOf } from "@/lib/common/wording";
import type { Box } from "@/lib/record/hall";
import { areaOf, without } from "../../../hall/boxes";
import { spotsOf } from "./appraise";
import { AREA_TOLERANCE, type AreaProblem, type Place } from "./problem";
import { isSettled, partsOf, type Site } from "./site";
import { clearBoxes, wallBetween } from "./zones";

// Why nothing fits: what is short, by how much, and what would help.

const exceeds = (value: number, limit: number) => value > limit * (1 + AREA_TOLERANCE);
const about = (value: number, digits = 3) => formatMeasure(Number(value.toPrecision(digits)));
const nameOf = ({ names }: Pick<AreaProblem, "names">, end: number) => names?.[end] ?? String(end + 1);

function refuse(message: string, field: keyof AreaProblem): never {
  throw new UserError("invalid", message, field);
}

/** Refuses what can be seen to have no layout without searching for one. The problem's schema has checked its numbers. */
export function checkRoom(problem: AreaProblem, site: Site): void {
  const { width, height, areas, maxAspectRatio = Infinity, minSide = 0 } = problem;
  const free = [...areas.keys()].filter((at) => !site.fixed[at]);
  if (free.length === 0) return;
  const size = `${formatMeasure(width)} × ${formatMeasure(height)}`;
  const needed = sum(free.map((at) => areas[at]!));
  const floor = areaOf(openFloor(site));
  const isWhole = !exceeds(width * height, floor);
  if (exceeds(needed, floor)) {
    const has = isWhole
      ? `the hall (${size}) has ${formatMeasure(floor)}`
      : `the hall has ${formatMeasure(floor)} beside its aisles, obstacles and fixed departments`;
    refuse(
      `The departments${free.length < areas.length ? " that can move" : ""} need an area of ${formatMeasure(needed)}, ` +
        `but ${has}, which is ${about(needed - floor, 6)} too little. Make departments smaller, or give them more floor.`,
      "areas",
    );
  }

  const narrowest = Math.min(width, height);
  if (exceeds(minSide, narrowest))
    refuse(`A shortest side of ${formatMeasure(minSide)} doesn't fit in the hall (${size}).`, "minSide");
  // A department that may stay where it is needs no other place.
  const homeless = free.filter((at) => !site.homes[at]);
  for (const at of homeless) {
    const area = areas[at]!;
    const department = `Department ${nameOf(problem, at)}, with an area of ${formatMeasure(area)},`;
    if (exceeds(minSide * minSide, area)) {
      refuse(
        `${department} is too small for a shortest side of ${formatMeasure(minSide)}. ` +
          `As a square its side is ${formatMeasure(Math.sqrt(area))}.`,
        "minSide",
      );
    }
    if (isWhole && exceeds(site.shortest[at]!, narrowest)) {
      refuse(
        `${department} is too large for an aspect ratio of ${formatMeasure(maxAspectRatio)} in this hall ` +
          `(${size}). It needs a ratio of ${formatMeasure(area / narrowest / narrowest)}.`,
        "maxAspectRatio",
      );
    }
    if (exceeds(site.frontage, area / site.shortest[at]!)) {
      refuse(
        `${department} can be ${about(area / site.shortest[at]!)} long at most, and so can't have ` +
          `${formatMeasure(site.frontage)} along an aisle. Ask for less frontage, or allow longer shapes.`,
        "frontage",
      );
    }
    if (!isWhole && !site.clear.some((box) => holds(site, box, area, site.shortest[at]!)))
      refuse(`${department} ${whyNoPlace(problem, site, area)}`, "areas");
  }
  if (site.aisles.length > 0 && homeless.length > 0) checkAisles(site, homeless);
}

function takenFloor({ closed, fixed }: Site): Box[] {
  return [...closed, ...fixed.flatMap((place) => (place ? partsOf(place) : []))];
}

function openFloor(site: Site): Box[] {
  const [whole, taken] = [[{ x: 0, y: 0, width: site.width, height: site.height }], takenFloor(site)];
  return taken.length > 0 ? without(whole, taken) : whole;
}

function holds({ aisles, slack, frontage }: Site, box: Box, area: number, shortest: number): boolean {
  return (
    !exceeds(area, areaOf([box])) &&
    !exceeds(shortest, Math.min(box.width, box.height)) &&
    (aisles.length === 0 || aisles.some((aisle) => wallBetween(box, aisle, slack) >= frontage - slack))
  );
}

function whyNoPlace({ minSide = 0 }: AreaProblem, site: Site, area: number): string {
  const all = clearBoxes([{ x: 0, y: 0, width: site.width, height: site.height }], takenFloor(site), 0);
  const where = site.aisles.length > 0 ? " on an aisle" : "";
  const usable = all.filter((box) => holds(site, box, 0, 0));
  if (usable.length === 0)
    return `has no place: no open floor has ${about(site.frontage)} along an aisle. Ask for less frontage.`;
  const widest = Math.max(
    ...usable.filter((box) => holds(site, box, area, 0)).map((box) => Math.min(box.width, box.height)),
  );
  if (widest > 0) {
    const help =
      widest < minSide
        ? `a shortest side of ${about(widest)}`
        : `an aspect ratio of ${about((1.005 * area) / widest / widest)}`;
    return `has no place${where} within the limits on shape. Where it would fit, the floor is ${about(widest)} deep: allow ${help}, or split it in two.`;
  }
  const { width, height } = usable.reduce((best, box) => (areaOf([box]) > areaOf([best]) ? box : best));
  return (
    `has no place. The largest clear rectangle${where} is ${about(width)} × ${about(height)}, which is ` +
    `${about(area - width * height)} too little. Split it in two, or clear more floor.`
  );
}

/** The length of aisle that open floor lies along. */
function aisleEdge(site: Site): number {
  const [floor, aisles] = [openFloor(site), without(site.aisles, [])];
  return sum(floor.flatMap((box) => aisles.map((aisle) => Math.max(0, wallBetween(box, aisle, site.slack)))));
}

function checkAisles(site: Site, departments: number[]): void {
  const { aisles, areas, shortest, frontage } = site;
  const [edge, fronts] = [aisleEdge(site), departments.length * frontage];
  if (fronts > edge * (1 + 1e-6)) {
    refuse(
      `${count(departments.length, "department")} need ${about(fronts)} along the aisles, but there is ${about(edge)}, ` +
        `which is ${about(fronts - edge)} too little. Add an aisle, or ask for less frontage.`,
      "frontage",
    );
  }
  const reach = Math.min(
    site.width + site.height,
    Math.max(0, ...departments.map((at) => areas[at]! / shortest[at]!)),
  );
  const near = aisles.map(({ x, y, width, height }) => ({
    x: x - reach,
    y: y - reach,
    width: width + 2 * reach,
    height: height + 2 * reach,
  }));
  const floor = openFloor(site);
  const [needed, reached] = [
    sum(departments.map((at) => areas[at]!)),
    areaOf(floor) - areaOf(without(floor, near)),
  ];
  if (needed > reached * (1 + 1e-6)) {
    refuse(
      `The departments need an area of ${about(needed, 6)}, but only ${about(reached, 4)} is near enough to an aisle, which is ` +
        `${about(needed - reached)} too little. Add an aisle where the floor is deep, or allow longer shapes.`,
      "aisles",
    );
  }
}

/** What a layout from a walk lacks, each as a clause, and how bad that is in all. */
export function lacksOf(problem: Pick<AreaProblem, "names">, site: Site, places: Place[]) {
  const { areas, shortest, aisles, slack, frontage } = site;
  const free = [...places.keys()].filter((at) => !isSettled(site, at, places[at]!));
  const names = (departments: number[]) =>
    listOf(
      departments.map((at) => nameOf(problem, at)),
      3,
    );
  const lack = (at: number) => areas[at]! - areaOf([places[at]!]);
  const narrowness = (at: number) => shortest[at]! - Math.min(places[at]!.width, places[at]!.height);
  const front = (at: number) => Math.max(...aisles.map((aisle) => wallBetween(places[at]!, aisle, slack)));
  const small = free.filter((at) => lack(at) > 1e-6 * areas[at]!);
  const narrow = free.filter((at) => narrowness(at) > slack);
  const cutOff = free.filter((at) => aisles.length > 0 && front(at) < frontage - slack);
  const spots = spotsOf(site, places);
  const together = site.ties.filter(({ a, b, apart }) => apart && spots.clashes(a, b));
  const unjoined = site.ties.filter(({ a, b, weight }) => weight !== 0 && !spots.measure(a, b));
  const lacks: [isSo: unknown[], clause: () => string, help: string][] = [
    [
      small,
      () => `${names(small)} lacked an area of ${about(sum(small.map(lack)))}`,
      "make departments smaller",
    ],
    [
      narrow,
      () => `${names(narrow)} came out too narrow by up to ${about(Math.max(...narrow.map(narrowness)))}`,
      "loosen the limits on shape",
    ],
    [cutOff, () => `${names(cutOff)} had less than ${about(frontage)} along an aisle`, "add an aisle"],
    [together, () => `${names([together[0]!.a, together[0]!.b])} shared a wall`, "keep fewer pairs apart"],
    [unjoined, () => `no way led between ${names([unjoined[0]!.a, unjoined[0]!.b])}`, "join the aisles"],
  ];
  const found = lacks.filter(([isSo]) => isSo.length > 0);
  return {
    clauses: found.map(([, clause]) => clause()),
    helps: found.map(([, , help]) => help),
    size:
      sum(small.map(lack)) / site.side ** 2 +
      sum(narrow.map(narrowness)) / site.side +
      cutOff.length +
      together.length +
      unjoined.length,
  };
}

export function whyNoneFits(
  problem: AreaProblem,
  site: Site,
  nearMiss: Place[] | null,
  steps: number,
): string {
  const what = site.isBare ? "every department's shape within the limits" : "every rule of the hall";
  const { clauses = [], helps = [] } = nearMiss ? lacksOf(problem, site, nearMiss) : {};
  const needed = sum(site.areas.filter((_, at) => !site.fixed[at]));
  const advice = [...(helps.length > 0 ? helps : ["loosen the limits"]), "give them more floor"].join(", ");
  return (
    `No layout that keeps ${what} was found in ${count(steps, "step")}. ` +
    `The departments take ${Math.round((100 * needed) / areaOf(openFloor(site)))}% of the open floor. ` +
    (clauses.length > 0 ? `In the nearest attempt, ${clauses.join("; ")}. ` : "") +
    `${advice[0]!.toUpperCase()}${advice.slice(1)}, or search for longer.`
  );
}

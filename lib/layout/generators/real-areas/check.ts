import { invalidAt } from "@/lib/common/errors";
import { formatMeasure, listOf, quote } from "@/lib/common/wording";
import { METHODS } from "@/lib/record/generators/names";
import type { RealAreasProblem } from "@/lib/record/generators/problem";
import type { Point } from "@/lib/record/hall";
import { areaOf, boxesIn, longestContact, sharedArea, SLACK } from "../../hall/boxes";
import { type Breach, breachesOf } from "../../hall/rules";
import { aisleWays } from "../../hall/travel";
import { checkChart, checkDistinct, checkList } from "../charts";
import { checkRequests } from "../keep-apart/generate";
import { checkObjectives } from "../trade-offs/check";
import { areaProblemFor, distanceOf, isList, isWithin, placesOf, plantFor } from "./hall-problem";
import { checkRoom } from "./solver/shortage";
import { siteOf } from "./solver/site";
import { wallBetween } from "./solver/zones";

export function checkRealAreas(problem: RealAreasProblem): void {
  const { departments, areas, flow, pairValues } = problem;
  checkList("areas", areas, departments.length);
  if (!flow === !pairValues)
    throw invalidAt("flow and pairValues", `give one of them${flow ? ", not both" : ""}.`);
  if (flow && !isList(flow)) checkChart("flow", flow, departments.length);
  if (pairValues?.method === METHODS["trade-offs"]) checkObjectives({ ...pairValues, departments });
  if (pairValues?.method === METHODS["keep-apart"]) checkRequests({ ...pairValues, departments });
  checkNames(problem);
  checkParts(problem);
  checkFixed(problem);
  checkWays(problem);
  checkMoves(problem);
  const floor = areaProblemFor(problem, []);
  // Which ways there are has no bearing on room, and takes long to work out for a mesh of aisles.
  checkRoom(floor, siteOf({ ...floor, distance: "rectilinear" }));
}

const item = (key: string, at: number) => `${key}, item ${at + 1}`;
const point = ({ x, y }: Point) => `(${formatMeasure(x)}, ${formatMeasure(y)})`;

function checkNames({
  departments,
  docks = [],
  fixed = [],
  today = [],
  apart = [],
  flow,
}: RealAreasProblem): void {
  const ends = [...departments, ...docks.map(({ name }) => name)];
  checkDistinct("docks and departments", ends, (name) => name);
  function known(place: string, name: string, among = departments): void {
    if (among.includes(name)) return;
    const what = among === departments ? "a department" : "a department or a dock";
    throw invalidAt(place, `${quote(name)} is not ${what}. Check the spelling.`);
  }
  fixed.forEach(({ department }, at) => known(item("fixed", at), department));
  today.forEach(({ department }, at) => known(item("today", at), department));
  apart.forEach((pair, at) => {
    for (const name of pair) known(item("apart", at), name);
    if (pair[0] === pair[1])
      throw invalidAt(item("apart", at), "a department can't be kept apart from itself.");
  });
  if (isList(flow))
    flow.forEach(({ from, to }, at) => [from, to].forEach((name) => known(item("flow", at), name, ends)));
}

function checkParts(problem: RealAreasProblem): void {
  const { hall } = plantFor(problem);
  const corners = hall.outline?.map(([x, y]) => ({ x, y })) ?? [];
  const parts = {
    outline: corners,
    obstacles: hall.obstacles,
    aisles: hall.aisles,
    docks: hall.docks,
    fixed: hall.fixed,
  };
  for (const [key, boxes] of Object.entries(parts)) {
    const at = boxes.findIndex((box) => !isWithin(hall, { width: 0, height: 0, ...box }));
    const size = `${formatMeasure(hall.width)} × ${formatMeasure(hall.height)}`;
    if (at >= 0)
      throw invalidAt(
        item(key, at),
        `it is at ${point(boxes[at]!)}, and doesn't lie within the width and height (${size}).`,
      );
  }
  corners.forEach((corner, at) => {
    const before = corners.at(at - 1)!;
    if (Math.abs(corner.x - before.x) > SLACK && Math.abs(corner.y - before.y) > SLACK)
      throw invalidAt(
        "outline",
        `the wall from ${point(before)} to ${point(corner)} is slanted. Let the outline step along inside it.`,
      );
  });
  if (hall.outline && boxesIn([hall.outline]).length === 0)
    throw invalidAt("outline", "it encloses no floor.");
}

/** A layout in which everything is fixed is priced even if it breaks one of these, with a notice. */
const TOLERATED = new Set<Breach["rule"]>(["area", "frontage", "apart", "pieces"]);

function checkFixed(problem: RealAreasProblem): void {
  const places = [...placesOf(problem.fixed)];
  const boxes = problem.fixed ?? [];
  boxes.forEach((box, at) => {
    const other = boxes.slice(0, at).find((other) => sharedArea([box], [other]) > 0);
    if (other)
      throw invalidAt(
        item("fixed", at),
        `${box.department} overlaps ${other.department === box.department ? "itself" : other.department}.`,
      );
  });
  const [fault] = faultsOfFixed(problem).filter(
    ({ rule }) => places.length < problem.departments.length || !TOLERATED.has(rule),
  );
  if (fault) throw invalidAt("fixed", fault.words);
}

/** The rules that the fixed departments break among themselves, which no layout can then keep. */
export function faultsOfFixed(problem: RealAreasProblem): Breach[] {
  const [plant, places] = [plantFor(problem), placesOf(problem.fixed)];
  const { aisles, frontage } = plant.hall;
  const sizes = problem.departments.flatMap((name, at): Breach[] => {
    const [has, needs] = [areaOf(places.get(name) ?? []), problem.areas[at]!];
    if (!places.has(name) || Math.abs(has / needs - 1) <= 0.005) return [];
    const words = `${name} has an area of ${formatMeasure(needs)}, but its place has ${formatMeasure(has)}.`;
    return [{ rule: "area", codes: [name], words }];
  });
  const departments = plant.departments.map((department) => ({ ...department, area: null }));
  const others = breachesOf({ places, aisles }, { ...plant, departments }).map((breach) => {
    const [name = ""] = breach.codes;
    if (breach.rule === "outside") return { ...breach, words: `${name} lies outside the outline.` };
    if (breach.rule !== "frontage") return breach;
    const has = longestContact(places.get(name)!, aisles);
    const words =
      has > SLACK
        ? `has ${formatMeasure(has)} along an aisle, and needs ${formatMeasure(frontage)}`
        : "is on no aisle";
    return { ...breach, words: `${name} ${words}.` };
  });
  return [...others, ...sizes];
}

function checkWays(problem: RealAreasProblem): void {
  if (distanceOf(problem) !== "aisles") return;
  const { departments, flow } = problem;
  const { aisles, docks, fixed } = plantFor(problem).hall;
  if (aisles.length === 0)
    throw invalidAt("distance", "it is on the aisles, but there are none. Give aisles, or another distance.");
  const pairs = isList(flow)
    ? flow.filter(({ trips }) => trips !== 0)
    : (flow ?? []).flatMap((row, from) =>
        row.flatMap((cell, to) => (cell ? { from: departments[from]!, to: departments[to]! } : [])),
      );

  const places = placesOf(problem.fixed);
  const wayBetween = aisleWays({ places, aisles }, docks);
  const isStill = (name: string) => places.has(name) || !departments.includes(name);
  const unjoined = pairs.filter(
    ({ from, to }) => from !== to && isStill(from) && isStill(to) && !wayBetween(from, to),
  );
  if (unjoined.length > 0) {
    const names = listOf(unjoined.map(({ from, to }) => `from ${from} to ${to}`));
    throw invalidAt("flow", `no way leads on the aisles ${names}, so the cost has no value.`);
  }
  docks.forEach((dock, at) => {
    const isReached = [...aisles, ...fixed].some(
      (box) => wallBetween(box, { ...dock, width: 0, height: 0 }, SLACK) > -Infinity,
    );
    if (
      !isReached &&
      pairs.some(({ from, to }) => [from, to].includes(dock.name) && !(isStill(from) && isStill(to)))
    )
      throw invalidAt(
        item("docks", at),
        `${dock.name}, at ${point(dock)}, is on no aisle and no fixed department, so nothing can reach it.`,
      );
  });
}

function checkMoves({ departments, today = [], moveCosts, years, ladder }: RealAreasProblem): void {
  if (moveCosts) checkList("moveCosts", moveCosts, departments.length);
  if (moveCosts && today.length === 0)
    throw invalidAt("moveCosts", "they need today, which says where each department is now.");
  if (years && ladder) throw invalidAt("years and ladder", "give one of them, not both.");
  if ((years || ladder) && !moveCosts)
    throw invalidAt(years ? "years" : "ladder", "it needs today and moveCosts.");
}

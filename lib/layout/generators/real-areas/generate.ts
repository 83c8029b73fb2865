import { roundOff, sum } from "@/lib/common/numbers";
import { count, formatMeasure, listOf } from "@/lib/common/wording";
import type { FloorPlan } from "@/lib/record/floor-plan";
import { METHODS } from "@/lib/record/generators/names";
import type { RealAreasProblem } from "@/lib/record/generators/problem";
import type { WorkingTable } from "@/lib/record/generators/run";
import type { Box } from "@/lib/record/hall";
import { scaledBox } from "../../hall/boxes";
import { pricedFlows } from "../../hall/handling";
import { movedFrom, type Places, planFromBoxes } from "../../hall/placement";
import { breachesOf } from "../../hall/rules";
import type { Search } from "../../search";
import { bothWays, upperTriangle, withoutBlanks } from "../charts";
import type { Generated } from "../generated";
import { type WeighedRequests, weighRequests } from "../keep-apart/requests";
import { weighObjectives } from "../trade-offs/weigh-objectives";
import { faultsOfFixed } from "./check";
import { areaProblemFor, cannotStay, isList, placesOf, plantFor } from "./hall-problem";
import { MOVING } from "./moving";
import type { Place } from "./solver/problem";
import { partsOf } from "./solver/site";
import { solveAreas } from "./solver/solve-areas";

/** Rectangles of the given areas in the hall, at the least sum of pair value × distance, and of moving if that counts. */
export function generateRealAreas(problem: RealAreasProblem, { shouldStop, ...search }: Search): Generated {
  const { departments, years, moveCosts } = problem;
  const { values, charts, objectiveName, working, notices } = pairValuesOf(problem);
  const plant = plantFor(problem);
  const { aisles, docks } = plant.hall;
  const ends = [...departments, ...docks.map(({ name }) => name)];
  const weights = upperTriangle(ends.map((_, from) => ends.map((_, to) => values[from]?.[to] ?? 0)));
  const planOf = (rectangles: Place[]) => rectanglesPlan(rectangles, departments, problem);
  const isPricing = placesOf(problem.fixed).size === departments.length;
  const placesIn = (rectangles: Place[]): Places =>
    new Map(rectangles.map((place, at) => [departments[at]!, partsOf(place)]));

  /** By the hall's own arithmetic, not the search's. Null if a pair has no way. */
  function costOf(places: Places, chart: number[][]): number | null {
    const flows = chart.flatMap((row, from) =>
      row.flatMap((value, to) => (value === 0 ? [] : { from: ends[from]!, to: ends[to]!, value })),
    );
    const priced = pricedFlows({ places, aisles }, { ...plant, flows, unitCosts: [], rate: 1 });
    return priced.some(({ cost }) => cost === null) ? null : roundOff(sum(priced.map(({ cost }) => cost!)));
  }

  const area = areaProblemFor(problem, weights);
  const { found, steps } = solveAreas(area, {
    ...search,
    shouldStop:
      shouldStop &&
      (({ best, ...now }) => shouldStop({ ...now, best: best && (() => planOf(best().rectangles)) })),
  });

  const today = placesOf(problem.today);
  const todayCost =
    today.size > 0 && problem.flow ? costOf(new Map([...placesOf(problem.fixed), ...today]), weights) : null;
  const isInHall = !!(
    area.closed!.length +
    aisles.length +
    plant.hall.fixed.length +
    plant.relationships.length
  );
  const scored = found.flatMap(({ rectangles }) => {
    const places = placesIn(rectangles);
    const handling = costOf(places, weights);
    if (handling === null || (isInHall && !isPricing && breachesOf({ places, aisles }, plant).length > 0))
      return [];
    const moved = movedFrom(today, places);
    const moving = roundOff(sum(moved.map((name) => moveCosts?.[departments.indexOf(name)] ?? 0)));
    const figures = [
      ...charts.map(({ name, chart }) => ({ name, value: costOf(places, upperTriangle(chart)) ?? Infinity })),
      ...(years ? [{ name: objectiveName, value: handling }] : []),
      ...(todayCost === null ? [] : [{ name: MOVING.saving, value: roundOff(todayCost - handling) }]),
      ...(moveCosts ? [{ name: MOVING.cost, value: moving }] : []),
      ...(today.size > 0 ? [{ name: MOVING.count, value: moved.length }] : []),
      { name: "Worst aspect ratio", value: Math.max(...rectangles.map(aspectRatio)) },
    ];
    const objective = years ? roundOff(years * handling + moving) : handling;
    return { rectangles, layout: { objective, ...planOf(rectangles), figures } };
  });
  const [best] = scored.sort((a, b) => a.layout.objective - b.layout.objective);
  if (!best) throw new Error("The search gave only layouts that the hall's rules refuse.");
  return {
    layouts: scored.map(({ layout }) => layout),
    objectiveName: years
      ? `Cost over ${formatMeasure(years)} ${years === 1 ? "year" : "years"}, with moving`
      : objectiveName,
    steps,
    provedOptimal: isPricing,
    working: [...working, rectanglesTable(departments, best.rectangles)],
    notices: [...notices, ...(isPricing ? pricingNotices(problem) : movingNotices(problem))],
  };
}

const pricingNotices = (problem: RealAreasProblem) =>
  faultsOfFixed(problem).map(({ words }) => `This layout breaks a rule: ${words}`);

function movingNotices(problem: RealAreasProblem): string[] {
  const names = cannotStay(problem);
  if (names.length === 0) return [];
  return [
    `${count(names.length, "department")} must move, since today's place breaks a rule: ${listOf(names)}.`,
  ];
}

function pairValuesOf(problem: RealAreasProblem): WeighedRequests & { objectiveName: string } {
  const { departments, docks = [], flow = [], pairValues, unitCost } = problem;
  if (pairValues?.method === METHODS["keep-apart"])
    return { ...weighRequests({ ...pairValues, departments }), objectiveName: "Pair value × distance" };
  if (pairValues?.method === METHODS["trade-offs"]) {
    const weighing = weighObjectives({ ...pairValues, departments });
    const charts = pairValues.objectives.map(({ name }, at) => ({ name, chart: weighing.charts[at]! }));
    return { ...weighing, charts, objectiveName: "Weighted score" };
  }
  const ends = [...departments, ...docks.map(({ name }) => name)];
  const trips = isList(flow) ? ends.map(() => ends.map(() => 0)) : withoutBlanks(flow);
  if (isList(flow))
    for (const { from, to, trips: more } of flow) trips[ends.indexOf(from)]![ends.indexOf(to)]! += more;
  return {
    values: bothWays(trips).map((row) => row.map((value) => value * (unitCost ?? 1))),
    charts: [],
    objectiveName: unitCost ? "Handling cost" : "Flow × distance",
    working: [],
    notices: [],
  };
}

const aspectRatio = ({ width, height }: Box) => roundOff(Math.max(width / height, height / width));

function rectanglesTable(departments: string[], rectangles: Place[]): WorkingTable {
  return {
    key: "rectangles",
    title: "Rectangles",
    explanation: "Each department of the best layout, measured from the building's top left corner.",
    columns: ["Left", "Top", "Width", "Height", "Aspect ratio"],
    rows: rectangles.flatMap((place, at) =>
      partsOf(place).map((box) => ({
        label: departments[at]!,
        values: [box.x, box.y, box.width, box.height, aspectRatio(place)],
      })),
    ),
  };
}

/** The whole building as a floor plan in real units, with a grid line at every wall. Spare floor has no owner. */
export function rectanglesPlan(
  rectangles: Place[],
  codes: string[],
  building: Pick<RealAreasProblem, "width" | "height" | "today">,
): FloorPlan {
  // Walls merge within a hundredth of a millimetre. That suits a drawing of today; any other problem is enlarged first.
  let cellSize = 1;
  while (!building.today && cellSize * Math.max(building.width, building.height) < 1e4) cellSize *= 10;
  const boxes = rectangles.flatMap((place, at) =>
    partsOf(place).map((box) => ({ ...scaledBox(box, cellSize), code: codes[at]! })),
  );
  return planFromBoxes(boxes, {
    width: building.width * cellSize,
    height: building.height * cellSize,
    cellSize,
  });
}

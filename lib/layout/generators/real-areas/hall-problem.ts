import { sum } from "@/lib/common/numbers";
import type { RealAreasProblem, Trips } from "@/lib/record/generators/problem";
import type { Box, Hall } from "@/lib/record/hall";
import type { Plant } from "@/lib/record/plant";
import { areaOf, boundsOf, SLACK } from "../../hall/boxes";
import { yardOf } from "../../hall/hall";
import type { Places } from "../../hall/placement";
import { breachesOf } from "../../hall/rules";
import { type AreaProblem, shortestSide } from "./solver/problem";

// A problem as the hall's rules read it, and as the solver does. Names serve as codes.

export const isList = (flow: RealAreasProblem["flow"] = []): flow is Trips[] =>
  flow.length > 0 && !Array.isArray(flow[0]);

export const distanceOf = ({ distance, aisles = [] }: RealAreasProblem) =>
  distance ?? (aisles.length > 0 ? "aisles" : "rectilinear");

export function placesOf(boxes: RealAreasProblem["today"] = []): Places {
  const places: Places = new Map();
  for (const { department, ...box } of boxes)
    places.set(department, [...(places.get(department) ?? []), box]);
  return places;
}

export function plantFor(
  problem: RealAreasProblem,
): Pick<Plant, "hall" | "departments" | "relationships" | "distance"> {
  const { width, height, outline, obstacles = [], aisles = [], docks = [], fixed = [], apart = [] } = problem;
  const hall: Hall = {
    // A problem has no unit, so the rules' own sentences aren't shown.
    unit: "m",
    width,
    height,
    cellSize: SLACK,
    outline: outline?.map(([x = 0, y = 0]) => [x, y]) ?? null,
    obstacles: obstacles.map((box) => ({ ...box, name: box.name ?? "" })),
    columns: [],
    aisles,
    docks: docks.map((dock) => ({ ...dock, code: dock.name })),
    fixed: fixed.map(({ department, ...box }) => ({ ...box, code: department })),
    frontage: problem.frontage ?? 0,
    wallHeight: 0,
    wallCost: 0,
    walls: "all",
    background: null,
    origin: null,
  };
  return {
    hall,
    distance: distanceOf(problem),
    departments: problem.departments.map((name, at) => ({
      code: name,
      name,
      area: problem.areas[at]!,
      fixed: false,
      moveCost: null,
    })),
    relationships: apart.map(([from = "", to = ""]) => ({ from, to, value: "X" })),
  };
}

export const isWithin = ({ width, height }: Pick<Box, "width" | "height">, box: Box) =>
  Math.min(box.x, box.y, width - box.x - box.width, height - box.y - box.height) >= -SLACK;

/** Whether boxes have an area, given that each of their walls may be a millimetre off. */
export const hasArea = (boxes: Box[], area: number) =>
  Math.abs(areaOf(boxes) - area) <= SLACK * sum(boxes.map(({ width, height }) => width + height));

export function areaProblemFor(problem: RealAreasProblem, weights: number[][]): AreaProblem {
  const { departments, width, height, areas, maxAspectRatio, minSide, frontage, years, ladder } = problem;
  const { hall, distance } = plantFor(problem);
  const [fixed, today] = [placesOf(problem.fixed), placesOf(problem.today)];
  return {
    ...{ width, height, areas, maxAspectRatio, minSide, frontage, years, ladder, weights, distance },
    names: [...departments, ...hall.docks.map(({ name }) => name)],
    closed: [...yardOf(hall), ...hall.obstacles],
    aisles: hall.aisles,
    docks: hall.docks,
    fixed: departments.map((name) => fixed.get(name) ?? []),
    apart: problem.apart?.map(([a = "", b = ""]) => [departments.indexOf(a), departments.indexOf(b)]),
    today: departments.map((name) => today.get(name) ?? []),
    mustMove: cannotStay(problem).map((name) => departments.indexOf(name)),
    moveCosts: problem.moveCosts?.map((cost) => cost ?? 0),
  };
}

/** The departments whose place today breaks a rule, wherever the others are. */
export function cannotStay(problem: RealAreasProblem): string[] {
  const [plant, fixed, today] = [plantFor(problem), placesOf(problem.fixed), placesOf(problem.today)];
  return problem.departments.filter((name, at) => {
    const boxes = today.get(name);
    if (!boxes || fixed.has(name)) return false;
    const area = problem.areas[at]!;
    const { width, height } = boundsOf(boxes);
    const hasShape =
      hasArea(boxes, area) && Math.min(width, height) >= shortestSide(area, problem) * (1 - 1e-6);
    const obstacles = [...plant.hall.obstacles, ...plant.hall.fixed.map((box) => ({ ...box, name: "" }))];
    const alone = {
      hall: { ...plant.hall, obstacles, fixed: [] },
      departments: [plant.departments[at]!],
      relationships: [],
    };
    return (
      (!hasShape && !problem.asDrawn) ||
      !boxes.every((box) => isWithin(problem, box)) ||
      breachesOf({ places: new Map([[name, boxes]]), aisles: plant.hall.aisles }, alone).length > 0
    );
  });
}

import { UserError } from "@/lib/common/errors";
import { listOf } from "@/lib/common/wording";
import type { Grid } from "@/lib/record/floor-plan";
import type { Point } from "@/lib/record/hall";
import type { Plant } from "@/lib/record/plant";
import { directly, distanceBy } from "../plant/distances";
import { costedFlows, placeNames } from "../plant/lookups";
import { type Numbering, numberingOf, type Patch, patchesOf } from "./patch";

export interface Placed {
  /** Its place in `Floor.departments`, and in tables by department. */
  index: number;
  code: string;
  fixed: boolean;
  patch: Patch;
  /** What a unit of distance to each other department costs, both ways together. */
  weights: Float64Array;
}

/** A layout in the form that CRAFT works on. A run changes the departments' patches, and nothing else. */
export interface Floor {
  numbering: Numbering;
  departments: Placed[];
  distance: (a: Point, b: Point) => number;
}

export function floorOf(grid: Grid, plant: Plant): Floor {
  const flows = costedFlows(plant);
  if (flows.length === 0)
    throw new UserError("invalid", "CRAFT needs the flows between departments, and there are none.");

  const { docks, cellSize } = plant.hall;
  const patches = patchesOf(grid);
  // A dock is a fixed department without floor.
  for (const { code, x, y } of docks)
    patches.set(code, { cells: [], centre: { x: x / cellSize, y: y / cellSize } });
  const fixed = new Set(
    [...plant.departments.filter(({ fixed }) => fixed), ...docks].map(({ code }) => code),
  );
  const departments = [...patches].map(([code, patch], index) => ({
    index,
    code,
    fixed: fixed.has(code),
    patch,
    weights: new Float64Array(patches.size),
  }));

  const byCode = new Map(departments.map((department) => [department.code, department]));
  const missing = new Set<string>();
  for (const { from, to, value } of flows) {
    const [a, b] = [byCode.get(from), byCode.get(to)];
    if (!a) missing.add(from);
    if (!b) missing.add(to);
    if (a && b) a.weights[b.index] = b.weights[a.index] = (a.weights[b.index] ?? 0) + value;
  }
  if (missing.size > 0) {
    const names = listOf([...missing].map(placeNames(plant)));
    throw new UserError("invalid", `The flows name ${names}, which the starting layout doesn't have.`);
  }
  return {
    numbering: numberingOf(grid),
    departments,
    distance: distanceBy(directly(plant.distance), plant.hall.cellSize),
  };
}

/** The handling cost, with some departments on other patches if given. */
export function costOf({ departments, distance }: Floor, moved?: ReadonlyMap<Placed, Patch>): number {
  const centres = departments.map((department) => (moved?.get(department) ?? department.patch).centre);
  let cost = 0;
  centres.forEach((from, i) => {
    const weights = departments[i]?.weights;
    for (let j = 0; j < i; j++) {
      const weight = weights?.[j];
      if (weight) cost += weight * distance(from, centres[j] ?? from);
    }
  });
  return cost;
}

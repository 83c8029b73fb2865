import type { FloorPlan } from "../floor-plan";
import { footprintsOf } from "../footprints";

/** For each department, the longer side of its bounding box over the shorter. */
export function shapeRatios(plan: FloorPlan): number[] {
  return [...footprintsOf(plan).values()].map(({ width, height }) =>
    Math.max(width / height, height / width),
  );
}

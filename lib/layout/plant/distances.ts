import type { Point } from "@/lib/record/hall";
import type { DirectDistance, Distance } from "@/lib/record/plant";

const LENGTHS: Record<DirectDistance, (across: number, down: number) => number> = {
  rectilinear: (across, down) => Math.abs(across) + Math.abs(down),
  euclidean: (across, down) => Math.sqrt(across * across + down * down),
  "squared-euclidean": (across, down) => across * across + down * down,
};

/** For methods that know only centres. Of their distances, the rectilinear one is nearest to that on the aisles. */
export const directly = (distance: Distance): DirectDistance =>
  distance === "aisles" ? "rectilinear" : distance;

/** Measures between two points given in cells, and answers in real units. */
export function distanceBy(distance: DirectDistance, cellSize: number): (a: Point, b: Point) => number {
  const length = LENGTHS[distance];
  return (a, b) => length((a.x - b.x) * cellSize, (a.y - b.y) * cellSize);
}

import { roundOff } from "@/lib/common/numbers";
import type { FloorPlan } from "@/lib/record/floor-plan";
import type { Point } from "@/lib/record/hall";

/** In the plan's own units, from its top left corner. */
interface Footprint {
  area: number;
  centre: Point;
  /** Of its bounding box. */
  width: number;
  height: number;
}

/** Each department's area, centroid and extent, in the order in which they are first met. */
export function footprintsOf({ grid, columnWidths, rowHeights }: FloorPlan): Map<string, Footprint> {
  const [xs, ys] = [gridLines(columnWidths), gridLines(rowHeights)];
  const sums = new Map<string, Record<"area" | "x" | "y" | "left" | "right" | "top" | "bottom", number>>();

  grid.forEach((owners, row) => {
    const [top = 0, bottom = 0] = [ys[row], ys[row + 1]];
    // A run of cells at a time: the editor asks on every stroke.
    for (let start = 0, end = 0; start < owners.length; start = end) {
      const owner = owners[start];
      while (end < owners.length && owners[end] === owner) end++;
      if (owner == null) continue;
      const [left = 0, right = 0] = [xs[start], xs[end]];
      const area = (right - left) * (bottom - top);
      const sum = sums.get(owner) ?? { area: 0, x: 0, y: 0, left, right, top, bottom };
      sum.area += area;
      sum.x += (area * (left + right)) / 2;
      sum.y += (area * (top + bottom)) / 2;
      sum.left = Math.min(sum.left, left);
      sum.right = Math.max(sum.right, right);
      sum.bottom = bottom;
      sums.set(owner, sum);
    }
  });

  return new Map(
    [...sums].map(([code, { area, x, y, left, right, top, bottom }]) => [
      code,
      { area, centre: { x: x / area, y: y / area }, width: right - left, height: bottom - top },
    ]),
  );
}

/** Where the lines between columns, or between rows, lie: from 0 to the far edge. */
export function gridLines(sizes: number[]): number[] {
  let at = 0;
  return [0, ...sizes.map((size) => roundOff((at += size)))];
}

/** For each department, the longer side of its bounding box over the shorter. */
export function shapeRatios(plan: FloorPlan): number[] {
  return [...footprintsOf(plan).values()].map(({ width, height }) =>
    Math.max(width / height, height / width),
  );
}

import { Problem } from "@/lib/problem";
import type { FloorPlan } from "./floor-plan";

export interface Flow {
  from: string;
  to: string;
  volume: number;
}

/** The sum over flows of volume × the rectilinear distance between the two departments' centroids. */
export function handlingCost(plan: FloorPlan, flows: Flow[]): number {
  const moments = momentsOf(plan);
  const centroid = (code: string) => {
    const sums = moments.get(code);
    if (!sums)
      throw new Problem("invalid", `A flow names department “${code}”, which is not in the floor plan.`);
    return { x: sums.x / sums.area, y: sums.y / sums.area };
  };
  return flows.reduce((cost, { from, to, volume }) => {
    const [a, b] = [centroid(from), centroid(to)];
    return cost + volume * (Math.abs(a.x - b.x) + Math.abs(a.y - b.y));
  }, 0);
}

function momentsOf({ grid, columnWidths, rowHeights }: FloorPlan) {
  const moments = new Map<string, { area: number; x: number; y: number }>();
  let top = 0;
  rowHeights.forEach((height, row) => {
    let left = 0;
    columnWidths.forEach((width, column) => {
      const owner = grid[row]?.[column];
      if (owner != null) {
        const sums = moments.get(owner) ?? { area: 0, x: 0, y: 0 };
        sums.area += width * height;
        sums.x += width * height * (left + width / 2);
        sums.y += width * height * (top + height / 2);
        moments.set(owner, sums);
      }
      left += width;
    });
    top += height;
  });
  return moments;
}

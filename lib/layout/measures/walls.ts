import { roundOff } from "@/lib/common/numbers";
import type { FloorPlan } from "@/lib/record/floor-plan";
import { footprintsOf } from "../plan/footprints";
import { pairLookup } from "../plant/lookups";
import type { Measure } from "./measure";

export const wallCost: Measure = {
  title: "Wall cost",
  direction: "cost",
  description: "The length of wall between departments, times its height and its cost for a square unit.",
  needs: "the height and cost of the hall's walls",
  unit: ({ currency }) => currency,
  compute(plan, { hall }) {
    const costOfOneSide = hall.cellSize * hall.wallHeight * hall.wallCost;
    if (costOfOneSide <= 0) return null;
    const length = internalWalls(plan)
      .filter(({ alongWidth }) => alongWidth || hall.walls === "all")
      .reduce((sum, wall) => sum + wall.length, 0);
    return roundOff(length * costOfOneSide);
  },
};

export const adjacency: Measure = {
  title: "Points for good neighbours",
  direction: "benefit",
  description:
    "The adjacency score. Each two departments that share a wall add points by their letter, and a pair rated X takes points away.",
  needs: "the relationship chart",
  compute(plan, { relationships, closenessValues }) {
    if (relationships.length === 0) return null;
    const placed = footprintsOf(plan);
    if (relationships.some(({ from, to }) => !placed.has(from) || !placed.has(to))) return null;

    const closeness = pairLookup(relationships);
    const counted = new Map([...placed.keys()].map((code) => [code, new Set<string>()]));
    let score = 0;
    for (const { between } of internalWalls(plan)) {
      const [a, b] = between;
      if (counted.get(a)?.has(b)) continue;
      counted.get(a)?.add(b);
      counted.get(b)?.add(a);
      score += closenessValues[closeness(a, b) ?? closeness(b, a) ?? "U"];
    }
    return roundOff(score);
  },
};

interface Wall {
  between: [string, string];
  length: number;
  /** Whether it runs from top to bottom of the plan. */
  alongWidth: boolean;
}

/** Every cell edge that parts two departments. An edge against empty floor or the outside is not one. */
function internalWalls({ grid, columnWidths, rowHeights }: FloorPlan): Wall[] {
  const walls: Wall[] = [];
  grid.forEach((owners, row) => {
    const nextRow = grid[row + 1];
    owners.forEach((owner, column) => {
      if (owner === null) return;
      const right = owners[column + 1] ?? owner;
      const below = nextRow?.[column] ?? owner;
      if (right !== owner)
        walls.push({ between: [owner, right], length: rowHeights[row] ?? 0, alongWidth: true });
      if (below !== owner)
        walls.push({ between: [owner, below], length: columnWidths[column] ?? 0, alongWidth: false });
    });
  });
  return walls;
}

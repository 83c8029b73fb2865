import { UserError } from "@/lib/common/errors";
import { type Grid, packGrid } from "@/lib/record/floor-plan";
import type { CraftMode } from "@/lib/record/generators/craft-run";
import type { Plant } from "@/lib/record/plant";
import { handlingCost } from "../measures/costs";
import { evenPlan } from "../plan/grid";
import { floorOf } from "./floor";
import { freeFloorOfLayout, freeFloorOfPlant } from "./free-floor";
import { improve } from "./improve";
import { paint } from "./patch";
import { randomStarts } from "./starting-layouts";

interface CraftStep {
  grid: Grid;
  cost: number;
  /** The codes of the departments that moved to give this layout; none for the start. */
  exchanged: string[];
}

interface CraftOptions {
  mode: CraftMode;
  /** Called with the start, as iteration 0, and after each exchange. What it throws ends the run. */
  onProgress?: (progress: { iteration: number; cost: number }) => void;
}

/** CRAFT (Armour and Buffa, 1963): the start, and then the layout after each exchange, each cheaper than the last. */
export function runCraft(start: Grid, plant: Plant, { mode, onProgress }: CraftOptions): CraftStep[] {
  const floor = floorOf(start, plant);
  const steps: CraftStep[] = [];
  function record(grid: Grid, exchanged: string[]): void {
    const cost = handlingCost.compute(evenPlan(grid), plant) ?? 0;
    onProgress?.({ iteration: steps.length, cost });
    steps.push({ grid, cost, exchanged });
  }

  let grid = start;
  record(grid, []);
  for (const moved of improve(floor, mode)) {
    grid = paint(
      grid,
      moved.map(({ code, patch }) => [code, patch.cells]),
    );
    record(
      grid,
      moved.map(({ code }) => code),
    );
  }
  return steps;
}

interface CraftEnd {
  grid: Grid;
  cost: number;
  /** The first start that led here, counted from 1. */
  start: number;
  iterations: number;
}

interface ManyStartsOptions {
  mode: CraftMode;
  starts: number;
  seed: number;
  /** The first start. It also gives the floor to fill, the areas and the fixed departments' places. */
  base?: Grid;
  /** Called after each start, with the share done. What it throws ends the run. */
  onProgress?: (share: number) => void;
}

/** Where CRAFT ends from each of many random starts: the distinct layouts, cheapest first. */
export function runFromManyStarts(
  plant: Plant,
  { mode, starts, seed, base, onProgress }: ManyStartsOptions,
): CraftEnd[] {
  const nextStart = randomStarts(base ? freeFloorOfLayout(base, plant) : freeFloorOfPlant(plant), seed);
  // Holding a fixed department that has no place where it happened to fall helps nobody.
  const hasPlace = (code: string) =>
    base !== undefined || plant.hall.fixed.some((place) => place.code === code);
  const rules = {
    ...plant,
    departments: plant.departments.map((one) => ({ ...one, fixed: one.fixed && hasPlace(one.code) })),
  };

  const results = new Map<string, CraftEnd>();
  for (let start = 1; start <= starts; start++) {
    const first = start === 1 && base ? base : nextStart();
    if (first) {
      const result = { ...runToEnd(first, rules, mode), start };
      const key = keyOfMirrorImages(result.grid);
      if (!results.has(key)) results.set(key, result);
    }
    onProgress?.(start / starts);
  }
  if (results.size === 0) {
    throw new UserError(
      "invalid",
      "No start was found with every department in one piece. Draw one, or enlarge the hall.",
    );
  }
  return [...results.values()].sort((a, b) => a.cost - b.cost);
}

function runToEnd(start: Grid, plant: Plant, mode: CraftMode): Omit<CraftEnd, "start"> {
  const floor = floorOf(start, plant);
  const iterations = [...improve(floor, mode)].length;
  const grid = paint(
    start,
    floor.departments.map(({ code, patch }) => [code, patch.cells]),
  );
  return { grid, cost: handlingCost.compute(evenPlan(grid), plant) ?? 0, iterations };
}

function keyOfMirrorImages(grid: Grid): string {
  return [grid, grid.map((owners) => owners.toReversed())]
    .flatMap((image) => [image, image.toReversed()])
    .map((image) => JSON.stringify(packGrid(image)))
    .reduce((least, key) => (key < least ? key : least));
}

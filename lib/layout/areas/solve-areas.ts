import { Problem } from "@/lib/problem";
import { count } from "@/lib/wording";
import { anneal, ROUND } from "./annealing";
import type { AreaLayout, AreaProblem } from "./area-problem";
import { BestLayouts } from "./best-layouts";
import { Chance } from "./chance";
import { checkAreaProblem } from "./check-problem";
import { rectanglesIn } from "./placement";
import { siteOf } from "./site";
import { Walk } from "./walk";

export type { AreaLayout, AreaProblem, Rectangle } from "./area-problem";

export interface AreaSearch {
  seed: number;
  /** The search ends after this many, or when `shouldStop` says so. With neither, it takes a million. */
  steps?: number;
  /** Asked every few milliseconds at most. `cost` is the lowest so far: Infinity until a layout is feasible. */
  shouldStop?: (state: { steps: number; cost: number }) => boolean;
  /** How many layouts to return at most, none a mirror image or near copy of another. 1 by default. */
  keep?: number;
}

export interface AreaResult {
  /** Feasible layouts, the best first. There is at least one. */
  found: AreaLayout[];
  /** The same seed and this many steps give the same result. */
  steps: number;
}

const DEFAULT_STEPS = 1_000_000;
/** The best layout of each stretch of this many steps is a candidate for the result. */
const STRETCH = 16 * ROUND;

/** Lays out rectangles of given areas in a building, at the least weight × distance, by annealing a slicing tree. */
export function solveAreas(problem: AreaProblem, search: AreaSearch): AreaResult {
  checkAreaProblem(problem);
  const { seed, shouldStop, keep = 1, steps: mostSteps = shouldStop ? Infinity : DEFAULT_STEPS } = search;
  const site = siteOf(problem);
  const best = new BestLayouts(problem, Math.max(1, keep));
  const walk = new Walk(site, new Chance(seed));
  const schedule = anneal(walk, site);
  let [steps, cost, feasible] = [0, Infinity, 0];

  function collect(): void {
    if (walk.bestCost < best.bar) best.offer(rectanglesIn(walk.bestRooms, site));
    walk.bestCost = Infinity;
  }

  walk.restart();
  // A lone department has nowhere to go but its own room.
  while (walk.tree.leaves > 1 && steps < mostSteps) {
    schedule.next(feasible);
    const length = Math.min(ROUND, Math.ceil(mostSteps - steps));
    feasible = walk.take(length);
    steps += length;
    cost = Math.min(cost, walk.bestCost);
    if (steps % STRETCH === 0) collect();
    if (shouldStop?.({ steps, cost })) break;
  }
  collect();

  if (best.layouts.length === 0) {
    throw new Problem(
      "invalid",
      `No layout that keeps every department's shape within the limits was found in ${count(steps, "step")}. ` +
        "Loosen the limits, enlarge the building or search for longer.",
    );
  }
  return { found: best.layouts, steps };
}

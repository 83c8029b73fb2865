import { sum } from "@/lib/common/numbers";
import { seededRandom } from "@/lib/common/random";
import type { LayoutProblem } from "@/lib/record/generators/problem";
import { DEFAULT_KEEP } from "../search";
import { chosenLayouts } from "./distinct-layouts";
import type { Generated } from "./generated";

/** A lane is one thread's search of the whole problem. The first has the run's own seed. */
export function laneSeed(seed: number, lane: number): number {
  const random = seededRandom(seed);
  let drawn = seed;
  for (let at = 0; at < lane; at++) drawn = Math.floor(random() * 2 ** 31);
  return drawn;
}

/** One result from those of the lanes, in their order. With the seed, `laneSteps` reproduces it. */
export function mergeLanes(
  problem: LayoutProblem,
  lanes: Generated[],
  keep = DEFAULT_KEEP,
): Generated & { laneSteps: number[] } {
  const layouts = chosenLayouts(
    problem,
    lanes.flatMap((lane) => lane.layouts),
    keep,
  );
  // The working is about the best layout, so it comes from that one's lane.
  const leader = lanes.find((lane) => lane.layouts[0] === layouts[0])!;
  const laneSteps = lanes.map(({ steps }) => steps);
  return {
    ...leader,
    layouts,
    steps: sum(laneSteps),
    provedOptimal: lanes.some(({ provedOptimal }) => provedOptimal),
    laneSteps,
  };
}

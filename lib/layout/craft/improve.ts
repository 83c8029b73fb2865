import type { CraftMode } from "@/lib/record/generators/craft-run";
import { type Cycle, estimateExchanges } from "./estimates";
import { exchange } from "./exchange";
import { costOf, type Floor, type Placed } from "./floor";
import type { Numbering, Patch } from "./patch";

const PHASES: Record<CraftMode, (2 | 3)[]> = {
  "two-way": [2],
  "three-way": [3],
  "two-then-three": [2, 3],
  "three-then-two": [3, 2],
};

/** A saving below this share of the cost is rounding error. */
const NOISE = 1e-9;

type Exchange = (a: Patch, b: Patch) => [Patch, Patch] | null;

/** Runs CRAFT on the floor, changing it. Yields the departments that moved, after each exchange. */
export function* improve(floor: Floor, mode: CraftMode): Generator<Placed[]> {
  const swap = rememberedExchange(floor.numbering);
  for (const size of PHASES[mode]) {
    for (let moved; (moved = nextMove(floor, size, swap));) {
      for (const [department, patch] of moved) department.patch = patch;
      yield [...moved.keys()];
    }
  }
}

/** The exchange with the best estimate, among those that can be made and truly lower the cost. */
function nextMove(floor: Floor, size: 2 | 3, swap: Exchange): Map<Placed, Patch> | null {
  const cost = costOf(floor);
  const noise = Math.abs(cost) * NOISE;
  for (const { cycle } of estimateExchanges(floor, size, noise)) {
    for (const moved of waysToMake(cycle, swap)) if (costOf(floor, moved) < cost - noise) return moved;
  }
  return null;
}

/** Three move by two exchanges in a row, and any of them may be the first to go. */
function* waysToMake([a, b, c]: Cycle, swap: Exchange): Generator<Map<Placed, Patch>> {
  if (!c) {
    const swapped = swap(a.patch, b.patch);
    if (swapped) yield new Map<Placed, Patch>().set(a, swapped[0]).set(b, swapped[1]);
    return;
  }
  for (const [first, second, third] of [
    [a, b, c],
    [b, c, a],
    [c, a, b],
  ] as const) {
    const once = swap(first.patch, second.patch);
    const twice = once && swap(once[1], third.patch);
    if (twice) yield new Map<Placed, Patch>().set(first, once[0]).set(second, twice[0]).set(third, twice[1]);
  }
}

/** An exchange that promises much and fails is tried again at every iteration, until one of its departments moves. */
function rememberedExchange(numbering: Numbering): Exchange {
  const results = new WeakMap<Patch, WeakMap<Patch, ReturnType<Exchange>>>();
  return (a, b) => {
    const withA = results.get(a) ?? new WeakMap<Patch, ReturnType<Exchange>>();
    if (!withA.has(b)) results.set(a, withA.set(b, exchange(a, b, numbering)));
    return withA.get(b) ?? null;
  };
}

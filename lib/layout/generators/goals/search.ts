import { roundOff } from "@/lib/common/numbers";
import { seededRandom, shuffled } from "@/lib/common/random";
import type { GoalsProblem } from "@/lib/record/generators/problem";
import { DEFAULT_KEEP, type Search } from "../../search";
import { shapeKey } from "../distinct-layouts";
import { type Arrangement, planOf } from "../equal-locations/location-grid";
import { everyScore, freeParts, type PairScoring, scoreOf } from "../equal-locations/scoring";
import type { Pattern } from "./closeness";

export interface Run {
  constructed: Arrangement;
  swaps: Swap[];
  arrangement: Arrangement;
  objective: number;
}

/** There are only so many ways to break the ties. After this many runs with nothing new, the search ends. */
const PATIENCE = 1_000;
/** With the optimum in hand, only alternatives are left to find. */
const PATIENCE_ONCE_PROVED = 100;
/** Nine departments in nine locations. */
const MOST_COUNTED = 362_880;

/**
 * Constructs and improves, first with ties going to the first as in the paper, and then with ties broken at
 * random. A step is one search for a swap.
 */
export function searchRuns(
  problem: GoalsProblem,
  pattern: Pattern,
  { seed, steps: mostSteps = Infinity, shouldStop, keep = DEFAULT_KEEP }: Search,
): { runs: Run[]; steps: number; provedOptimal: boolean } {
  const optimum = everyScore(pattern.locationGrid, pattern.objective, MOST_COUNTED)?.reduce((a, b) =>
    Math.min(a, b),
  );
  const random = seededRandom(seed);
  let kept: (Run & { key: string })[] = [];
  let steps = 0;
  let stopped = false;

  function run(random?: () => number): Run {
    const constructed = construct(pattern, random);
    const swaps: Swap[] = [];
    let arrangement = constructed;
    for (;;) {
      const objective = roundOff(scoreOf(pattern.objective, arrangement));
      const cost = Math.min(objective, kept[0]?.objective ?? Infinity);
      stopped = steps >= mostSteps || (shouldStop?.({ steps, cost }) ?? false);
      if (!stopped) steps++;
      const swap = stopped ? null : bestSwap(pattern, arrangement, random);
      if (!swap) return { constructed, swaps, arrangement, objective };
      swaps.push(swap);
      arrangement = swapped(arrangement, swap);
    }
  }

  /** Whether it is good enough to keep, and new. */
  function offer(found: Run): boolean {
    // A run that was cut short is no alternative, unless it is the best there is.
    const bar = kept[stopped ? 0 : keep - 1]?.objective ?? Infinity;
    if (found.objective >= bar) return false;
    const key = shapeKey(planOf(problem, pattern.locationGrid, found.arrangement));
    if (kept.some((other) => other.key === key)) return false;
    kept = [...kept, { ...found, key }].sort((a, b) => a.objective - b.objective).slice(0, keep);
    return true;
  }

  const proved = () => optimum !== undefined && kept[0]!.objective <= roundOff(optimum) + pattern.tolerance;
  offer(run());
  for (let idle = 0; !stopped && idle < (proved() ? PATIENCE_ONCE_PROVED : PATIENCE);)
    idle = offer(run(random)) ? 0 : idle + 1;
  return { runs: kept, steps, provedOptimal: proved() };
}

/**
 * Departments by falling sum of desirable closeness, each into the best of the free locations with the highest sum
 * of actual closeness. Ties go to the first, or with `random` to any.
 */
function construct(pattern: Pattern, random?: () => number): Arrangement {
  const { locationGrid, difference, departmentSums, locationSums } = pattern;
  const byFalling = (sums: number[], items: number[]) =>
    (random ? shuffled(items, random) : items).toSorted((a, b) => sums[b]! - sums[a]!);
  const free = freeParts(locationGrid);
  const open = byFalling(locationSums, free.locations);
  const arrangement = locationGrid.fixed.map((location) => location ?? -1);
  const placed = [...arrangement.keys()].filter((department) => arrangement[department]! >= 0);

  for (const department of byFalling(departmentSums, free.departments)) {
    const wanted = difference.wanted[department]!;
    let [best, least] = [0, Infinity];
    for (let at = 0; at < open.length && locationSums[open[at]!] === locationSums[open[0]!]; at++) {
      const actual = difference.between[open[at]!]!;
      let added = 0;
      for (const other of placed) added += difference.pairCost(wanted[other]!, actual[arrangement[other]!]!);
      if (added < least - 1e-9) [best, least] = [at, added];
    }
    arrangement[department] = open.splice(best, 1)[0]!;
    placed.push(department);
  }
  return arrangement;
}

interface Swap {
  department: number;
  location: number;
  /** The department that is there now, or -1 if it is empty. */
  displaced: number;
}

/**
 * Holds either of a strained pair, and tries the other at each location nearer to it (farther, if they are too
 * close). Null if no such swap lowers the objective. Ties go to the first, or with `random` to any.
 */
function bestSwap(pattern: Pattern, arrangement: Arrangement, random?: () => number): Swap | null {
  const { locationGrid, distances, objective, tolerance } = pattern;
  const size = distances.length;
  const holders = new Int32Array(size).fill(-1);
  arrangement.forEach((location, department) => (holders[location] = department));
  const settled = new Uint8Array(size);
  for (const location of locationGrid.fixed) if (location !== null) settled[location] = 1;
  const tried = new Uint8Array(size * size);
  let best: Swap | null = null;
  let [least, ties] = [0, 0];

  function tryMoving(department: number, held: number, gap: number): void {
    const from = arrangement[department]!;
    if (settled[from]) return;
    const away = distances[arrangement[held]!]!;
    for (let location = 0; location < size; location++) {
      const displaced = holders[location]!;
      const rightWay = (away[from]! - away[location]!) * gap > 0;
      if (!rightWay || displaced === held || settled[location] || tried[from * size + location]) continue;
      tried[from * size + location] = tried[location * size + from] = 1;
      const change =
        moveChange(objective, arrangement, department, location, displaced) +
        (displaced < 0 ? 0 : moveChange(objective, arrangement, displaced, from, department));
      if (change < least - tolerance) [best, least, ties] = [{ department, location, displaced }, change, 1];
      else if (best && random && change <= least + tolerance && random() * ++ties < 1)
        best = { department, location, displaced };
    }
  }

  for (const { first, second, gap } of strainedPairs(pattern, arrangement)) {
    tryMoving(second, first, gap);
    tryMoving(first, second, gap);
  }
  return best;
}

export function swapped(arrangement: Arrangement, { department, location, displaced }: Swap): Arrangement {
  const moved = arrangement.with(department, location);
  return displaced < 0 ? moved : moved.with(displaced, arrangement[department]!);
}

/** Its distance from its partner in the swap stays the same. */
function moveChange(
  { wanted, between, pairCost }: PairScoring,
  arrangement: Arrangement,
  department: number,
  location: number,
  partner: number,
): number {
  const values = wanted[department]!;
  const before = between[arrangement[department]!]!;
  const after = between[location]!;
  let change = 0;
  for (let other = 0; other < arrangement.length; other++) {
    if (other === department || other === partner) continue;
    const at = arrangement[other]!;
    change += pairCost(values[other]!, after[at]!) - pairCost(values[other]!, before[at]!);
  }
  return change;
}

interface StrainedPair {
  first: number;
  second: number;
  /** Desirable less actual closeness: above 0 they are too far apart, and below 0 too close. */
  gap: number;
}

/** The pairs whose gap is beyond the mean of the gaps on its side of 0. Where those are all equal, all of them. */
export function strainedPairs(
  { difference: { wanted, between } }: Pattern,
  arrangement: Arrangement,
): StrainedPair[] {
  const [tooFar, tooClose]: [StrainedPair[], StrainedPair[]] = [[], []];
  for (let first = 0; first < arrangement.length; first++) {
    for (let second = first + 1; second < arrangement.length; second++) {
      const gap = wanted[first]![second]! - between[arrangement[first]!]![arrangement[second]!]!;
      if (gap !== 0) (gap > 0 ? tooFar : tooClose).push({ first, second, gap });
    }
  }
  return [...beyondMean(tooFar), ...beyondMean(tooClose)];
}

function beyondMean(pairs: StrainedPair[]): StrainedPair[] {
  const mean = pairs.reduce((total, { gap }) => total + Math.abs(gap), 0) / pairs.length;
  const beyond = pairs.filter(({ gap }) => Math.abs(gap) > mean + 1e-9);
  return beyond.length > 0 ? beyond : pairs;
}

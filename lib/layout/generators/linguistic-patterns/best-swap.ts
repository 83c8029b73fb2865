import type { Scoring } from "../parts/scoring";
import type { Placement } from "../parts/site";
import type { Pattern } from "./pattern";
import { strainedPairs } from "./strained-pairs";

export interface Swap {
  department: number;
  location: number;
  /** The department that is there now, or -1 if it is empty. */
  displaced: number;
}

/**
 * Holds either of a strained pair, and tries the other at each location nearer to it (farther, if they are too
 * close). Null if no such swap lowers the objective. Ties go to the first, or with `random` to any.
 */
export function bestSwap(pattern: Pattern, placement: Placement, random?: () => number): Swap | null {
  const { site, distances, objective, tolerance } = pattern;
  const size = distances.length;
  const holders = new Int32Array(size).fill(-1);
  placement.forEach((location, department) => (holders[location] = department));
  const settled = new Uint8Array(size);
  for (const location of site.fixed) if (location !== null) settled[location] = 1;
  const tried = new Uint8Array(size * size);
  let best: Swap | null = null;
  let [least, ties] = [0, 0];

  function tryMoving(department: number, held: number, gap: number): void {
    const from = placement[department]!;
    if (settled[from]) return;
    const away = distances[placement[held]!]!;
    for (let location = 0; location < size; location++) {
      const displaced = holders[location]!;
      const rightWay = (away[from]! - away[location]!) * gap > 0;
      if (!rightWay || displaced === held || settled[location] || tried[from * size + location]) continue;
      tried[from * size + location] = tried[location * size + from] = 1;
      const change =
        moveChange(objective, placement, department, location, displaced) +
        (displaced < 0 ? 0 : moveChange(objective, placement, displaced, from, department));
      if (change < least - tolerance) [best, least, ties] = [{ department, location, displaced }, change, 1];
      else if (best && random && change <= least + tolerance && random() * ++ties < 1)
        best = { department, location, displaced };
    }
  }

  for (const { first, second, gap } of strainedPairs(pattern, placement)) {
    tryMoving(second, first, gap);
    tryMoving(first, second, gap);
  }
  return best;
}

export function swapped(placement: Placement, { department, location, displaced }: Swap): Placement {
  const moved = placement.with(department, location);
  return displaced < 0 ? moved : moved.with(displaced, placement[department]!);
}

/** Its distance from its partner in the swap stays the same. */
function moveChange(
  { wanted, between, pairCost }: Scoring,
  placement: Placement,
  department: number,
  location: number,
  partner: number,
): number {
  const values = wanted[department]!;
  const before = between[placement[department]!]!;
  const after = between[location]!;
  let change = 0;
  for (let other = 0; other < placement.length; other++) {
    if (other === department || other === partner) continue;
    const at = placement[other]!;
    change += pairCost(values[other]!, after[at]!) - pairCost(values[other]!, before[at]!);
  }
  return change;
}

import { distanceBy } from "../distances";
import type { Site } from "./site";

/** What it costs to move a department one department's width from all its partners: the search's unit of cost. */
export interface Pulls {
  usual: number;
  /** That of the loosely tied departments, which settle last. */
  weak: number;
}

export function pullsOf({ areas, departments, firstPartner, weights, distance }: Site): Pulls {
  const side = Math.sqrt(areas.reduce((sum, area) => sum + area) / departments);
  const stride = distanceBy(distance, 1)({ x: 0, y: 0 }, { x: side, y: 0 });
  const pulls = areas
    .map((_, at) =>
      weights
        .subarray(firstPartner[at], firstPartner[at + 1])
        .reduce((sum, weight) => sum + stride * Math.abs(weight), 0),
    )
    .filter((pull) => pull > 0)
    .sort();
  if (pulls.length === 0) return { usual: 1, weak: 1 };
  const usual = pulls.reduce((sum, pull) => sum + pull) / pulls.length;
  return { usual, weak: Math.min(usual, 2 * pulls[pulls.length >> 2]!) };
}

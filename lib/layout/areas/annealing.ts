import { distanceBy } from "../distances";
import type { Site } from "./site";
import type { Walk } from "./walk";

export const ROUND = 256;

/** Cools the walk again and again, more slowly each time. Before every `ROUND` steps it yields, and is told how many were feasible. */
export function* anneal(walk: Walk, site: Site): Generator<void, never, number> {
  const side = Math.sqrt(site.areas.reduce((sum, area) => sum + area) / site.departments);
  const pull = site.weights.reduce((sum, weight) => sum + Math.abs(weight), 0) / site.departments;
  const scale = pull * distanceBy(site.distance, 1)({ x: 0, y: 0 }, { x: side, y: 0 }) || 1;
  for (
    let rounds = 20;
    ;
    rounds = Math.ceil(Math.min(rounds * 1.5, 25 * site.departments * site.departments))
  ) {
    walk.temperature = 0.5 * scale;
    walk.penalty = scale;
    for (let round = 0; round < rounds; round++) {
      const feasible = yield;
      walk.temperature *= 1 - 4.5 / rounds;
      const change = 1 + Math.min(0.3, 20 / rounds);
      walk.penalty =
        feasible < 0.3 * ROUND
          ? Math.min(walk.penalty * change, 1e3 * scale)
          : Math.max(walk.penalty / change, 1e-3 * scale);
    }
    walk.restart();
  }
}

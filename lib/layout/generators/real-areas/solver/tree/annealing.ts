import type { AreaModel } from "./model";
import type { TreeWalk } from "./walk";

/** A power of two, so that square roots alone give the fall in temperature from one stage to the next. */
export const STAGES = 32;
/** Then a few much colder stages close the last cracks. */
const QUENCHES = 2;

export interface Cooling {
  /** The first temperature, in usual units of cost. */
  heat: number;
  /** How many rounds a stage lasts. */
  rounds: number;
  /** The share of departments that may be misshapen at first. It falls to nearly none. */
  leniency: number;
}

/** Sets the walk's temperature and penalties, and yields it before each round of steps. */
export function* cool(walk: TreeWalk, { heat, rounds, leniency }: Cooling): Generator<TreeWalk, void> {
  const scale = costScaleOf(walk.model);
  const { placement } = walk;
  walk.temperature = heat * scale.usual;
  placement.setPenalties(() => 2 * scale.usual);
  walk.clashPenalty = scale.usual;
  let fall = (0.02 * scale.weak) / walk.temperature;
  for (let root = 1; root < STAGES; root *= 2) fall = Math.sqrt(fall);
  const pace = Math.min(1, 2.2 / Math.sqrt(rounds));

  for (let stage = 1; stage <= STAGES + QUENCHES; stage++) {
    const ahead = Math.max(0, 1 - stage / STAGES);
    const tolerated = 0.05 / placement.departments + leniency * ahead * ahead;
    for (let round = 0; round < rounds; round++) {
      yield walk;
      steerPenalties(walk, scale, tolerated, pace);
    }
    walk.temperature *= stage < STAGES ? fall : 0.15;
  }
}

/**
 * Each department's penalty rises while it, or too many of the others, are misshapen, and falls otherwise. With one
 * penalty for all, a single stubborn department would drive it so high that the rest could no longer move.
 */
function steerPenalties(walk: TreeWalk, { usual, weak }: CostScale, tolerated: number, pace: number): void {
  const { placement } = walk;
  function steered(penalty: number, atFault: number): number {
    const excess = pace * (atFault - tolerated);
    const next = excess > 0 ? penalty * (1 + excess) : penalty / (1 - excess);
    return Math.min(Math.max(next, 0.1 * weak), 1000 * usual);
  }
  const misshapen = placement.misshapen / placement.departments;
  placement.setPenalties((penalty, isMisshapen) =>
    steered(penalty, 0.4 * misshapen + (isMisshapen ? 0.6 : 0)),
  );
  walk.clashPenalty = steered(walk.clashPenalty, walk.clashes > 0 ? 0.3 : 0);
}

/** What it costs to move a department one department's width from all its partners: the search's unit of cost. */
interface CostScale {
  usual: number;
  /** That of the loosely tied departments, which settle last. */
  weak: number;
}

function costScaleOf({ areas, firstPartner, weights, site: { side, distance } }: AreaModel): CostScale {
  const stride = distance === "squared-euclidean" ? side * side : side;
  const scale = areas
    .map((_, at) =>
      weights
        .subarray(firstPartner[at], firstPartner[at + 1])
        .reduce((sum, weight) => sum + stride * Math.abs(weight), 0),
    )
    .filter((pull) => pull > 0)
    .sort();
  if (scale.length === 0) return { usual: 1, weak: 1 };
  const usual = scale.reduce((sum, pull) => sum + pull) / scale.length;
  return { usual, weak: Math.min(usual, 2 * scale[scale.length >> 2]!) };
}

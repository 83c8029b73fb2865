import { Annealing } from "./annealing";
import type { Budget } from "./budget";
import { descend } from "./descend";
import { tabuSearch } from "./tabu-search";
import type { Walk } from "./walk";

/** The annealing stage at which a child keeps its parents' outline. */
const WARM_STAGE = 5;
/** With less, tabu search goes in circles. */
const LEAST_TENURE = 15;
/** Of the leading improver's share of the work, so that none is ever written off. */
const LEAST_SHARE = 0.1;
/** Credited to each unseen, so that a few failures don't decide. */
const BENEFIT_OF_DOUBT = 0.3;

interface Improver {
  /** Takes the walk to a local optimum, in about `effort` work at most. */
  improve(effort: number): void;
  /** Lately: what it has brought, and at what work. */
  reward: number;
  work: number;
  /** The lowest goes next. */
  turn: number;
}

/**
 * Annealing is best on grids and sparse charts, tabu search on charts without structure, and many plain
 * descents where a few flows dwarf the rest. The work goes to whichever has been paying.
 */
export class Improvers {
  readonly all: [Improver, ...Improver[]];

  constructor(walk: Walk, random: () => number, budget: Budget) {
    const annealing = new Annealing(walk, random, budget);
    // Mostly short, which suits charts without structure, and now and then long, which suits grids.
    const tenure = () => LEAST_TENURE + walk.model.departments * random() * random();
    const improver = (search?: (effort: number) => void): Improver => ({
      improve(effort) {
        search?.(effort);
        descend(walk, budget);
      },
      reward: 0,
      work: 0,
      turn: 0,
    });
    this.all = [
      improver((effort) => annealing.run(0, 2 * effort)),
      improver((effort) => annealing.run(WARM_STAGE, effort)),
      improver((effort) => tabuSearch(walk, effort, tenure(), random, budget)),
      improver(),
    ];
  }

  next(): Improver {
    return this.all.reduce((first, other) => (other.turn < first.turn ? other : first));
  }

  /** Earlier rewards fade over about `memory` work. */
  record(improver: Improver, reward: number, work: number, effort: number, memory: number): void {
    const fade = memory / (memory + work);
    for (const each of this.all) {
      each.reward *= fade;
      each.work *= fade;
    }
    improver.reward += reward;
    improver.work += work;
    const yieldOf = (each: Improver) => (each.reward + BENEFIT_OF_DOUBT) / (each.work + effort);
    const standing = yieldOf(improver) / Math.max(...this.all.map(yieldOf));
    improver.turn += work / Math.max(LEAST_SHARE, standing * standing);
  }
}

import { BranchAndBound } from "./branch-and-bound";
import type { Budget } from "./budget";
import type { Finds } from "./finds";
import type { Model } from "./model";

/** A proof gets at most this many times the search's work, and starts once that looks enough. */
const LEAD = 4;
/** Of the search's work, for finding out whether a proof is in reach. */
const SCOUTING_SHARE = 0.02;
const MOST_DIVES = 100;
/** About 5 ms, which is always worth it. */
const SMALL_WORK = 5_000_000;

/** Tries to prove the best find optimal, but only with work that is likely to pay. */
export class Prover {
  private tree?: BranchAndBound;
  private readonly scout: BranchAndBound;
  private treeWork = 0;
  private scoutWork = 0;

  constructor(
    private readonly model: Model,
    private readonly finds: Finds,
    private readonly random: () => number,
    private readonly budget: Budget,
  ) {
    this.scout = new BranchAndBound(model, finds, budget, () => finds.bestCost);
  }

  /** A layout to start from. */
  guess(): Int32Array {
    return this.scout.guess();
  }

  /** Goes on with the proof as far as the search's work so far allows, and tells whether it is complete. */
  attempt(searchWork: number): boolean {
    const { model, finds, budget } = this;
    const reach = LEAD * searchWork + SMALL_WORK;
    const estimate = this.estimate(SCOUTING_SHARE * searchWork + SMALL_WORK / 100, reach);
    if (estimate > reach) return false;

    // A proof far over its estimate loses its lead.
    const allowed = Math.min(reach, LEAD * estimate + searchWork / 2 + SMALL_WORK);
    const before = budget.work;
    this.tree ??= new BranchAndBound(model, finds, budget, () => finds.bestCost);
    const proved = this.tree.run(before + allowed - this.treeWork);
    this.treeWork += budget.work - before;
    return proved;
  }

  /** The mean of a few dives, or Infinity if there is no work to spare for one. */
  private estimate(allowed: number, reach: number): number {
    const { budget } = this;
    const hopeless = MOST_DIVES * reach;
    let dives = 0;
    let total = 0;
    while (dives < MOST_DIVES && total <= hopeless && this.scoutWork < allowed && !budget.ended) {
      const before = budget.work;
      total += this.scout.estimateWork(this.random, hopeless);
      this.scoutWork += budget.work - before;
      dives++;
    }
    return dives === 0 ? Infinity : total / dives;
  }
}

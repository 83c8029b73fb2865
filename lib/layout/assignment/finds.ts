import { assignmentCost } from "./assignment-cost";
import { likeness } from "./likeness";
import type { Model } from "./model";
import type { Assignment, AssignmentProblem } from "./types";
import type { Walk } from "./walk";

/** With more departments, a layout one exchange away is a near copy. */
const FEW_DEPARTMENTS = 12;

/** The cheapest assignments met, no two of them alike, with their costs worked out afresh. */
export class Finds {
  list: Assignment[] = [];
  private readonly alike: (a: Assignment, b: Assignment) => boolean;

  constructor(
    private readonly problem: AssignmentProblem,
    private readonly model: Model,
    private readonly keep: number,
  ) {
    this.alike = keep === 1 ? () => true : likeness(problem, model.tolerance);
  }

  get bestCost(): number {
    return this.list[0]?.cost ?? Infinity;
  }

  /** Only what costs less than this can get in. */
  get entryCost(): number {
    return this.list[this.keep - 1]?.cost ?? Infinity;
  }

  assignmentAt(places: Int32Array): Assignment {
    const locations = this.model.locationsOf(places);
    return { locations, cost: assignmentCost(this.problem, locations) };
  }

  /**
   * On an easy problem every walk has the same best, so runners-up must come from where it ended, and from
   * around there. Returns the work done.
   */
  offerWalk(walk: Walk): number {
    const { departments, size } = this.model;
    let work = this.offer(walk.best, walk.bestCost);
    if (this.keep === 1) return work;
    if (walk.cost > walk.bestCost) work += this.offer(walk.places, walk.cost);
    if (departments > FEW_DEPARTMENTS) return work;
    for (let i = 0; i < departments; i++) {
      for (let j = i + 1; j < size; j++) {
        const cost = walk.cost + walk.change(i, j);
        if (cost < this.entryCost)
          work += this.offer(walk.places.with(i, walk.places[j]!).with(j, walk.places[i]!), cost);
      }
    }
    return work + walk.scanWork;
  }

  /** Returns the work done. */
  offer(places: Int32Array, roughCost: number): number {
    if (roughCost >= this.entryCost) return 0;
    const found = this.assignmentAt(places);
    const workEach = 500 + 4 * found.locations.length * found.locations.length;
    const better = this.list.filter(({ cost }) => cost <= found.cost);
    const copied = better.findIndex((other) => this.alike(found, other));
    if (copied >= 0) return workEach * (copied + 2);
    const worse = this.list.slice(better.length).filter((other) => !this.alike(found, other));
    this.list = [...better, found, ...worse].slice(0, this.keep);
    return workEach * this.list.length;
  }
}

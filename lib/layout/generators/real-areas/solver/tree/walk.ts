import type { Place } from "../problem";
import type { RandomDraws } from "../random-draws";
import { type Costs, costsFor } from "./costs";
import { growRandomTree, growTreeLike } from "./grow";
import type { AreaModel } from "./model";
import { randomMoves } from "./moves";
import { TreeLayout } from "./placement";
import { SlicingTree } from "./slicing-tree";

/** A move hardly ever saves more than this many temperatures, so one whose penalty needs more isn't even costed. */
const HOPE = 5;

/** A random walk among slicing trees by Metropolis's rule. It may pass through layouts that break rules, at a penalty. */
export class TreeWalk {
  temperature = 0;
  /** What a pair costs that clashes, and how many do. */
  clashPenalty = 0;
  clashes = 0;
  readonly placement: TreeLayout;

  /** Costs leave out what the free departments can't change. */
  private cost = 0;
  private recordCost = Infinity;
  private recentCost = Infinity;
  private readonly recent: Float64Array;
  private readonly recordState: Float64Array;
  private readonly tree: SlicingTree;
  private readonly record: SlicingTree;
  private readonly costs: Costs;
  private readonly move: () => void;

  /** It starts near the given places, or else at random. */
  constructor(
    readonly model: AreaModel,
    private readonly draws: RandomDraws,
    start?: Place[],
  ) {
    this.tree = new SlicingTree(model);
    this.record = new SlicingTree(model);
    this.placement = new TreeLayout(model, this.tree);
    this.costs = costsFor(model, this.placement);
    this.move = randomMoves(model, this.tree, this.placement, draws);
    this.recent = this.placement.state.slice();
    this.recordState = this.placement.state.slice();
    this.restart(start);
  }

  restart(start?: Place[]): void {
    if (start) growTreeLike(this.tree, this.model, start);
    else growRandomTree(this.tree, this.model, this.draws);
    this.jump();
  }

  /** Stays where it is if no layout has been feasible yet. */
  returnToRecord(): void {
    if (this.recordCost === Infinity) return;
    this.tree.copy(this.record);
    this.jump();
  }

  /** Where the walk is now, feasible or not. */
  get places(): Place[] {
    return this.placement.placesIn(this.placement.state);
  }

  /** The cheapest feasible layout so far. */
  get recordPlaces(): Place[] | null {
    return this.recordCost < Infinity ? this.placement.placesIn(this.recordState) : null;
  }

  /** The cheapest feasible layout since the last call, if there was any and it cost less than `bar`. */
  freshPlaces(bar: number): Place[] | null {
    const isWorthIt = this.recentCost < bar;
    this.recentCost = Infinity;
    return isWorthIt ? this.placement.placesIn(this.recent) : null;
  }

  take(steps: number): void {
    const { tree, placement, costs, draws, temperature, clashPenalty } = this;
    for (let step = 0; step < steps; step++) {
      this.move();
      tree.settle();
      const allowed = placement.penalty + clashPenalty * this.clashes + temperature * draws.exponential();
      const isLaid = placement.lay(allowed + HOPE * temperature);
      const cost = isLaid ? costs.after(this.cost, this.cost + allowed - placement.penalty) : Infinity;
      if (cost - this.cost + placement.penalty + clashPenalty * costs.clashes <= allowed) this.keep(cost);
      else {
        tree.undo();
        placement.undo();
      }
    }
  }

  private jump(): void {
    this.tree.settle();
    this.placement.lay(Infinity);
    this.keep(this.costs.total());
  }

  private keep(cost: number): void {
    this.tree.keep();
    this.placement.keep();
    this.costs.keep();
    this.cost = cost;
    this.clashes = this.costs.clashes;
    if (this.placement.misshapen + this.clashes > 0 || cost >= this.recentCost) return;
    this.recentCost = cost;
    this.recent.set(this.placement.state);
    if (cost >= this.recordCost) return;
    this.recordCost = cost;
    this.recordState.set(this.recent);
    this.record.copy(this.tree);
    this.record.keep();
  }
}

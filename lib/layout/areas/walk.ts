import type { Chance } from "./chance";
import { randomMoves } from "./moves";
import { PairCosts } from "./pair-costs";
import { Placement } from "./placement";
import { growRandomTree } from "./random-tree";
import type { Site } from "./site";
import { SlicingTree } from "./slicing-tree";

/** A move hardly ever saves more than this many temperatures, so one whose penalty needs more isn't even costed. */
const HOPE = 5;

/** A random walk among slicing trees by Metropolis's rule. It may pass through misshapen layouts, at a penalty. */
export class Walk {
  temperature = 0;
  /** The lowest cost of any feasible layout so far. */
  recordCost = Infinity;
  /** The cheapest feasible layout since `recentCost` was last set back to Infinity. */
  recentCost = Infinity;
  readonly recentRooms: Float64Array;
  readonly placement: Placement;

  private cost = 0;
  private readonly tree: SlicingTree;
  private readonly record: SlicingTree;
  private readonly costs: PairCosts;
  private readonly move: () => void;

  constructor(
    private readonly site: Site,
    private readonly chance: Chance,
  ) {
    this.tree = new SlicingTree(site);
    this.record = new SlicingTree(site);
    this.placement = new Placement(site, this.tree);
    this.costs = new PairCosts(site);
    this.move = randomMoves(site, this.tree, this.placement.rooms, chance);
    this.recentRooms = new Float64Array(4 * site.departments);
    this.restart();
  }

  restart(): void {
    growRandomTree(this.tree, this.site, this.chance);
    this.jump();
  }

  /** Stays where it is if no layout has been feasible yet. */
  returnToRecord(): void {
    if (this.recordCost === Infinity) return;
    this.tree.copy(this.record);
    this.jump();
  }

  take(steps: number): void {
    const { tree, placement, costs, chance, temperature } = this;
    for (let step = 0; step < steps; step++) {
      this.move();
      tree.settle();
      const allowed = placement.penalty + temperature * chance.exponential();
      const cost = placement.lay(allowed + HOPE * temperature) ? costs.after(placement, this.cost) : Infinity;
      if (cost - this.cost + placement.penalty <= allowed) this.keep(cost);
      else {
        tree.undo();
        placement.undo();
      }
    }
  }

  private jump(): void {
    this.tree.settle();
    this.placement.lay(Infinity);
    this.keep(this.costs.total(this.placement.centres));
  }

  private keep(cost: number): void {
    this.tree.keep();
    this.placement.keep();
    this.cost = cost;
    if (this.placement.misshapen > 0 || cost >= this.recentCost) return;
    this.recentCost = cost;
    this.recentRooms.set(this.placement.rooms.subarray(0, this.recentRooms.length));
    if (cost >= this.recordCost) return;
    this.recordCost = cost;
    this.record.copy(this.tree);
    this.record.keep();
  }
}

import type { Chance } from "./chance";
import { Moves } from "./moves";
import { PairCosts } from "./pair-costs";
import { Placement } from "./placement";
import { growRandomTree } from "./random-tree";
import type { Site } from "./site";
import { SlicingTree } from "./slicing-tree";

/** A random walk among slicing trees by Metropolis's rule. It may pass through misshapen layouts, at a penalty. */
export class Walk {
  temperature = 0;
  /** What a unit of misfit costs. */
  penalty = 0;
  cost = 0;
  /** The cheapest feasible layout since `bestCost` was last reset. */
  bestCost = Infinity;
  readonly bestRooms: Float64Array;

  readonly tree: SlicingTree;
  readonly placement: Placement;
  private readonly costs: PairCosts;
  private readonly moves: Moves;

  constructor(
    private readonly site: Site,
    private readonly chance: Chance,
  ) {
    this.tree = new SlicingTree(site);
    this.placement = new Placement(site, this.tree);
    this.costs = new PairCosts(site);
    this.moves = new Moves(site, this.tree, chance);
    this.bestRooms = new Float64Array(4 * site.departments);
  }

  restart(): void {
    growRandomTree(this.tree, this.site, this.chance);
    this.tree.settle();
    this.placement.lay(Infinity);
    this.keep(this.costs.total(this.placement.centres));
  }

  /** Answers how many of the steps ended on a feasible layout. */
  take(steps: number): number {
    const { tree, placement, costs, moves, chance, temperature, penalty } = this;
    let feasible = 0;
    for (let step = 0; step < steps; step++) {
      while (!moves.tryOne());
      tree.settle();
      const allowed = temperature * chance.exponential() + penalty * placement.misfit;
      let cost = Infinity;
      if (placement.lay((allowed + 10 * temperature) / penalty)) cost = costs.after(placement, this.cost);
      if (cost - this.cost + penalty * placement.misfit <= allowed) this.keep(cost);
      else {
        tree.undo();
        placement.undo();
      }
      if (placement.misfits === 0) feasible++;
    }
    return feasible;
  }

  private keep(cost: number): void {
    this.tree.keep();
    this.placement.keep();
    this.cost = cost;
    if (this.placement.misfits > 0 || cost >= this.bestCost) return;
    this.bestCost = cost;
    this.bestRooms.set(this.placement.rooms.subarray(0, this.bestRooms.length));
  }
}

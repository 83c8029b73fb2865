import type { Chance } from "./chance";
import type { Site } from "./site";
import { NONE, SIDE_BY_SIDE, type SlicingTree } from "./slicing-tree";

/** Draws the nodes for a move. Moves between neighbours, or toward a partner, succeed far more often than blind ones. */
export class Picker {
  constructor(
    private readonly site: Site,
    private readonly tree: SlicingTree,
    private readonly rooms: Float64Array,
    private readonly chance: Chance,
  ) {}

  node(): number {
    return this.chance.below(this.tree.nodes);
  }

  leaf(): number {
    return this.chance.below(this.tree.leaves);
  }

  department(): number {
    return this.chance.below(this.site.departments);
  }

  gap(): number {
    return this.site.departments + this.chance.below(this.site.gaps);
  }

  cut(): number {
    return this.tree.leaves + this.chance.below(this.tree.leaves - 1);
  }

  /** A department that has a weight with this one, or NONE. */
  partner(department: number): number {
    const { firstPartner, partners } = this.site;
    const first = firstPartner[department]!;
    const count = firstPartner[department + 1]! - first;
    return count === 0 ? NONE : partners[first + this.chance.below(count)]!;
  }

  /** Mostly the node itself, and now and then a part that holds it. */
  around(node: number): number {
    const { tree, chance } = this;
    while (node !== NONE && node !== tree.root && chance.below(3) === 0) node = tree.parent[node]!;
    return node;
  }

  /** A node a few steps away in the tree. */
  relative(node: number): number {
    const { tree, chance } = this;
    if (node === tree.root) return NONE;
    do node = tree.parent[node]!;
    while (node !== tree.root && chance.below(2) === 0);
    while (node >= tree.leaves && chance.below(4) > 0)
      node = (chance.below(2) ? tree.first : tree.second)[node]!;
    return node;
  }

  /** A part just beyond one of a node's walls, of about the size of `like`, or else a leaf. NONE outside the building. */
  beside(node: number, like = NONE): number {
    if (node === NONE) return NONE;
    const { rooms, chance, site } = this;
    const side = chance.below(4);
    const along = chance.share();
    const beyond = side < 2 ? -0.05 : 1.05;
    const x = rooms[4 * node]! + rooms[4 * node + 2]! * (side & 1 ? along : beyond);
    const y = rooms[4 * node + 1]! + rooms[4 * node + 3]! * (side & 1 ? beyond : along);
    return x < 0 || y < 0 || x > site.width || y > site.height ? NONE : this.partAt(x, y, like);
  }

  /** A part anywhere, of about the size of `like`. */
  anywhere(like: number): number {
    return this.partAt(this.chance.share() * this.site.width, this.chance.share() * this.site.height, like);
  }

  isWide(node: number): boolean {
    return this.rooms[4 * node + 2]! > this.rooms[4 * node + 3]!;
  }

  private partAt(x: number, y: number, like: number): number {
    const { tree, rooms } = this;
    const floor = like === NONE ? 0 : this.floorOf(like);
    let node = tree.root;
    while (node >= tree.leaves) {
      const second = tree.second[node]!;
      const inFirst =
        tree.direction[node] === SIDE_BY_SIDE ? x < rooms[4 * second]! : y < rooms[4 * second + 1]!;
      const part = inFirst ? tree.first[node]! : second;
      if (this.floorOf(part) * this.floorOf(node) < floor * floor) break;
      node = part;
    }
    return node;
  }

  private floorOf(node: number): number {
    return this.rooms[4 * node + 2]! * this.rooms[4 * node + 3]!;
  }
}

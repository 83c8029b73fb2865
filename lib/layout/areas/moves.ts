import type { Chance } from "./chance";
import type { Site } from "./site";
import { NONE, type SlicingTree } from "./slicing-tree";

/** The small changes to a slicing tree that the search tries. Each answers false if it found nothing to change. */
export class Moves {
  constructor(
    private readonly site: Site,
    private readonly tree: SlicingTree,
    private readonly chance: Chance,
  ) {}

  tryOne(): boolean {
    const { chance, tree, site } = this;
    const pick = chance.below(site.gaps > 1 ? 115 : 100);
    if (pick < 20) return this.swap(chance.below(tree.leaves), chance.below(tree.leaves));
    if (pick < 35) return this.swap(chance.below(tree.nodes), chance.below(tree.nodes));
    if (pick < 75) return this.graft(chance.below(tree.nodes), chance.below(tree.nodes));
    if (pick >= 100) return this.shiftSpare();
    const cut = tree.leaves + chance.below(tree.leaves - 1);
    if (pick < 85) return this.regroup(cut);
    if (pick < 93) this.turn(cut, chance.below(4) & 1, 1 + chance.below(3));
    else if (pick < 96)
      tree.join(cut, tree.second[cut]!, tree.first[cut]!, tree.direction[cut]! ^ chance.below(2));
    else tree.join(cut, tree.first[cut]!, tree.second[cut]!, tree.direction[cut]! ^ 1);
    return true;
  }

  private swap(a: number, b: number): boolean {
    const { tree } = this;
    if (tree.holds(a, b) || tree.holds(b, a)) return false;
    const cutA = tree.parent[a]!;
    const cutB = tree.parent[b]!;
    if (cutA === cutB) tree.join(cutA, tree.second[cutA]!, tree.first[cutA]!, tree.direction[cutA]!);
    else {
      this.rehang(cutA, a, b);
      this.rehang(cutB, b, a);
    }
    return true;
  }

  private rehang(cut: number, old: number, node: number): void {
    const { tree } = this;
    if (tree.first[cut] === old) tree.join(cut, node, tree.second[cut]!, tree.direction[cut]!);
    else tree.join(cut, tree.first[cut]!, node, tree.direction[cut]!);
  }

  /** Takes `node` out, and puts it on one of the four sides of `target`. */
  private graft(node: number, target: number): boolean {
    const { tree } = this;
    const cut = tree.parent[node]!;
    if (target === cut || tree.holds(node, target)) return false;
    tree.replace(cut, tree.sibling(node));
    tree.replace(target, cut);
    const side = this.chance.below(4);
    if (side & 2) tree.join(cut, target, node, side & 1);
    else tree.join(cut, node, target, side & 1);
    return true;
  }

  /** (a b) c becomes a (b c), or the reverse. */
  private regroup(cut: number): boolean {
    const { tree } = this;
    const top = tree.parent[cut]!;
    if (top === NONE) return false;
    const a = tree.first[cut]!;
    const b = tree.second[cut]!;
    const c = tree.sibling(cut);
    const inner = tree.direction[cut]!;
    const outer = tree.direction[top]!;
    if (tree.first[top] === cut) {
      tree.join(cut, b, c, outer);
      tree.join(top, a, cut, inner);
    } else {
      tree.join(cut, c, a, outer);
      tree.join(top, cut, b, inner);
    }
    return true;
  }

  /** Mirrors a part in the directions whose bits are set in `mirrors`, and with `transpose` swaps across for down. */
  private turn(node: number, transpose: number, mirrors: number): void {
    const { tree } = this;
    if (node < tree.leaves) return;
    const a = tree.first[node]!;
    const b = tree.second[node]!;
    const direction = tree.direction[node]!;
    if ((mirrors >> direction) & 1) tree.join(node, b, a, direction ^ transpose);
    else tree.join(node, a, b, direction ^ transpose);
    this.turn(a, transpose, mirrors);
    this.turn(b, transpose, mirrors);
  }

  private shiftSpare(): boolean {
    const { tree, site, chance } = this;
    const from = site.departments + chance.below(site.gaps);
    const to = site.departments + chance.below(site.gaps);
    const claim = tree.spare[from]!;
    if (from === to || claim === 0) return false;
    const share = chance.share();
    const amount = chance.below(5) === 0 ? claim : claim * share * share;
    tree.setSpare(from, claim - amount);
    tree.setSpare(to, tree.spare[to]! + amount);
    return true;
  }
}

import type { Chance } from "./chance";
import type { Site } from "./site";
import { SIDE_BY_SIDE, type SlicingTree, STACKED } from "./slicing-tree";

/** Shuffles the leaves, then halves them again and again across the longer side, which gives squarish rooms. */
export function growRandomTree(tree: SlicingTree, site: Site, chance: Chance): void {
  const order: number[] = [];
  for (let leaf = 0; leaf < tree.leaves; leaf++) order.splice(chance.below(leaf + 1), 0, leaf);

  const spareFloor = site.width * site.height - site.areas.reduce((sum, area) => sum + area);
  for (let gap = site.departments; gap < tree.leaves; gap++) tree.setSpare(gap, spareFloor / site.gaps);
  const floorOf = (leaves: number[]) =>
    leaves.reduce((sum, leaf) => sum + (site.areas[leaf] ?? spareFloor / site.gaps), 0);
  let nextCut = tree.leaves;

  function grow(leaves: number[], width: number, height: number): number {
    if (leaves.length === 1) return leaves[0]!;
    const floor = floorOf(leaves);
    let taken = 1;
    while (taken < leaves.length - 1 && floorOf(leaves.slice(0, taken + 1)) <= 0.6 * floor) taken++;
    const share = floorOf(leaves.slice(0, taken)) / floor;
    const beside = width > height;
    const part = (some: number[], size: number) =>
      beside ? grow(some, width * size, height) : grow(some, width, height * size);
    const cut = nextCut++;
    tree.join(
      cut,
      part(leaves.slice(0, taken), share),
      part(leaves.slice(taken), 1 - share),
      beside ? SIDE_BY_SIDE : STACKED,
    );
    return cut;
  }

  tree.setRoot(grow(order, site.width, site.height));
}

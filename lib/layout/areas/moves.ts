import type { Chance } from "./chance";
import { Picker } from "./picker";
import type { Site } from "./site";
import type { SlicingTree } from "./slicing-tree";
import { cross, graft, regroup, reverse, shiftSpare, swap, TRANSPOSE, turn } from "./tree-edits";

/** Returns a function that makes one small random change to the tree, as a trial. `rooms` say where its nodes lie. */
export function randomMoves(site: Site, tree: SlicingTree, rooms: Float64Array, chance: Chance): () => void {
  const pick = new Picker(site, tree, rooms, chance);
  const put = (node: number, target: number) => graft(tree, node, target, chance.below(4));

  /** A wide part that moves into a tall room is turned to suit it. */
  function swapToSuit(a: number, b: number): boolean {
    if (!swap(tree, a, b)) return false;
    const transpose = pick.isWide(a) === pick.isWide(b) ? 0 : TRANSPOSE;
    turn(tree, a, transpose + chance.below(4));
    turn(tree, b, transpose + chance.below(4));
    return true;
  }

  function swapLeafWithNeighbour(): boolean {
    const leaf = pick.leaf();
    return swap(tree, leaf, pick.beside(leaf));
  }

  function swapWithNeighbour(): boolean {
    const node = pick.node();
    return swapToSuit(node, pick.beside(node, node));
  }

  function swapWithLike(): boolean {
    const node = pick.node();
    return swapToSuit(node, pick.anywhere(node));
  }

  function swapTowardPartner(): boolean {
    const department = pick.department();
    const node = pick.around(department);
    return swapToSuit(node, pick.beside(pick.partner(department), node));
  }

  function putByNeighbour(): boolean {
    const node = pick.node();
    return put(node, pick.around(pick.beside(node)));
  }

  function putByRelative(): boolean {
    const node = pick.node();
    return put(node, pick.relative(node));
  }

  function putByPartner(): boolean {
    const department = pick.department();
    return put(pick.around(department), pick.around(pick.partner(department)));
  }

  function turnCut(): boolean {
    const cut = pick.cut();
    return graft(tree, tree.first[cut]!, tree.second[cut]!, 1 - tree.direction[cut]! + 2 * chance.below(2));
  }

  /** Mostly a little, to trim a gap's size; at times all, to close it. */
  function shiftSomeSpare(): boolean {
    const share = chance.below(5) === 0 ? 1 : chance.share();
    return shiftSpare(tree, pick.gap(), pick.gap(), share * share);
  }

  const mix: [cards: number, move: () => boolean][] = [
    [5, () => swap(tree, pick.leaf(), pick.leaf())],
    [10, swapLeafWithNeighbour],
    [15, swapWithNeighbour],
    [3, swapWithLike],
    [8, swapTowardPartner],
    [4, () => put(pick.node(), pick.node())],
    [14, putByNeighbour],
    [10, putByRelative],
    [10, putByPartner],
    [10, () => regroup(tree, pick.cut())],
    [6, () => cross(tree, pick.cut())],
    [5, () => turn(tree, pick.cut(), 1 + chance.below(7))],
    [4, () => reverse(tree, pick.cut())],
    [3, turnCut],
    [site.gaps > 1 ? 8 : 0, shiftSomeSpare],
  ];
  const deck = mix.flatMap(([cards, move]) => Array.from({ length: cards }, () => move));

  return () => {
    while (!deck[chance.below(deck.length)]!());
  };
}

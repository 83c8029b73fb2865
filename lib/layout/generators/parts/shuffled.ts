import { shuffle } from "../../assignment/shuffle";

export function shuffled<Item>(items: Item[], random: () => number): Item[] {
  return shuffle([...items.keys()], random).map((at) => items[at]!);
}

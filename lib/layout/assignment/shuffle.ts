/** In place. */
export function shuffle<Items extends Int32Array | number[]>(items: Items, random: () => number): Items {
  for (let at = items.length - 1; at > 0; at--) {
    const other = Math.floor(random() * (at + 1));
    const item = items[at]!;
    items[at] = items[other]!;
    items[other] = item;
  }
  return items;
}

export function randomPlaces(size: number, random: () => number): Int32Array {
  return shuffle(
    new Int32Array(size).map((_, at) => at),
    random,
  );
}

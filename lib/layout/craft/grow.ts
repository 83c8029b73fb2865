import type { Frame } from "./patch";

/**
 * Takes up to `size` cells in one piece: the seed, and then always the neighbour of lowest rank.
 * `ranks` holds the cells that may be taken.
 */
export function grow(
  seed: number,
  size: number,
  ranks: ReadonlyMap<number, number>,
  { stride }: Frame,
): number[] {
  const taken: number[] = [];
  const reached = new Set([seed]);
  // Sorted, with the lowest rank last. It is only as long as the piece's edge.
  const edge = [{ cell: seed, rank: 0 }];
  for (let next = edge.pop(); next && taken.length < size; next = edge.pop()) {
    taken.push(next.cell);
    for (const cell of [next.cell - stride, next.cell - 1, next.cell + 1, next.cell + stride]) {
      const rank = ranks.get(cell);
      if (rank === undefined || reached.has(cell)) continue;
      reached.add(cell);
      edge.splice(edge.findLastIndex((other) => other.rank > rank) + 1, 0, { cell, rank });
    }
  }
  return taken;
}

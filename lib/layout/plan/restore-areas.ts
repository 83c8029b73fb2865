import type { Grid } from "@/lib/record/floor-plan";

type Owner = string | null;

/** A cell that a wall runs through, and how much of it lies with each owner. */
export interface SharedCell {
  row: number;
  column: number;
  shares: Map<Owner, number>;
}

interface Handover {
  cell: SharedCell;
  from: Owner;
  to: Owner;
}

/** Clockwise from above, so that every other one shares an edge with the cell. */
const AROUND = [
  [-1, 0],
  [-1, 1],
  [0, 1],
  [1, 1],
  [1, 0],
  [1, -1],
  [0, -1],
  [-1, -1],
] as const;

/**
 * Hands shared cells between their owners until each department has its area, as far as that can be done with
 * none falling apart. `cellsOver` is how many cells each has too many, or below 0, too few.
 */
export function restoreAreas(start: Grid, shared: SharedCell[], cellsOver: Map<string, number>): Grid {
  const grid = start.map((owners) => [...owners]);
  const over = new Map<Owner, number>(cellsOver);
  const overOf = (owner: Owner) => over.get(owner) ?? 0;
  const cellsOf = new Map<Owner, SharedCell[]>();
  for (const cell of shared) {
    for (const owner of cell.shares.keys()) {
      if (!cellsOf.has(owner)) cellsOf.set(owner, []);
      cellsOf.get(owner)!.push(cell);
    }
  }

  /** The best cell that `owner` can give to each neighbour, or take from it. */
  function handovers(owner: Owner, gives: boolean): Map<Owner, Handover> {
    const best = new Map<Owner, Handover & { merit: number }>();
    for (const cell of cellsOf.get(owner) ?? []) {
      const from = grid[cell.row]![cell.column] ?? null;
      if ((from === owner) !== gives) continue;
      for (const to of gives ? cell.shares.keys() : [owner]) {
        const merit = to === from ? 0 : meritOf(grid, { cell, from, to });
        const other = gives ? to : from;
        if (merit > (best.get(other)?.merit ?? 0)) best.set(other, { cell, from, to, merit });
      }
    }
    return best;
  }

  /** The shortest chain of neighbours to one that is out the other way, or else to empty floor. */
  function chainFrom(code: string): Handover[] | undefined {
    const sign = Math.sign(overOf(code));
    const chains = new Map<Owner, Handover[]>([[code, []]]);
    // The map grows while it is walked, and so serves as the queue.
    for (const [owner, chain] of chains) {
      if (owner === null) continue;
      if (overOf(owner) * sign < 0) return chain;
      for (const [other, handover] of handovers(owner, sign > 0)) {
        if (!chains.has(other)) chains.set(other, [...chain, handover]);
      }
    }
    return chains.get(null);
  }

  function handOver({ cell, from, to }: Handover): void {
    grid[cell.row]![cell.column] = to;
    over.set(from, overOf(from) - 1).set(to, overOf(to) + 1);
  }

  /** A link that an earlier one has spoilt ends the chain. The misfit has then moved on, and hasn't grown. */
  function mend(code: string): boolean {
    const chain = overOf(code) === 0 ? undefined : chainFrom(code);
    for (const link of chain ?? []) {
      if (meritOf(grid, link) === 0) break;
      handOver(link);
    }
    return chain !== undefined;
  }

  // Bounded, since a misfit that only moves on could go round for ever.
  let mended = true;
  for (let pass = 0; mended && pass < shared.length; pass++)
    mended = [...cellsOver.keys()].map(mend).includes(true);
  return grid;
}

/** 0 if it can't be made. Otherwise highest in the taker's inner corners, which gives a wall one step and no teeth. */
function meritOf(grid: Grid, { cell: { row, column, shares }, from, to }: Handover): number {
  if (grid[row]![column] !== from) return 0;
  const around = AROUND.map(([down, across]) => grid[row + down]?.[column + across]);
  const edgesWith = (owner: Owner) => around.filter((other, at) => at % 2 === 0 && other === owner).length;
  // The giver stays in one piece if its cells beside this one are joined round the corners.
  const joins = [0, 2, 4, 6].filter((at) => [0, 1, 2].every((on) => around[(at + on) % 8] === from)).length;
  if (from !== null && edgesWith(from) - joins !== 1) return 0;
  if (to !== null && edgesWith(to) === 0) return 0;
  return 4 + edgesWith(to) - edgesWith(from) + shares.get(to)!;
}

import type { FloorPlan } from "@/lib/record/floor-plan";
import { gridLines } from "../plan/footprints";

/** From this share of the floor in common, two layouts are near copies: one exchange among eight equal departments. */
export const NEAR_COPY = 0.74;

/** A power of two, so that no point falls on a wall of an even grid and tells a plan from its mirror image. */
const SIDE = 64;
const LAST = SIDE - 1;

/** Who owns each of 64 × 64 points spread over the floor that a plan uses. 0 is nobody. */
interface Sample {
  owners: Uint16Array;
  /** Width over height. */
  aspect: number;
}

export interface Likeness {
  /** Of the floor that either plan uses, the share that has the same department in both. */
  share: number;
  /** What must be done to one plan for that. */
  by: "nothing" | "mirror" | "rotation";
}

/** Each as the place of its first point, and the strides of a row and of a column. */
const MOVES = [
  { by: "nothing", turns: false, first: 0, down: SIDE, across: 1 },
  { by: "mirror", turns: false, first: LAST, down: SIDE, across: -1 },
  { by: "mirror", turns: false, first: LAST * SIDE, down: -SIDE, across: 1 },
  { by: "rotation", turns: false, first: LAST * SIDE + LAST, down: -SIDE, across: -1 },
  { by: "rotation", turns: true, first: LAST, down: -1, across: SIDE },
  { by: "rotation", turns: true, first: LAST * SIDE, down: 1, across: -SIDE },
  { by: "mirror", turns: true, first: 0, down: 1, across: SIDE },
  { by: "mirror", turns: true, first: LAST * SIDE + LAST, down: -1, across: -SIDE },
] as const;

/** A plan that would have to be stretched by more than this to lie on its side is another plan. */
const MOST_STRETCH = 1.25;

/** Samples can be compared only with others from the same sampler, which numbers the departments. */
export function planSampler(): (plan: FloorPlan) => Sample {
  const numbers = new Map<string | null, number>([[null, 0]]);
  return ({ grid, columnWidths, rowHeights }) => {
    const down = spread(rowHeights, (row) => grid[row]!.some((owner) => owner !== null));
    const across = spread(columnWidths, (column) => grid.some((row) => row[column] !== null));
    const owners = new Uint16Array(SIDE * SIDE);
    for (let at = 0; at < owners.length; at++) {
      const owner = grid[down.cells[Math.floor(at / SIDE)]!]?.[across.cells[at % SIDE]!] ?? null;
      if (!numbers.has(owner)) numbers.set(owner, numbers.size);
      owners[at] = numbers.get(owner)!;
    }
    return { owners, aspect: across.length / down.length };
  };
}

/** Empty margins are left off, so that a layout shifted along the hall is still the same layout. */
function spread(sizes: number[], isUsed: (at: number) => boolean) {
  const lines = gridLines(sizes);
  const used = [...sizes.keys()].filter(isUsed);
  const start = lines[used[0] ?? 0]!;
  const length = lines[(used.at(-1) ?? sizes.length - 1) + 1]! - start;
  const cells = Array.from({ length: SIDE }, (_, at) =>
    lines.findLastIndex((line) => line <= start + (length * (at + 0.5)) / SIDE),
  );
  return { cells, length };
}

/** How alike two plans are when one is mirrored or turned to fit the other best. */
export function likeness(a: Sample, b: Sample): Likeness {
  const canTurn = Math.abs(Math.log(a.aspect * b.aspect)) <= Math.log(MOST_STRETCH);
  let best: Likeness = { share: 0, by: "nothing" };
  for (const { by, turns, first, down, across } of MOVES) {
    if (turns && !canTurn) continue;
    let [same, used] = [0, 0];
    for (let row = 0, at = 0; row < SIDE; row++) {
      for (let column = 0; column < SIDE; column++, at++) {
        const own = a.owners[at]!;
        const other = b.owners[first + row * down + column * across]!;
        if (own === 0 && other === 0) continue;
        used++;
        if (own === other) same++;
      }
    }
    const share = used > 0 ? same / used : 1;
    if (share > best.share) best = { share, by };
  }
  return best;
}

/** Up to `size` of some layouts that come best first, in that order. A near copy gets only a place that is left over. */
export function mostVaried<Layout extends FloorPlan>(layouts: Layout[], size: number): Layout[] {
  const sample = planSampler();
  const chosen = new Set<Layout>();
  const samples: Sample[] = [];
  for (const layout of layouts) {
    const own = sample(layout);
    if (chosen.size === size || samples.some((other) => likeness(own, other).share >= NEAR_COPY)) continue;
    chosen.add(layout);
    samples.push(own);
  }
  for (const layout of layouts) if (chosen.size < size) chosen.add(layout);
  return layouts.filter((layout) => chosen.has(layout));
}

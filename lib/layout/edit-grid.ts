import { exchange } from "./craft/exchange";
import { frameOf, paint, patchesOf } from "./craft/patch";
import type { Grid } from "./floor-plan";

/** CRAFT's exchange of two departments: each keeps its area and is in one piece. Null if that can't be. */
export function swapDepartments(grid: Grid, a: string, b: string): Grid | null {
  const patches = patchesOf(grid);
  const [first, second] = [patches.get(a), patches.get(b)];
  const swapped = first && second && a !== b && exchange(first, second, frameOf(grid));
  if (!swapped) return null;
  return paint(grid, [
    [a, swapped[0].cells],
    [b, swapped[1].cells],
  ]);
}

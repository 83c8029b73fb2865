import { transpose } from "@/lib/common/numbers";
import type { FloorPlan } from "@/lib/record/floor-plan";
import type { LayoutProblem } from "@/lib/record/generators/problem";
import type { LayoutScores } from "@/lib/record/generators/run";
import { ladderOf } from "./real-areas/moving";

export const isLadder = (problem: LayoutProblem) => "ladder" in problem && problem.ladder === true;

/** Those that answer a problem: the best that differ, or the rungs of its ladder. */
export function chosenLayouts<Layout extends FloorPlan & LayoutScores>(
  problem: LayoutProblem,
  layouts: Layout[],
  keep: number,
): Layout[] {
  return isLadder(problem) ? ladderOf(layouts, keep) : distinctLayouts(layouts, keep);
}

/** The best `keep`, with no mirror image, turn or shift of a better one. Of equals, the earlier comes first. */
function distinctLayouts<Layout extends FloorPlan & { objective: number }>(
  layouts: Layout[],
  keep: number,
): Layout[] {
  const kept = new Map<string, Layout>();
  for (const layout of layouts.toSorted((a, b) => a.objective - b.objective)) {
    if (kept.size === keep) break;
    const key = shapeKey(layout);
    if (!kept.has(key)) kept.set(key, layout);
  }
  return [...kept.values()];
}

/** The same for a plan however it is mirrored, turned or shifted. */
export function shapeKey(plan: FloorPlan): string {
  let view = trimRows(flip(trimRows(plan)));
  const keys: string[] = [];
  // Two reflections make a quarter turn, so taking them by turns visits all eight views.
  for (let step = 0; step < 8; step++) {
    const sizes = [view.columnWidths, view.rowHeights].map((list) => list.map((size) => size.toPrecision(6)));
    keys.push(JSON.stringify([view.grid, sizes]));
    view = step % 2 === 0 ? flip(view) : upsideDown(view);
  }
  return keys.sort()[0]!;
}

function flip({ grid, columnWidths, rowHeights }: FloorPlan): FloorPlan {
  return { grid: transpose(grid), columnWidths: rowHeights, rowHeights: columnWidths };
}

function upsideDown({ grid, columnWidths, rowHeights }: FloorPlan): FloorPlan {
  return { grid: grid.toReversed(), columnWidths, rowHeights: rowHeights.toReversed() };
}

function trimRows({ grid, columnWidths, rowHeights }: FloorPlan): FloorPlan {
  const used = grid.map((owners) => owners.some((owner) => owner !== null));
  const [start, end] = [used.indexOf(true), used.lastIndexOf(true) + 1];
  return { grid: grid.slice(start, end), columnWidths, rowHeights: rowHeights.slice(start, end) };
}

import type { LayoutScores } from "@/lib/record/generators/run";

/** The figures of a layout that was made with today's in view. */
export const MOVING = { cost: "Cost of moving", count: "Departments moved", saving: "Saving" } as const;

export const figureOf = ({ figures }: LayoutScores, name: string) =>
  figures.findLast((figure) => figure.name === name)?.value ?? null;

/**
 * Up to `keep` rungs of the ladder from moving least to saving most, the cheapest to run first. No other layout matches
 * one on both counts. It drops first those that add least to their neighbours.
 */
export function ladderOf<Layout extends LayoutScores>(layouts: Layout[], keep: number): Layout[] {
  const moving = (layout: Layout) => figureOf(layout, MOVING.cost) ?? 0;
  const rungs: Layout[] = [];
  for (const layout of layouts.toSorted((a, b) => a.objective - b.objective || moving(a) - moving(b)))
    if (rungs.length === 0 || moving(layout) < moving(rungs.at(-1)!)) rungs.push(layout);
  while (rungs.length > Math.max(keep, 2)) {
    // What only this rung offers: so much less to move than the one above, and so much more saved than the one below.
    const worths = rungs
      .slice(1, -1)
      .map((rung, at) => (moving(rungs[at]!) - moving(rung)) * (rungs[at + 2]!.objective - rung.objective));
    rungs.splice(1 + worths.indexOf(Math.min(...worths)), 1);
  }
  return rungs.slice(0, keep);
}

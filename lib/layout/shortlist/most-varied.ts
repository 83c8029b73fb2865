import type { FloorPlan } from "../floor-plan";
import { likeness, planSampler, type Sample } from "./likeness";
import { NEAR_COPY } from "./suggest-shortlist";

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

import { roundOff, sameValue, sum } from "@/lib/common/numbers";
import type { BusinessCase, LayoutCase } from "@/lib/record/business-case";
import { type FloorPlan, unpackPlan } from "@/lib/record/floor-plan";
import { PERIODS, type Plant } from "@/lib/record/plant";
import { moveCostOf } from "../plant/lookups";
import { pricedFlows, totalCost } from "./handling";
import { movedFrom, type Placement, placementOf } from "./placement";

/** Gives what a layout saves against today's, what has to move for it, and how soon that pays. */
export function againstToday(today: FloorPlan, plant: Plant): (plan: FloorPlan) => LayoutCase {
  function yearly(placement: Placement): number | null {
    const cost = totalCost(pricedFlows(placement, plant));
    return cost === null ? null : roundOff(cost * PERIODS[plant.period]);
  }
  const before = placementOf(today, plant.hall);
  const todayCost = yearly(before);
  const moveCosts = new Map(plant.departments.map((one) => [one.code, moveCostOf(one, plant)]));

  let last: [FloorPlan, LayoutCase] | undefined;

  // Three measures ask about each plan in turn.
  return (plan) => {
    if (last?.[0] === plan) return last[1];
    const after = placementOf(plan, plant.hall);
    const handlingCost = yearly(after);
    const saving =
      todayCost === null || handlingCost === null
        ? null
        : sameValue(todayCost, handlingCost)
          ? 0
          : roundOff(todayCost - handlingCost);
    const moved = movedFrom(before.places, after.places);
    const costs = moved.flatMap((code) => moveCosts.get(code) ?? []);
    const moveCost = costs.length === moved.length ? roundOff(sum(costs)) : null;
    const payback = moveCost !== null && saving !== null && saving > 0 ? roundOff(moveCost / saving) : null;
    last = [plan, { handlingCost, saving, moved, moveCost, payback }];
    return last[1];
  };
}

interface Candidates {
  plant: Plant;
  /** The name of one of the layouts. */
  today: string;
  /** Those that have a floor plan, with it as it is stored. */
  layouts: { name: string; document: string }[];
}

export function businessCaseOf({ plant, today, layouts }: Candidates): BusinessCase | null {
  const present = layouts.find(({ name }) => name === today);
  if (!present) return null;
  const caseOf = againstToday(unpackPlan(present.document), plant);
  return {
    methodVersion: 1,
    today,
    layouts: layouts.map(({ name, document }) => ({ layout: name, ...caseOf(unpackPlan(document)) })),
  };
}

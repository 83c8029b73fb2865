import type { LayoutCase } from "@/lib/record/business-case";
import { pricedFlows, totalCost } from "../hall/handling";
import { placementOf } from "../hall/placement";
import type { Measure } from "./measure";

export const handlingCost: Measure = {
  title: "Handling cost",
  direction: "cost",
  description: "Each flow's trips times its distance times the rate for a unit of length.",
  needs: "the flows between departments",
  unit: ({ currency, period }) => `${currency} a ${period}`.trim(),
  compute: (plan, plant) => totalCost(pricedFlows(placementOf(plan, plant.hall), plant)),
};

/** A criterion needs a figure for every layout, so a payback that is longer, or never comes, counts as this. */
const NEVER = 25;

function fromCase(figure: (own: LayoutCase) => number | null): Measure["compute"] {
  return (plan, _, caseOf) => (caseOf ? figure(caseOf(plan)) : null);
}

export const saving: Measure = {
  title: "Saving a year",
  direction: "benefit",
  description: "Today's handling cost for a year, less this layout's.",
  unit: ({ currency }) => `${currency} a year`.trim(),
  needs: "the flows, and a layout marked as today's",
  compute: fromCase(({ saving }) => saving),
};

export const moveCost: Measure = {
  title: "Cost of moving",
  direction: "cost",
  description: "What it costs to move the departments that don't stay where they are today.",
  unit: ({ currency }) => currency,
  needs: "a layout marked as today's, and each department's cost to move",
  compute: fromCase(({ moveCost }) => moveCost),
};

export const payback: Measure = {
  title: "Payback in years",
  direction: "cost",
  description: `The cost of moving over the saving a year. It is 0 where nothing moves, and ${NEVER} stands for never.`,
  needs: "the flows, a layout marked as today's, and each department's cost to move",
  compute: fromCase(({ saving, moveCost, payback }) => {
    if (saving === null || moveCost === null) return null;
    return moveCost === 0 && saving >= 0 ? 0 : Math.min(payback ?? NEVER, NEVER);
  }),
};

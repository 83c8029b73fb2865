import { formatMeasure, listOf } from "@/lib/common/wording";
import { drawPlan } from "@/lib/layout/drawing/outlines";
import { breachesIn } from "@/lib/layout/hall/rules";
import { FORMULAS } from "@/lib/layout/measures";
import { evenPlan } from "@/lib/layout/plan/grid";
import { planWarnings } from "@/lib/layout/plan/warnings";
import { packPlan } from "@/lib/record/floor-plan";
import type { Plant } from "@/lib/record/plant";
import type { DecimalMark } from "../parse-number";
import type { Source } from "../source";
import type { LayoutFormName } from "./form-names";
import { readLayouts } from "./read-layouts";

interface Input {
  source: Source;
  decimal?: DecimalMark;
  form?: LayoutFormName;
  plant: Plant;
}

/** Printed costs are rounded, some to whole numbers. */
const isSameCost = (a: number, b: number) => Math.abs(a - b) <= Math.max(0.5, 1e-4 * Math.abs(a));

/** Reads floor plans, and holds them against what is known of the plant. */
export function readRun({ source, plant, ...options }: Input) {
  const { layouts, warnings, form, fixed = [] } = readLayouts(source, options);
  const whoHas = new Map<string, string[]>();
  const costWarnings: string[] = [];

  const read = layouts.map(({ name, grid, reportedCost, sameAs }) => {
    const plan = evenPlan(grid);
    const breaches = breachesIn(plan, plant).map(({ words }) => words);
    for (const warning of [...breaches, ...planWarnings(plan, plant)])
      whoHas.set(warning, [...(whoHas.get(warning) ?? []), name]);
    const cost = FORMULAS["handling-cost"].compute(plan, plant);
    if (cost !== null && reportedCost !== null && !isSameCost(cost, reportedCost)) {
      costWarnings.push(`${name} (printed ${formatMeasure(reportedCost)}, ours ${formatMeasure(cost)})`);
    }
    return { name, reportedCost, sameAs, plan: packPlan(plan), drawing: drawPlan(plan) };
  });

  const ofThePlant = [...whoHas].map(([warning, names]) => `${listOf(names, 2)}: ${warning}`);
  if (costWarnings.length > 0) {
    ofThePlant.push(
      `The printed cost differs from the one that this plant's flows give, for ${listOf(costWarnings, 2)}.`,
    );
  }
  return { form, fixed, layouts: read, warnings: [...warnings, ...ofThePlant] };
}

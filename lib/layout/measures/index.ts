import type { Plant } from "@/lib/record/plant";
import { handlingCost, moveCost, payback, saving } from "./costs";
import type { Measure } from "./measure";
import { meanShapeRatio, worstShapeRatio } from "./shape";
import { adjacency, wallCost } from "./walls";

export const FORMULAS = {
  "handling-cost": handlingCost,
  saving,
  "move-cost": moveCost,
  payback,
  "wall-cost": wallCost,
  adjacency,
  "mean-shape-ratio": meanShapeRatio,
  "worst-shape-ratio": worstShapeRatio,
} satisfies Record<string, Measure>;

export type Formula = keyof typeof FORMULAS;
export const FORMULA_NAMES = Object.keys(FORMULAS) as Formula[];

/** A criterion's own unit, or else its formula's. */
export function unitOf({ unit, formula }: { unit?: string; formula?: string | null }, plant: Plant): string {
  return unit || (formula && FORMULAS[formula as Formula].unit?.(plant)) || "";
}

import { adjacency } from "./adjacency";
import { handlingCost } from "./handling-cost";
import { meanShapeRatio } from "./mean-shape-ratio";
import type { Measure } from "./measure";
import { wallCost } from "./wall-cost";
import { worstShapeRatio } from "./worst-shape-ratio";

export const FORMULA_NAMES = [
  "handling-cost",
  "wall-cost",
  "adjacency",
  "mean-shape-ratio",
  "worst-shape-ratio",
] as const;
export type Formula = (typeof FORMULA_NAMES)[number];

export const FORMULAS: Record<Formula, Measure> = {
  "handling-cost": handlingCost,
  "wall-cost": wallCost,
  adjacency,
  "mean-shape-ratio": meanShapeRatio,
  "worst-shape-ratio": worstShapeRatio,
};

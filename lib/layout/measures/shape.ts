import { mean, roundOff } from "@/lib/common/numbers";
import { shapeRatios } from "../plan/footprints";
import type { Measure } from "./measure";

export const meanShapeRatio: Measure = {
  title: "Mean shape ratio",
  direction: "cost",
  description: "How long and thin the departments are on average: longer side over shorter. A square is 1.",
  needs: "a floor plan with at least one department",
  compute(plan) {
    const ratios = shapeRatios(plan);
    return ratios.length > 0 ? roundOff(mean(ratios)) : null;
  },
};

export const worstShapeRatio: Measure = {
  title: "Worst shape ratio",
  direction: "cost",
  description: "How long and thin the thinnest department is: longer side over shorter. A square is 1.",
  needs: "a floor plan with at least one department",
  compute(plan) {
    const ratios = shapeRatios(plan);
    return ratios.length > 0 ? roundOff(Math.max(...ratios)) : null;
  },
};

import { z } from "zod";
import { closenessDistanceProblem } from "./closeness-distance/problem";
import { linguisticPatternsProblem } from "./linguistic-patterns/problem";
import { unequalAreaProblem } from "./unequal-area/problem";
import { weightedObjectivesProblem } from "./weighted-objectives/problem";

/** The shape of a problem file, version 1. `checkProblem` also sees that its parts fit together. */
export const layoutProblem = z.discriminatedUnion("method", [
  linguisticPatternsProblem,
  weightedObjectivesProblem,
  closenessDistanceProblem,
  unequalAreaProblem,
]);

export type LayoutProblem = z.output<typeof layoutProblem>;
export type Method = LayoutProblem["method"];
export type ProblemFor<Name extends Method> = Extract<LayoutProblem, { method: Name }>;

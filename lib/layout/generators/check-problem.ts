import { checkClosenessDistance } from "./closeness-distance/check";
import { checkLinguisticPatterns } from "./linguistic-patterns/check";
import { checkDistinct } from "./parts/checks";
import { describeIssues } from "./parts/describe-issue";
import { type LayoutProblem, layoutProblem, type Method, type ProblemFor } from "./problem";
import { checkUnequalArea } from "./unequal-area/check";
import { checkWeightedObjectives } from "./weighted-objectives/check";

type Check<Name extends Method> = (problem: ProblemFor<Name>) => void;

/** Apart from the generators' table, so that a page can check a problem without loading the solvers. */
const CHECKS: { [Name in Method]: Check<Name> } = {
  "linguistic-patterns": checkLinguisticPatterns,
  "weighted-objectives": checkWeightedObjectives,
  "closeness-distance": checkClosenessDistance,
  "unequal-area": checkUnequalArea,
};

/** A problem fit to generate from, or a refusal that names the place at fault. */
export function checkProblem(input: unknown): LayoutProblem {
  const { data: problem, error } = layoutProblem.safeParse(input, { reportInput: true });
  if (error) throw describeIssues(error.issues);
  // A large plant may have both A and a.
  checkDistinct("departments", problem.departments, (name) => name);
  (CHECKS[problem.method] as Check<Method>)(problem);
  return problem;
}

import type { LayoutProblem } from "@/lib/record/generators/problem";
import { parseProblem } from "@/lib/record/generators/problem-file";
import { checkDistinct } from "./charts";
import { solverFor } from "./generate";

/** A problem fit to generate from, or a refusal that names the place at fault. */
export function checkProblem(input: unknown): LayoutProblem {
  const problem = parseProblem(input);
  // A large plant may have both A and a.
  checkDistinct("departments", problem.departments, (name) => name);
  solverFor(problem).check(problem);
  return problem;
}

import { seededRandom } from "../seeded-random";
import { BranchAndBound } from "./branch-and-bound";
import { Budget } from "./budget";
import { checkProblem, checkSearch } from "./check-problem";
import { Finds } from "./finds";
import { buildModel } from "./model";
import { randomPlaces } from "./shuffle";
import { tabuSearch } from "./tabu-search";
import type { AssignmentProblem, AssignmentResult, AssignmentSearch } from "./types";
import { Walk } from "./walk";

export type { Assignment, AssignmentProblem, AssignmentResult, AssignmentSearch } from "./types";

export const DEFAULT_STEPS = 200_000;

/** Gives each department a location of its own, at the least sum of weight × distance that it can find. */
export function solveAssignment(problem: AssignmentProblem, search: AssignmentSearch): AssignmentResult {
  checkProblem(problem);
  checkSearch(search);
  const { seed, shouldStop, keep = 1, steps = shouldStop ? Infinity : DEFAULT_STEPS } = search;
  const model = buildModel(problem);
  const random = seededRandom(seed);
  const finds = new Finds(problem, model, keep);
  const walk = new Walk(model);
  const budget = new Budget(
    steps,
    (steps) =>
      shouldStop?.({ steps, cost: Math.min(finds.bestCost, finds.assignmentAt(walk.best).cost) }) ?? false,
  );
  const improve = () => {
    walk.start(randomPlaces(model.size, random));
    tabuSearch(walk, 100 * model.departments, 2 * model.departments, random, budget);
    finds.offer(walk.best, walk.bestCost);
  };
  improve();
  let provedOptimal = model.departments === 0;
  if (!provedOptimal && model.size <= 13)
    provedOptimal = new BranchAndBound(model, finds, budget, () => finds.entryCost).run(Infinity);
  while (!provedOptimal && !budget.ended) improve();
  return { found: finds.list, steps: budget.steps, provedOptimal };
}

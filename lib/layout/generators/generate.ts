import { GENERATOR_NAMES, type GeneratorName, METHODS } from "@/lib/record/generators/names";
import type { LayoutProblem, ProblemFor } from "@/lib/record/generators/problem";
import { DEFAULT_KEEP, type Search } from "../search";
import { chosenLayouts } from "./distinct-layouts";
import type { Generated } from "./generated";
import { checkGoals } from "./goals/check";
import { generateGoals } from "./goals/generate";
import { checkKeepApart, generateKeepApart } from "./keep-apart/generate";
import { checkRealAreas } from "./real-areas/check";
import { generateRealAreas } from "./real-areas/generate";
import { checkTradeOffs } from "./trade-offs/check";
import { generateTradeOffs } from "./trade-offs/generate";

interface Solver<Problem> {
  /** Refuses a problem whose parts don't fit together, naming the place at fault. */
  check: (problem: Problem) => void;
  generate: (problem: Problem, search: Search) => Generated;
}

const SOLVERS: { [Name in GeneratorName]: Solver<ProblemFor<Name>> } = {
  goals: { check: checkGoals, generate: generateGoals },
  "trade-offs": { check: checkTradeOffs, generate: generateTradeOffs },
  "keep-apart": { check: checkKeepApart, generate: generateKeepApart },
  "real-areas": { check: checkRealAreas, generate: generateRealAreas },
};

export function solverFor({ method }: LayoutProblem): Solver<LayoutProblem> {
  // The compiler can't see that a solver and its problem are picked by the same name.
  return SOLVERS[GENERATOR_NAMES.find((name) => METHODS[name] === method)!] as Solver<LayoutProblem>;
}

/** Layouts for a problem that `checkProblem` has passed. The same seed, `keep` and steps give the same result. */
export function generate(problem: LayoutProblem, { keep = DEFAULT_KEEP, ...search }: Search): Generated {
  const generated = solverFor(problem).generate(problem, { ...search, keep });
  return { ...generated, layouts: chosenLayouts(problem, generated.layouts, keep) };
}

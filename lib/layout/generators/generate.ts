import { closenessDistance } from "./closeness-distance/generate";
import { linguisticPatterns } from "./linguistic-patterns/generate";
import { distinctLayouts } from "./parts/distinct-layouts";
import type { LayoutProblem, Method, ProblemFor } from "./problem";
import { DEFAULT_KEEP, type Generated, type Search } from "./types";
import { unequalArea } from "./unequal-area/generate";
import { weightedObjectives } from "./weighted-objectives/generate";

type Generator<Name extends Method> = (problem: ProblemFor<Name>, search: Search) => Generated;

const GENERATORS: { [Name in Method]: Generator<Name> } = {
  "linguistic-patterns": linguisticPatterns,
  "weighted-objectives": weightedObjectives,
  "closeness-distance": closenessDistance,
  "unequal-area": unequalArea,
};

/** Layouts for a problem that `checkProblem` has passed. The same seed, `keep` and steps give the same result. */
export function generate(problem: LayoutProblem, { keep = DEFAULT_KEEP, ...search }: Search): Generated {
  // The compiler can't see that a generator and its problem are picked by the same name.
  const generator = GENERATORS[problem.method] as Generator<Method>;
  const generated = generator(problem, { ...search, keep });
  return { ...generated, layouts: distinctLayouts(generated.layouts, keep) };
}

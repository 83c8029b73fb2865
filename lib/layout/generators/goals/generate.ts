import { roundOff } from "@/lib/common/numbers";
import type { GoalsProblem } from "@/lib/record/generators/problem";
import type { Search } from "../../search";
import { planOf } from "../equal-locations/location-grid";
import { scoreOf } from "../equal-locations/scoring";
import type { Generated } from "../generated";
import { patternOf } from "./closeness";
import { searchRuns } from "./search";
import { goalTables, orderTables, runTables } from "./working-tables";

/** Hong's multigoal layout: actual closeness as near as it can be to what the goals' words ask for. */
export function generateGoals(problem: GoalsProblem, search: Search): Generated {
  const pattern = patternOf(problem);
  const byDifference = pattern.objective === pattern.difference;
  const { runs, steps, provedOptimal } = searchRuns(problem, pattern, search);
  return {
    layouts: runs.map(({ objective, arrangement }) => ({
      objective,
      ...planOf(problem, pattern.locationGrid, arrangement),
      figures: byDifference
        ? []
        : [{ name: "Difference", value: roundOff(scoreOf(pattern.difference, arrangement)) }],
    })),
    objectiveName: byDifference ? "Difference" : "Flow × distance",
    steps,
    provedOptimal,
    working: [
      ...goalTables(problem, pattern),
      ...orderTables(problem, pattern),
      ...runTables(problem, pattern, runs[0]!),
    ],
    notices: pattern.desirable.goals.flatMap(({ notices }) => notices),
  };
}

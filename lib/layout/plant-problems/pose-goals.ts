import type { Goal, LinguisticPatternsProblem } from "../generators/linguistic-patterns/problem";
import { equalSite } from "./equal-site";
import { Lack } from "./lack";
import type { Facts, Posed } from "./posed";
import { bothWays, requiredCells, requiredFlows, requiredLetters } from "./square-charts";

export function poseGoals(facts: Facts): Posed<LinguisticPatternsProblem> {
  const { plant } = facts;
  const { goals: given, terms } = facts.setUps.goals;
  if (given.length === 0)
    throw new Lack("It needs a goal: the flows, the relationship chart, or a chart of your own.", "plant");
  if (given.every(({ weight }) => weight === 0)) throw new Lack("Every goal has a weight of 0.", "goals");

  const goals = given.map(({ name, weight, chart, variable }): Goal => {
    if (chart === "flows") return { name, weight, links: bothWays(plant, requiredFlows(plant)) };
    if (chart === "relationships") return { name, weight, links: requiredLetters(plant) };
    const inWords = chart.some(({ value }) => typeof value === "string");
    return { name, weight, links: requiredCells(plant, chart, name, "goals"), ...(inWords && { variable }) };
  });
  const { site, settings, ...rest } = equalSite(facts, "goals");
  return {
    ...rest,
    problem: { method: "linguistic-patterns", ...site, goals, terms },
    settings: [
      ...given.map(({ name, weight }) => `${name} at weight ${weight}`),
      ...(terms ? ["edited terms"] : []),
      ...settings,
    ],
  };
}

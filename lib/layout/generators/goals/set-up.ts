import { METHODS } from "@/lib/record/generators/names";
import type { Goal } from "@/lib/record/generators/problem";
import type { PlantProblem } from "@/lib/record/generators/run";
import { equalLocations } from "../equal-locations/from-hall";
import {
  chartLines,
  flowsBetween,
  type GeneratorInputs,
  gridLine,
  MissingInput,
  requiredCells,
  requiredFlows,
  requiredLetters,
  type SetUpLine,
  type SetUpRules,
  usualCharts,
} from "../set-up-rules";

export const goalsSetUp: SetUpRules<"goals"> = {
  usual: (plant) => ({
    grid: "fit",
    goals: usualCharts(plant).map((goal) => ({ ...goal, weight: 1, variable: "qualitative" })),
  }),
  lines: ({ grid, goals, terms = {} }) => [
    gridLine(grid),
    ["Goals", goals.map(({ name }) => name).join(", ")],
    ...goals.flatMap(({ name, weight, chart, variable }): SetUpLine[] => [
      [`${name}, weight`, weight],
      [`${name}, terms`, variable],
      ...chartLines(name, chart),
    ]),
    ...Object.entries(terms).flatMap(([name, variable]): SetUpLine[] => [
      [`Universe of ${name} terms`, variable.universe.join(" ")],
      ...Object.entries(variable.terms).map(([term, of]): SetUpLine => [
        `The ${name} term ${term}`,
        of.join(" "),
      ]),
    ]),
  ],
  problem,
};

function problem(inputs: GeneratorInputs): PlantProblem {
  const { plant } = inputs;
  const { goals: given, terms } = inputs.setUps.goals;
  if (given.length === 0)
    throw new MissingInput(
      "It needs a goal: the flows, the relationship chart, or a chart of your own.",
      "plant",
    );
  if (given.every(({ weight }) => weight === 0))
    throw new MissingInput("Every goal has a weight of 0.", "goals");

  const goals = given.map(({ name, weight, chart, variable }): Goal => {
    if (chart === "flows") return { name, weight, links: flowsBetween(plant, requiredFlows(plant)) };
    if (chart === "relationships") return { name, weight, links: requiredLetters(plant) };
    const inWords = chart.some(({ value }) => typeof value === "string");
    return { name, weight, links: requiredCells(plant, chart, name, "goals"), ...(inWords && { variable }) };
  });
  const { grid, settings, ...rest } = equalLocations(inputs, "goals");
  return {
    ...rest,
    problem: { method: METHODS.goals, ...grid, goals, terms },
    settings: [
      ...given.map(({ name, weight }) => `${name} at weight ${weight}`),
      ...(terms ? ["edited terms"] : []),
      ...settings,
    ],
  };
}

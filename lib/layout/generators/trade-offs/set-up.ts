import { geometricMeans } from "@/lib/decision/weights/pairwise";
import { METHODS } from "@/lib/record/generators/names";
import type { PlantProblem } from "@/lib/record/generators/run";
import { directly } from "../../plant/distances";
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

export const tradeOffsSetUp: SetUpRules<"trade-offs"> = {
  usual: (plant) => ({
    grid: "fit",
    objectives: usualCharts(plant).map((objective) => ({ ...objective, timesFlow: false })),
    form: "balanced",
  }),
  lines: ({ grid, objectives, form }) => [
    gridLine(grid),
    ["Objectives", objectives.map(({ name }) => name).join(", ")],
    ["Form of the ratios", form],
    ...objectives.flatMap(({ name, chart, timesFlow }): SetUpLine[] => [
      [`${name}, times the flow`, timesFlow ? "yes" : "no"],
      ...chartLines(name, chart),
    ]),
  ],
  problem,
};

/** The objectives, at the weights from the questions or else at equal ones. */
export function objectivesOf({ plant, setUps, pairwise }: GeneratorInputs) {
  const given = setUps["trade-offs"].objectives;
  if (given.length < 2) {
    throw new MissingInput(
      "It needs two objectives or more, such as the flows, the relationship chart, or a chart of your own.",
      "trade-offs",
    );
  }
  const objectives = given.map(({ name, chart, timesFlow }) => {
    if (chart === "flows") return { name, chart: flowsBetween(plant, requiredFlows(plant)) };
    if (chart === "relationships") {
      const values = requiredLetters(plant).map((row) => row.map((at) => at && plant.closenessValues[at]));
      return { name, chart: values };
    }
    const own = requiredCells(plant, chart, name, "trade-offs");
    if (!timesFlow) return { name, chart: own };
    requiredFlows(plant);
    const flows = flowsBetween(plant, plant.flows);
    return { name, chart: own.map((row, from) => row.map((cell, to) => (cell ?? 0) * flows[from]![to]!)) };
  });
  const weights = pairwise && geometricMeans(pairwise);
  return {
    fields: { objectives, ...(pairwise && { pairwise }) },
    settings: given.map(
      ({ name }, at) => `${name} at ${weights ? `weight ${weights[at]!.toPrecision(4)}` : "equal weight"}`,
    ),
  };
}

function problem(inputs: GeneratorInputs): PlantProblem {
  const objectives = objectivesOf(inputs);
  const { grid, settings, ...rest } = equalLocations(inputs, "trade-offs");
  const distance = directly(inputs.plant.distance);
  return {
    ...rest,
    problem: { method: METHODS["trade-offs"], ...grid, distance, ...objectives.fields },
    settings: [...objectives.settings, ...settings, `${distance} distance`],
  };
}

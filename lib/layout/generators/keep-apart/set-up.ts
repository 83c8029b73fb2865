import { METHODS } from "@/lib/record/generators/names";
import type { PlantProblem } from "@/lib/record/generators/run";
import type { Closeness } from "@/lib/record/plant";
import { directly } from "../../plant/distances";
import { equalLocations } from "../equal-locations/from-hall";
import {
  chartLines,
  flowsBetween,
  type GeneratorInputs,
  gridLine,
  MissingInput,
  pairChart,
  requiredFlows,
  type SetUpLine,
  type SetUpRules,
} from "../set-up-rules";
import { REQUEST_DEFAULTS } from "./requests";

export const keepApartSetUp: SetUpRules<"keep-apart"> = {
  usual: () => ({ grid: "fit", departments: [], closeness: "relationships", ...REQUEST_DEFAULTS }),
  lines: ({ grid, departments, closeness, spread, threshold, arithmetic }) => [
    gridLine(grid),
    ["Spread", spread],
    ["Threshold", threshold],
    ["Arithmetic", arithmetic],
    ...departments.flatMap(({ code, disturbance, sensitivity }): SetUpLine[] => [
      [`Disturbance of ${code}`, disturbance],
      [`Sensitivity of ${code}`, sensitivity],
    ]),
    ...chartLines("Closeness", closeness),
  ],
  problem,
};

const RATINGS: Record<Closeness, number> = { A: 10, E: 7.5, I: 5, O: 2.5, U: 0, X: 0 };

export function requestsOf({ plant, setUps }: GeneratorInputs) {
  const { departments, closeness, spread, threshold, arithmetic } = setUps["keep-apart"];
  const flow = flowsBetween(plant, requiredFlows(plant));
  const rated = plant.departments.map(({ code }) => departments.find((given) => given.code === code));
  if (!rated.some((given) => given?.disturbance))
    throw new MissingInput("It needs to know which departments disturb others, and how much.", "keep-apart");
  const ratings = Array.isArray(closeness)
    ? closeness
    : plant.relationships.map((pair) => ({ ...pair, value: RATINGS[pair.value] }));
  return {
    fields: {
      flow,
      closeness: pairChart(plant, ratings),
      disturbance: rated.map((given) => given?.disturbance ?? 0),
      sensitivity: rated.map((given) => given?.sensitivity ?? 0),
      spread,
      threshold,
      arithmetic,
    },
    settings: [`spread ${spread}`, `threshold ${threshold}`, `${arithmetic} arithmetic`],
  };
}

function problem(inputs: GeneratorInputs): PlantProblem {
  const requests = requestsOf(inputs);
  const { grid, settings, ...rest } = equalLocations(inputs, "keep-apart");
  const distance = directly(inputs.plant.distance);
  return {
    ...rest,
    problem: { method: METHODS["keep-apart"], ...grid, distance, ...requests.fields },
    settings: [...requests.settings, ...settings, `${distance} distance`],
  };
}

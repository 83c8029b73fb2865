import { changesBetween } from "@/lib/common/maps";
import { formatRounded, listOf, namesOf } from "@/lib/common/wording";
import { GENERATOR_NAMES, type GeneratorName } from "@/lib/record/generators/names";
import type { PlantProblem } from "@/lib/record/generators/run";
import type { SetUps } from "@/lib/record/generators/set-ups";
import type { Plant } from "@/lib/record/plant";
import { SHORT } from "../hall/rules";
import { unusedDocks } from "../plant/routings";
import { goalsSetUp } from "./goals/set-up";
import { keepApartSetUp } from "./keep-apart/set-up";
import { realAreasSetUp } from "./real-areas/set-up";
import { type GeneratorInputs, MissingInput, type SetUpRules } from "./set-up-rules";
import { tradeOffsSetUp } from "./trade-offs/set-up";

const SET_UP_RULES: { [Name in GeneratorName]: SetUpRules<Name> } = {
  goals: goalsSetUp,
  "trade-offs": tradeOffsSetUp,
  "keep-apart": keepApartSetUp,
  "real-areas": realAreasSetUp,
};

/** Until the lead saves a set-up, it follows the charts that the plant has. */
export function usualSetUps(plant: Plant): SetUps {
  const entries = GENERATOR_NAMES.map((name) => [name, SET_UP_RULES[name].usual(plant)]);
  return Object.fromEntries(entries) as SetUps;
}

/** Every value in which two set-ups differ, each under a label that a person can read. */
export function setUpChanges<Name extends GeneratorName>(
  name: Name,
  before: SetUps[Name],
  after: SetUps[Name],
) {
  const { lines } = SET_UP_RULES[name];
  const changes = changesBetween(new Map(lines(before)), new Map(lines(after)));
  return changes.map(({ name: what, ...values }) => ({ what, ...values }));
}

export function problemFromPlant(name: GeneratorName, inputs: GeneratorInputs): PlantProblem {
  if (inputs.plant.departments.length < 2)
    throw new MissingInput("It needs two departments or more.", "plant");
  return SET_UP_RULES[name].problem(inputs);
}

/** If an equal location is less than some department needs, no layout from it can be built. */
function areaWarning(problem: PlantProblem["problem"], { departments, hall }: Plant): string | null {
  if (!("cellSize" in problem) || problem.cellSize === undefined) return null;
  const each = problem.cellSize * (problem.cellHeight ?? problem.cellSize);
  const short = departments.filter(
    ({ code, area }) =>
      area !== null && area > (1 + SHORT) * each && !hall.fixed.some((place) => place.code === code),
  );
  if (short.length === 0) return null;
  return `It gives every department ${formatRounded(each)} ${hall.unit}², which is too little for ${listOf(namesOf(short), 3)}. Its layouts show what belongs side by side, but can't be built or shortlisted. Real areas makes ones that can.`;
}

export function problemOrMissing(name: GeneratorName, inputs: GeneratorInputs) {
  try {
    const made = problemFromPlant(name, inputs);
    return {
      ...made,
      warning: name === "real-areas" ? unusedDocks(inputs.plant) : areaWarning(made.problem, inputs.plant),
      missing: null,
    };
  } catch (error) {
    if (!(error instanceof MissingInput)) throw error;
    return {
      problem: null,
      notices: [],
      warning: null,
      missing: { message: error.message, where: error.where },
    };
  }
}

import { UserError } from "@/lib/common/errors";
import { namesOf, count, formatMeasure, listOf } from "@/lib/common/wording";
import { METHODS } from "@/lib/record/generators/names";
import type { RealAreasProblem } from "@/lib/record/generators/problem";
import type { PlantProblem } from "@/lib/record/generators/run";
import type { Box } from "@/lib/record/hall";
import { PERIODS, type Plant } from "@/lib/record/plant";
import { overlapOf, scaledBox } from "../../hall/boxes";
import { wholeBox } from "../../hall/hall";
import { fixedPlaces, type Places } from "../../hall/placement";
import { directly } from "../../plant/distances";
import { moveCostOf } from "../../plant/lookups";
import { requestsOf } from "../keep-apart/set-up";
import { type GeneratorInputs, MissingInput, requiredFlows, type SetUpRules } from "../set-up-rules";
import { objectivesOf } from "../trade-offs/set-up";
import { checkRealAreas } from "./check";
import { realFloor } from "./floor";

export const realAreasSetUp: SetUpRules<"real-areas"> = {
  usual: () => ({ minimise: "flows", maxAspectRatio: 4, minSide: null, years: null }),
  lines: ({ minimise, maxAspectRatio, minSide, years }) => [
    ["Minimises", minimise],
    ["Longest shape", maxAspectRatio],
    ["Shortest side", minSide],
    ["Years for moving to pay back", years],
  ],
  problem,
};

function problem(inputs: GeneratorInputs): PlantProblem {
  const { plant, today, isLadder = false } = inputs;
  const { hall, departments } = plant;
  const setUp = inputs.setUps["real-areas"];
  const { maxAspectRatio, minSide } = setUp;
  const minimise = isLadder ? "flows" : setUp.minimise;
  const aim = aimOf(inputs, minimise);
  const years = minimise === "flows" && !isLadder ? setUp.years : null;
  const moves = movesOf(inputs, isLadder || years !== null);
  // What stays where it is needs the aisles that it has today.
  const aisles = today && moves.fields.today ? today.aisles : hall.aisles;
  const { width, height, areas, notices } = realFloor({ ...plant, hall: { ...hall, aisles } });
  const distance = aisles.length > 0 ? plant.distance : directly(plant.distance);

  const made: RealAreasProblem = {
    method: METHODS["real-areas"],
    departments: namesOf(departments),
    ...{ width, height, areas, distance },
    maxAspectRatio: maxAspectRatio ?? undefined,
    minSide: minSide ?? undefined,
    ...hallFields(plant, aisles),
    ...aim.fields,
    ...moves.fields,
    years: years === null ? undefined : years * PERIODS[plant.period],
    ladder: isLadder || undefined,
  };
  checkPlant(made);
  const cells = scaledBox({ x: 0, y: 0, width, height }, 1 / hall.cellSize);
  const unplaced = departments.filter(({ code, fixed }) => fixed && !fixedPlaces(hall).has(code));
  return {
    problem: made,
    frame: {
      width: cells.width,
      height: cells.height,
      inner: cells,
      aisles: aisles === hall.aisles ? undefined : aisles.map((box) => scaledBox(box, 1 / hall.cellSize)),
    },
    money: minimise === "flows" ? { currency: plant.currency, periods: PERIODS[plant.period] } : undefined,
    settings: [
      ...aim.settings,
      ...(isLadder
        ? ["at each cost of moving"]
        : years
          ? [`moving counted over ${count(years, "year")}`]
          : []),
      `${formatMeasure(width)} by ${formatMeasure(height)} ${hall.unit}`,
      ...(maxAspectRatio ? [`shapes up to ${maxAspectRatio} to 1`] : []),
      ...(minSide ? [`sides from ${minSide} ${hall.unit}`] : []),
      distance === "aisles" ? "distance on the aisles" : `${distance} distance`,
    ],
    notices: [
      ...notices,
      ...moves.notices,
      ...(unplaced.length > 0
        ? [`Fixed, but with no place in the hall yet, and so free to move: ${listOf(namesOf(unplaced))}.`]
        : []),
    ],
  };
}

/** What can't work in this hall is for the plant to mend. Limits on shape that can't be kept are refused as they are saved. */
function checkPlant(problem: RealAreasProblem): void {
  try {
    checkRealAreas(problem);
  } catch (error) {
    if (!(error instanceof UserError) || error.field === "minSide" || error.field === "maxAspectRatio")
      return;
    const cause = error.message.replace(/^[a-z]+(, item \d+)?: /, "");
    throw new MissingInput(cause.charAt(0).toUpperCase() + cause.slice(1), "plant");
  }
}

/** A problem knows departments and docks by their names, which must all differ. */
function namesByCode({ departments, hall }: Plant): Map<string, string> {
  const taken = namesOf(departments);
  return new Map([
    ...hall.docks.map(
      ({ code, name }) => [code, taken.includes(name) ? `${name.slice(0, 100)} (dock)` : name] as const,
    ),
    ...departments.map(({ code, name }) => [code, name] as const),
  ]);
}

const named = ({ departments }: Plant, places: Places) =>
  departments.flatMap(
    ({ code, name }) => places.get(code)?.map((box) => ({ department: name, ...box })) ?? [],
  );

function hallFields(plant: Plant, aisles: Box[]): Partial<RealAreasProblem> {
  const { hall, departments, relationships } = plant;
  const names = namesByCode(plant);
  const inside = (boxes: Box[]) =>
    boxes
      .map((box) => overlapOf(box, wholeBox(hall)))
      .filter(({ width, height }) => width > 1e-6 && height > 1e-6);
  const isDepartment = (code: string) => departments.some((department) => department.code === code);
  return {
    outline: hall.outline ?? undefined,
    obstacles: hall.obstacles.flatMap(({ name, ...box }) =>
      inside([box]).map((part) => ({ ...part, name: name.trim() || undefined })),
    ),
    aisles: inside(aisles),
    docks: hall.docks.map(({ code, x, y }) => ({ name: names.get(code)!, x, y })),
    fixed: named(plant, fixedPlaces(hall)),
    frontage: hall.frontage,
    apart: relationships
      .filter(({ from, to, value }) => value === "X" && from !== to && isDepartment(from) && isDepartment(to))
      .map(({ from, to }) => [names.get(from)!, names.get(to)!]),
  };
}

function movesOf(
  { plant, today }: GeneratorInputs,
  isCounted: boolean,
): { fields: Partial<RealAreasProblem>; notices: string[] } {
  const boxes = today ? named(plant, today.places) : [];
  if (isCounted && boxes.length === 0)
    throw new MissingInput(
      "To count the cost of moving, it needs today's layout, with a floor plan. Mark one as today's.",
      "candidates",
    );
  if (boxes.length === 0 || (!isCounted && today?.aisles !== plant.hall.aisles))
    return { fields: {}, notices: [] };
  const costs = plant.departments.map((department) => moveCostOf(department, plant));
  const hasCosts = costs.some(Boolean);
  if (isCounted && !hasCosts)
    throw new MissingInput(
      "To count the cost of moving, it needs what each department costs to move, or a rate for its area.",
      "plant",
    );
  const unpriced = plant.departments.filter(({ fixed }, at) => !fixed && costs[at] === null);
  return {
    fields: { today: boxes, moveCosts: hasCosts ? costs : undefined, asDrawn: true },
    notices:
      hasCosts && unpriced.length > 0
        ? [`With no cost to move, these count as free to move: ${listOf(namesOf(unpriced))}.`]
        : [],
  };
}

function aimOf(
  inputs: GeneratorInputs,
  minimise: GeneratorInputs["setUps"]["real-areas"]["minimise"],
): { fields: Pick<RealAreasProblem, "flow" | "pairValues">; settings: string[] } {
  switch (minimise) {
    case "flows": {
      const names = namesByCode(inputs.plant);
      const flow = requiredFlows(inputs.plant, [...names.keys()]).map(({ from, to, value }) => ({
        from: names.get(from)!,
        to: names.get(to)!,
        trips: value,
      }));
      return { fields: { flow }, settings: ["flow × distance"] };
    }
    case "trade-offs": {
      const { fields, settings } = objectivesOf(inputs);
      if (!inputs.pairwise)
        throw new MissingInput("It needs the weights from the trade-off questions.", "trade-offs");
      return { fields: { pairValues: { method: METHODS["trade-offs"], ...fields } }, settings };
    }
    case "keep-apart": {
      const { fields, settings } = requestsOf(inputs);
      return {
        fields: { pairValues: { method: METHODS["keep-apart"], ...fields } },
        settings: ["closeness against disturbance", ...settings],
      };
    }
  }
}

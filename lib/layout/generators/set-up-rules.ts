import { UserError } from "@/lib/common/errors";
import type { GeneratorName } from "@/lib/record/generators/names";
import type { PlantProblem } from "@/lib/record/generators/run";
import type { AimChart, GridChoice, SetUps } from "@/lib/record/generators/set-ups";
import type { Pair, Plant } from "@/lib/record/plant";
import type { Placement } from "../hall/placement";
import { costedFlows } from "../plant/lookups";

/** All that a project knows that bears on a generator. */
export interface GeneratorInputs {
  plant: Plant;
  setUps: SetUps;
  today: Placement | null;
  /** Asks Real areas for the best layout at each cost of moving. */
  isLadder?: boolean;
  /** From the trade-off questions, once they are answered. */
  pairwise: number[][] | null;
}

/** How a generator is used in a project. Its folder's `set-up.ts` has them. */
export interface SetUpRules<Name extends GeneratorName> {
  usual: (plant: Plant) => SetUps[Name];
  /** Each value under the label that the trail records it by. */
  lines: (setUp: SetUps[Name]) => SetUpLine[];
  /** May throw a `MissingInput`. */
  problem: (inputs: GeneratorInputs) => PlantProblem;
}

/** Something that a generator needs, and where the lead adds it: under Plant, among the candidates, or in a generator's set-up. */
export class MissingInput extends UserError {
  constructor(
    message: string,
    readonly where: "plant" | "candidates" | GeneratorName,
  ) {
    super("conflict", message);
  }
}

/** Rows and columns in the plant's order. Cells of departments that have since been removed are left out. */
function directedChart<Value>({ departments }: Plant, pairs: Pair<Value>[]): (Value | null)[][] {
  const places = new Map(departments.map(({ code }, at) => [code, at]));
  const chart = departments.map(() => departments.map((): Value | null => null));
  for (const { from, to, value } of pairs) {
    const [row, column] = [places.get(from), places.get(to)];
    if (row !== undefined && column !== undefined && row !== column) chart[row]![column] = value;
  }
  return chart;
}

/** Each pair's value on both sides of the diagonal. */
export function pairChart<Value>(plant: Plant, pairs: Pair<Value>[]): (Value | null)[][] {
  return directedChart(
    plant,
    pairs.flatMap(({ from, to, value }) => [
      { from, to, value },
      { from: to, to: from, value },
    ]),
  );
}

/** What moves between each two departments, either way. */
export function flowsBetween(plant: Plant, flows: Pair<number>[]): number[][] {
  const chart = directedChart(plant, flows);
  return chart.map((cells, row) => cells.map((cell, column) => (cell ?? 0) + (chart[column]![row] ?? 0)));
}

/** Those between the given ends, which by default are the departments. */
export function requiredFlows(
  plant: Plant,
  ends = plant.departments.map(({ code }) => code),
): Pair<number>[] {
  const known = new Set(ends);
  const flows = costedFlows(plant).filter(({ from, to }) => known.has(from) && known.has(to));
  if (flows.length === 0) throw new MissingInput("It needs the flows between departments.", "plant");
  return flows;
}

/** Every pair's letter. One that has none is U. */
export function requiredLetters(plant: Plant) {
  if (plant.relationships.length === 0) throw new MissingInput("It needs the relationship chart.", "plant");
  return pairChart(plant, plant.relationships).map((cells, row) =>
    cells.map((letter, column) => (row === column ? null : (letter ?? "U"))),
  );
}

export function requiredCells<Value>(plant: Plant, pairs: Pair<Value>[], name: string, where: GeneratorName) {
  const chart = pairChart(plant, pairs);
  if (!chart.some((cells) => cells.some(Boolean)))
    throw new MissingInput(`The chart of “${name}” is empty.`, where);
  return chart;
}

/** Those of the plant's charts that can serve as goals or objectives. */
export function usualCharts(plant: Plant) {
  return [
    ...(costedFlows(plant).length > 0 ? [{ name: "Material flow", chart: "flows" as const }] : []),
    ...(plant.relationships.length > 0 ? [{ name: "Relationships", chart: "relationships" as const }] : []),
  ];
}

export type SetUpLine = [what: string, value: string | number | null];

export const gridLine = (grid: GridChoice): SetUpLine => [
  "Grid",
  typeof grid === "object" ? `${grid.rows} by ${grid.columns}` : grid,
];

export function chartLines(name: string, chart: AimChart): SetUpLine[] {
  if (typeof chart === "string") return [[`${name}, chart`, chart]];
  return [
    [`${name}, chart`, "its own"],
    ...chart.map(({ from, to, value }): SetUpLine => [`${name}, ${[from, to].sort().join(" and ")}`, value]),
  ];
}

import { UserError } from "@/lib/common/errors";
import { formatMeasure } from "@/lib/common/wording";
import { readChart } from "@/lib/formats/charts/read-chart";
import { readLayouts } from "@/lib/formats/layouts/read-layouts";
import type { DecimalMark } from "@/lib/formats/parse-number";
import { capWarnings, type Source } from "@/lib/formats/source";
import { handlingCost } from "@/lib/layout/measures/costs";
import { departmentsOf, evenPlan } from "@/lib/layout/plan/grid";
import type { Grid } from "@/lib/record/floor-plan";
import { EMPTY_PLANT, type Plant } from "@/lib/record/plant";
import { readingOf } from "../options";
import { readSource } from "../read-source";
import type { RunOptions } from "./options";

interface CostedLayout {
  name: string;
  grid: Grid;
  reportedCost: number | null;
  cost: number | null;
}

interface RunInputs {
  layouts: CostedLayout[];
  plant: Plant;
  /** The letters given to numbered departments, if the flows call for that. */
  renamed: Map<string, string>;
  /** The departments that the file marks as fixed. */
  marked: string[];
  notices: string[];
}

/** The layouts in a file, costed with the flows in another. */
export async function runInputs(file: string | Source, options: RunOptions): Promise<RunInputs> {
  const { flows, distance, decimal, form } = options;
  const plans = typeof file === "string" ? await readSource(file) : file;
  const run = readLayouts({ ...plans, ...readingOf(options) }, { decimal, form });
  if (distance === "aisles")
    throw new UserError(
      "invalid",
      "--distance aisles needs a drawing with aisles, and this file has only grids.",
    );
  const source =
    flows === undefined ? null : { ...(await readSource(flows)), ...readingOf(options, "flows") };

  const written = [...new Set(run.layouts.flatMap(({ grid }) => departmentsOf(grid)))];
  const renamed = source ? lettersFor(written, source, decimal) : new Map<string, string>();
  const rename = (code: string) => renamed.get(code) ?? code;
  const departments = written.map(rename).map((code) => ({ code, name: code }));
  const chart = source && readChart(source, { departments, decimal, matches: options.match });
  const plant = { ...EMPTY_PLANT, distance, flows: chart?.pairs ?? [], rate: options.rate ?? null };

  const layouts = run.layouts.map(({ name, grid: cells, reportedCost }) => {
    const grid = cells.map((owners) => owners.map((owner) => owner && rename(owner)));
    return { name, grid, reportedCost, cost: handlingCost.compute(evenPlan(grid), plant) };
  });
  const notices = [...run.warnings, ...(chart?.warnings ?? [])];
  if (renamed.size > 0)
    notices.push(
      "The layouts have numbers where the flows have letters. They were read 1 as A, 2 as B, and so on.",
    );
  if (chart) notices.push(...capWarnings(layouts.flatMap(costWarning)));
  return { layouts, plant, renamed, marked: run.fixed?.map(rename) ?? [], notices };
}

/** The chart's reader would match A to 1 by itself. Here the plans take the letters, to read as the flows do. */
function lettersFor(codes: string[], flows: Source, decimal?: DecimalMark): Map<string, string> {
  const isLettered =
    codes.every((code) => /^[1-9]\d?$/.test(code) && Number(code) <= 26) && hasOnlyLetters(flows, decimal);
  return new Map(isLettered ? codes.map((code) => [code, String.fromCharCode(64 + Number(code))]) : []);
}

function hasOnlyLetters(flows: Source, decimal?: DecimalMark): boolean {
  try {
    return readChart(flows, { departments: [], decimal }).departments.every((code) => /^[a-z]$/i.test(code));
  } catch (error) {
    // It is read again with the departments known, which may settle the fault or else reports it.
    if (error instanceof UserError) return false;
    throw error;
  }
}

function costWarning({ name, reportedCost, cost }: CostedLayout): string[] {
  if (cost === null)
    return [`${name} has no cost: it lacks a department that has flows, or all flows are 0.`];
  if (reportedCost === null) return [];
  // The last printed digit may have been rounded or cut.
  const lastDigit = 10 ** -Math.min(6, String(reportedCost).split(".")[1]?.length ?? 0);
  if (Math.abs(cost - reportedCost) < lastDigit) return [];
  return [
    `${name}: the printed cost is ${formatMeasure(reportedCost)}, but these flows give ${formatMeasure(cost)}.`,
  ];
}

import { invalidAt } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { nameKey, readName } from "@/lib/common/names";
import { quote } from "@/lib/common/wording";
import { departmentsOf } from "@/lib/layout/plan/grid";
import type { Grid } from "@/lib/record/floor-plan";
import { isCadFile } from "../drawings/dxf/records";
import type { DecimalMark } from "../parse-number";
import { readNumbers } from "../sheets/read-numbers";
import { readSheets } from "../sheets/read-sheets";
import { placeOf, tooMany } from "../sheets/worksheet";
import { capWarnings, type Source } from "../source";
import { blockChoices } from "./block-choices";
import { findPlans } from "./find-plans";
import { LAYOUT_FORM_TITLES, type LayoutFormName } from "./form-names";
import type { LabelledBlock } from "./label-blocks";
import { findRepeats, layoutWarnings } from "./layout-warnings";
import { settleDepartments } from "./settle-departments";

interface Options {
  decimal?: DecimalMark;
  /** Corrects a wrong guess: no other form is tried. */
  form?: LayoutFormName;
}

interface LayoutsRead {
  layouts: {
    name: string;
    grid: Grid;
    reportedCost: number | null;
    /** The index of the first earlier layout with the same grid. */
    sameAs: number | null;
  }[];
  /** Where sheets differ, that of the first. */
  form: LayoutFormName;
  /** The departments that a table of ranges marks as fixed, if any. */
  fixed?: string[];
  warnings: string[];
}

/** The floor plans in a CRAFT run or a drawing on a spreadsheet, in the file's order. */
export function readLayouts(source: Source, options: Options = {}): LayoutsRead {
  if (isCadFile(source))
    throw invalidAt(
      source.name,
      "this is a CAD drawing. Import it under Plant, or look at it with the command read.",
    );
  const { blocks, form, fixedKeys, warnings } = findBlocks(source, options.form);
  warnings.push(...settleDepartments(source.name, blocks));
  const repeats = findRepeats(blocks.map(({ grid }) => grid));
  const names = layoutNames(blocks, repeats);

  const costs = blocks.flatMap(({ cost }) => cost ?? []);
  const [values = []] = readNumbers([costs], options).values;
  const layouts = blocks.map(({ grid, cost, place }, at) => {
    const name = names[at] ?? "";
    if (grid.every((row) => row.every((owner) => owner === null)))
      throw invalidAt(place, `${name} has no departments.`);
    if (!cost && costs.length > 0) warnings.push(`${name} has no cost, though others do.`);
    const reportedCost = cost ? (values[costs.indexOf(cost)] ?? null) : null;
    return { name, grid, reportedCost, sameAs: repeats[at] ?? null };
  });
  const read = { layouts, form, warnings: capWarnings([...warnings, ...layoutWarnings(layouts)]) };
  if (fixedKeys.size === 0) return read;
  const codes = new Set(layouts.flatMap(({ grid }) => departmentsOf(grid)));
  return { ...read, fixed: [...codes].filter((code) => fixedKeys.has(nameKey(code))) };
}

function findBlocks(source: Source, chosen: LayoutFormName | undefined) {
  const { sheets, warnings } = readSheets(source);
  const blocks: LabelledBlock[] = [];
  const fixedKeys = new Set<string>();
  let form: LayoutFormName | undefined;
  const others: string[] = [];
  const roles = blockChoices(source);
  for (const [at, sheet] of sheets.entries()) {
    const found = findPlans(sheet, chosen, (strip) => roles.isSaidPlan(at, strip));
    roles.show(sheet, at, found.blocks);
    if (!found.form) {
      warnings.push(`${placeOf(sheet)} holds no floor plan, and was not read.`);
      others.push(...found.warnings.slice(0, 1));
      continue;
    }
    form ??= found.form;
    found.fixed.forEach((name) => fixedKeys.add(nameKey(name)));
    if (blocks.push(...found.plans) > LIMITS.layouts) throw tooMany(source.name, LIMITS.layouts, "layouts");
    warnings.push(...capWarnings(found.warnings));
  }
  if (
    source.flag &&
    !chosen &&
    [...warnings, ...others].some((said) => /not a floor plan|as a ruler|as a note/.test(said))
  )
    (form ? warnings : others).push(
      `To read other cells as plans, choose them with ${source.flag}range and ${source.flag}form.`,
    );
  if (form) return { blocks, form, fixedKeys, warnings };
  if (chosen)
    throw invalidAt(source.name, `no floor plan was found as "${LAYOUT_FORM_TITLES[chosen]}".`, "form");
  throw invalidAt(
    source.name,
    "no floor plan was found. A plan is a grid with a department's letter or number in each cell, " +
      `or a row for each department with ranges like (1,1)-(6,10). ${others.slice(-2).join(" ")}`.trim(),
  );
}

function layoutNames(blocks: LabelledBlock[], repeats: (number | null)[]): string[] {
  const hasManySheets = new Set(blocks.map(({ sheet }) => sheet)).size > 1;
  const isAlone = (block: LabelledBlock) =>
    blocks.every((other) => other === block || other.sheet !== block.sheet);
  // A lone title is the file's, and not a layout's.
  const allTitled = blocks.length > 1 && blocks.every(({ heading, title }) => heading ?? title);
  const plain = blocks.map((block, at) => {
    const tab = hasManySheets && isAlone(block) ? block.sheet.name : null;
    return block.heading ?? tab ?? (allTitled ? block.title : null) ?? `Layout ${at + 1}`;
  });
  // Two runs on two sheets both have an Iteration 0.
  const needSheets = hasManySheets && new Set(plain.map(nameKey)).size < plain.length;

  const places = new Map<string, string>();
  return blocks.map(({ sheet, place, aliases }, at) => {
    // A run often prints its last iteration again, as the result.
    const again = repeats[at] === null ? [] : [`${plain[at]}, again`];
    const names = [plain[at], ...aliases, ...again].map(
      (words) => `${needSheets ? `${sheet.name}: ` : ""}${words}`,
    );
    const name = readName(
      names.find((free) => !places.has(nameKey(free))) ?? names[0] ?? "",
      "layout",
      place,
    );
    const earlier = places.get(nameKey(name));
    if (earlier)
      throw invalidAt(place, `the layout name ${quote(name)} is used twice; it is also at ${earlier}.`);
    places.set(nameKey(name), place);
    return name;
  });
}

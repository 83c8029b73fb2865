import { invalidAt } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { nameKey, readName } from "@/lib/common/names";
import { quote } from "@/lib/common/wording";
import { crispValue } from "@/lib/decision/scales";
import type { Direction } from "@/lib/record/fields";
import type { Scale } from "@/lib/record/scale";
import { type DecimalMark, numberReadings } from "../parse-number";
import { rowText } from "../sheets/margins";
import { isNumber, type PlacedCell, readNumbers } from "../sheets/read-numbers";
import { cellAt, isBlank, keyAt, noHeading, placeOf, type Row, rowLabel, tooMany } from "../sheets/worksheet";
import { capWarnings, type Source } from "../source";
import { readTables } from "../tables/read-tables";
import { columnsWith, rowsWith, startOf, type Table } from "../tables/tables";
import { describeTerms, isHeading, termFinder } from "../words";
import { type KnownOfMeasures, type MeasureColumn, MEASURES } from "./guess-measures";
import type { MeasureRow } from "./guess-rows";
import { directionIn, directionInHeading, isLabel } from "./measure-words";

interface MeasuresRead {
  layouts: string[];
  /** With a direction and a weight where the file gives them. */
  criteria: { name: string; values: number[]; direction?: Direction; weight?: number }[];
  warnings: string[];
}

type MeasuresTable = Table<MeasureRow, MeasureColumn>;

const SHAPE =
  "It needs a row of headings, then a row for each layout: its name, and a number for each criterion.";

/** A table with a row for each layout and a column for each criterion. */
export function readMeasures(
  source: Source,
  options: KnownOfMeasures & { decimal?: DecimalMark },
): MeasuresRead {
  const { scale, decimal } = options;
  const { tables, warnings } = readTables(source, MEASURES, options);
  const [table, second] = tables.filter(({ role }) => role === "measures");
  if (!table) throw invalidAt(source.name, `no table of measures was found. ${SHAPE}`);
  if (second) throw invalidAt(startOf(second), "only one table can hold the measures. Leave one out.");

  const { sheet } = table;
  const [header] = rowsWith(table, "heading");
  const [names, otherNames] = columnsWith(table, "name");
  const rows = rowsWith(table, "layout");
  if (rows.length > LIMITS.layouts) throw tooMany(placeOf(sheet), LIMITS.layouts, "layouts");
  const headerPlace = header ? placeOf(sheet, header.number) : startOf(table);
  if (otherNames !== undefined) throw invalidAt(headerPlace, "only one column can hold the layouts' names.");
  if (!header || names === undefined || rows.length === 0 || !table.columns.includes("measure"))
    throw invalidAt(headerPlace, `the table has no measures. ${SHAPE}`);

  const layouts = layoutNames(table, rows, names);
  const columns = criterionColumns(table, rows, layouts);
  if (!isHeading("layout", cellAt(header, names)) && layouts.every(isNumber)) {
    warnings.push(
      `${headerPlace}: the numbers in the first column were read as the layouts' names, not as a measure.`,
    );
  }

  for (const row of rowsWith(table, "weight")) {
    if (!row.cells.some((cell) => isLabel("weight", cell)))
      warnings.push(
        `${placeOf(sheet, row.number)}: ${quote(rowText(row))} was read as weights, not as a layout.`,
      );
  }

  const numeric = columns.filter(
    ({ cells }) => 2 * cells.filter(({ cell }) => isNumber(cell)).length >= cells.length,
  );
  const numbers = readNumbers(
    numeric.map(({ cells }) => cells),
    { decimal, commaSeparated: sheet.separator === "," },
  );
  // One mark alone may be a unit, as in "Time (min)".
  const marks = columns.map(({ name }) => directionInHeading(name));
  const isMarked = marks.includes("benefit") || columns.some(({ name }) => /[↓▼]|better/i.test(name));
  const criteria = columns.map(({ name, cells, column }, at) => {
    const values = numbers.values[numeric.findIndex((other) => other.column === column)];
    if (!values) warnings.push(`${quote(name)} is given in terms; each was replaced by its crisp value.`);
    const direction = directionOf(said(tables, "direction", name)) ?? (isMarked ? marks[at] : undefined);
    const weight = weightOf(said(tables, "weight", name), warnings);
    return {
      name,
      values: values ?? crispValues(cells, scale),
      ...(direction && { direction }),
      ...(weight !== undefined && { weight }),
    };
  });
  return { layouts, criteria, warnings: capWarnings([...warnings, ...numbers.warnings]) };
}

function layoutNames({ sheet }: MeasuresTable, rows: Row[], column: number): string[] {
  const firstRows = new Map<string, number>();
  return rows.map((row) => {
    const place = placeOf(sheet, row.number, column);
    const name = readName(cellAt(row, column), "layout", place);
    const first = firstRows.get(nameKey(name));
    if (first)
      throw invalidAt(
        place,
        `the layout name ${quote(name)} is used twice; it is also on ${rowLabel(sheet, first)}.`,
      );
    firstRows.set(nameKey(name), row.number);
    return name;
  });
}

/** Several rows of headings make one name. */
const headingOf = (table: MeasuresTable, column: number) =>
  rowsWith(table, "heading")
    .map((row) => cellAt(row, column))
    .join(" ")
    .trim();

function criterionColumns(table: MeasuresTable, rows: Row[], layouts: string[]) {
  const { sheet } = table;
  const columns = columnsWith(table, "measure");
  if (columns.length > LIMITS.criteria) throw tooMany(placeOf(sheet), LIMITS.criteria, "criteria");
  const seen = new Set<string>();
  return columns.map((column) => {
    const headingPlace = placeOf(sheet, rowsWith(table, "heading")[0]?.number, column);
    const filled = rows.find((row) => keyAt(row, column) !== "");
    if (filled && headingOf(table, column) === "") throw noHeading(sheet, filled, column);
    const name = readName(headingOf(table, column), "criterion", headingPlace);
    if (seen.has(nameKey(name)))
      throw invalidAt(headingPlace, `the criterion ${quote(name)} is there twice.`);
    seen.add(nameKey(name));
    const cells = rows.map((row, at) => {
      const place = `${placeOf(sheet, row.number, column)} (${name})`;
      const cell = cellAt(row, column);
      if (cell === "") throw invalidAt(place, `the measure for ${quote(layouts[at] ?? "")} is empty.`);
      return { cell, place };
    });
    return { name, cells, column };
  });
}

/** What the rows of one role say about a criterion, in any table. */
function said(tables: MeasuresTable[], role: MeasureRow, criterion: string): PlacedCell[] {
  return tables.flatMap((table) => {
    const rows = rowsWith(table, role);
    if (rows.length === 0) return [];
    return columnsWith(table, "measure")
      .filter((column) => nameKey(headingOf(table, column)) === nameKey(criterion))
      .flatMap((column) =>
        rows.map((row) => ({ cell: cellAt(row, column), place: placeOf(table.sheet, row.number, column) })),
      )
      .filter(({ cell }) => cell !== "");
  });
}

function directionOf(cells: PlacedCell[]): Direction | undefined {
  return cells.reduce<Direction | undefined>((earlier, { cell, place }) => {
    const direction = directionIn(cell, true);
    if (!direction) throw invalidAt(place, `${quote(cell)} is not a direction. Write cost or benefit.`);
    if (earlier && earlier !== direction)
      throw invalidAt(place, `${quote(cell)} contradicts the direction that is given before it.`);
    return direction;
  }, undefined);
}

/** Weights are only offered, so one that can't be used stops nothing. */
function weightOf([first, second]: PlacedCell[], warnings: string[]): number | undefined {
  if (!first || isBlank(first.cell)) return undefined;
  if (second) warnings.push(`${second.place}: the second weight, ${quote(second.cell)}, was left out.`);
  const readings = numberReadings(String(first.cell));
  const weight = Math.min(readings?.point ?? Infinity, readings?.comma ?? Infinity);
  if (weight >= 0 && weight < Infinity) return weight;
  warnings.push(`${first.place}: ${quote(first.cell)} is not a weight of 0 or more, and was left out.`);
  return undefined;
}

function crispValues(cells: PlacedCell[], scale: Scale): number[] {
  const findTerm = termFinder(scale);
  const terms = cells.map(({ cell }) => scale.terms[findTerm(cell) ?? -1]);
  const hasTerms = terms.some((term) => term !== undefined);
  return cells.flatMap(({ cell, place }, at) => {
    const term = terms[at];
    if (term) return crispValue(term.triangle, scale);
    // Without any term the column is one of numbers gone wrong, and the fault is in a cell that isn't one.
    if (!hasTerms && isNumber(cell)) return [];
    const cause = hasTerms ? "is not a term of the scale" : "is not a number, nor a term of the scale";
    throw invalidAt(place, `${quote(cell)} ${cause}: ${describeTerms(scale)}.`);
  });
}

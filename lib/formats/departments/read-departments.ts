import { invalidAt } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { readName } from "@/lib/common/names";
import { quote } from "@/lib/common/wording";
import type { DecimalMark } from "../parse-number";
import { type PlacedCell, readNumbers } from "../sheets/read-numbers";
import {
  cellAt,
  isBlank,
  keyAt,
  noHeading,
  placeOf,
  type Row,
  rowLabel,
  tooMany,
  type Worksheet,
} from "../sheets/worksheet";
import { capWarnings, type Source } from "../source";
import { readTables } from "../tables/read-tables";
import { columnsWith, rowsWith, startOf } from "../tables/tables";
import { yesOrNo } from "../words";
import { DEPARTMENTS, type DepartmentTable } from "./guess-departments";

interface DepartmentsRead {
  /** Null stands for what the file doesn't say. */
  departments: {
    code: string | null;
    name: string;
    area: number | null;
    fixed: boolean | null;
    moveCost?: number;
  }[];
  warnings: string[];
}

const SHAPE =
  "It needs a column headed Department, and may have columns headed Code, Area, Fixed and Cost to move.";
const UNIT = /(?<=\d) ?(?:(?<metres>m[2²]?|sq\.? ?m\.?)|ft[2²]?|sq\.? ?ft\.?)$/i;
const TIMES = /(?<=[\dmt]) ?[x×*] ?(?=\d)/i;

/** A table with a row for each department. */
export function readDepartments(source: Source, options: { decimal?: DecimalMark } = {}): DepartmentsRead {
  const {
    tables: [table, second],
    warnings,
  } = readTables(source, DEPARTMENTS, null);
  if (!table) throw invalidAt(source.name, `no table of departments was found. ${SHAPE}`);
  if (second) throw invalidAt(startOf(second), "only one table can hold the departments. Leave one out.");
  const { sheet } = table;
  const rows = rowsWith(table, "department");
  if (rows.length > LIMITS.departments) throw tooMany(placeOf(sheet), LIMITS.departments, "departments");
  const [header] = rowsWith(table, "heading");
  const columnFor = (role: DepartmentTable["columns"][number]) => {
    const [column = -1, other] = columnsWith(table, role as "name");
    if (other === undefined) return column;
    const row =
      header && cellAt(header, other) !== "" ? undefined : rows.find((entry) => cellAt(entry, other) !== "");
    throw row
      ? noHeading(sheet, row, other)
      : invalidAt(startOf(table), `only one column can have the role ${role}.`);
  };
  const [code, named, area, width, height, fixed] = [
    columnFor("code"),
    columnFor("name"),
    columnFor("area"),
    columnFor("width"),
    columnFor("height"),
    columnFor("fixed"),
  ];
  const name = named < 0 ? code : named;
  if (rows.length === 0 || name < 0)
    throw invalidAt(placeOf(sheet), `the table has no departments in it. ${SHAPE}`);
  const stray =
    header &&
    area >= 0 &&
    cellAt(header, area) === "" &&
    area >= header.cells.length &&
    rows.find((row) => cellAt(row, area) !== "");
  if (stray) throw noHeading(sheet, stray, area);
  if (width < 0 !== height < 0)
    throw invalidAt(startOf(table), "a width needs a height or length beside it.");
  if (!header && area >= 0)
    warnings.push(
      `${placeOf(sheet)}: no column is headed Area, so the columns were read as ${code < 0 ? "name and area" : "code, name and area"}.`,
    );

  const areas = areasIn(sheet, rows, area, width < 0 ? [] : [width, height], options.decimal);
  const moves = moveCostsIn(sheet, rows, columnFor("move"), options.decimal);
  const departments = rows.map((row, at) => {
    const read = (column: number) =>
      readName(cellAt(row, column), "department", placeOf(sheet, row.number, column));
    const ownCode = cellAt(row, code) === "" ? null : read(code).replace(/^(\d+)[.,]0{0,2}$/, "$1");
    return {
      code: ownCode,
      name: ownCode !== null && cellAt(row, name) === "" ? ownCode : read(name),
      area: areas.values[at] ?? null,
      fixed: fixed < 0 ? null : isFixed(sheet, row, fixed),
      moveCost: moves.costs.get(row),
    };
  });
  checkUnique(sheet, rows, code, "code");
  checkUnique(sheet, rows, name, "name");
  return { departments, warnings: capWarnings([...warnings, ...areas.warnings, ...moves.warnings]) };
}

/** Each row's area: as it is written, or as one side times the other, in two cells or as `20 x 30` in one. */
function areasIn(
  sheet: Worksheet,
  rows: Row[],
  area: number,
  sides: number[],
  decimal: DecimalMark | undefined,
) {
  const units = new Set<boolean>();
  function withoutUnit({ cell, place }: PlacedCell): PlacedCell {
    const unit = UNIT.exec(String(cell));
    if (unit && units.add(unit.groups?.metres !== undefined).size > 1)
      throw invalidAt(
        place,
        `${quote(cell)} is in another unit than the areas above it. Use one for the column.`,
      );
    return { cell: unit ? String(cell).slice(0, unit.index) : cell, place };
  }
  const factors = rows.map((row) => {
    const at = (column: number) => ({ cell: cellAt(row, column), place: placeOf(sheet, row.number, column) });
    const { cell, place } = at(area);
    if (!isBlank(cell)) {
      const parts = String(cell).split(TIMES);
      return (parts.length === 2 ? parts : [cell]).map((part) => withoutUnit({ cell: part, place }));
    }
    const [blank, otherBlank] = sides.map(at).filter((side) => isBlank(side.cell));
    if (blank && !otherBlank) throw invalidAt(blank.place, "the department has only one of its two sides.");
    return blank ? [] : sides.map(at).map(withoutUnit);
  });
  const cells = factors.flat();
  const {
    values: [numbers = []],
    warnings,
  } = readNumbers([cells], { decimal, commaSeparated: sheet.separator === "," });
  const wrong = cells[numbers.findIndex((value) => value <= 0)];
  if (wrong)
    throw invalidAt(
      wrong.place,
      `${area < 0 ? "a side" : "an area"} of ${wrong.cell} is not possible. Write more than 0, or nothing.`,
    );
  if (factors.some((some) => some.length > 1))
    warnings.push(`${placeOf(sheet)}: the areas were worked out from the two sides.`);
  const values = factors.map((some) => {
    const [first, second] = some.map((factor) => numbers[cells.indexOf(factor)] ?? 0);
    // 1.1 × 3 is 3.3, and not 3.3000000000000003.
    return first !== undefined && second !== undefined ? Number((first * second).toPrecision(15)) : first;
  });
  return { values, warnings };
}

function moveCostsIn(sheet: Worksheet, rows: Row[], column: number, decimal: DecimalMark | undefined) {
  const given = rows.filter((row) => !isBlank(cellAt(row, column)));
  const cells = given.map((row) => ({
    cell: cellAt(row, column),
    place: placeOf(sheet, row.number, column),
  }));
  const {
    values: [costs = []],
    warnings,
  } = readNumbers([cells], { decimal, commaSeparated: sheet.separator === "," });
  const wrong = cells[costs.findIndex((cost) => cost < 0)];
  if (wrong) throw invalidAt(wrong.place, `${quote(wrong.cell)} is negative. Write 0 or more, or nothing.`);
  return { costs: new Map(given.map((row, at) => [row, costs[at]])), warnings };
}

function isFixed(sheet: Worksheet, row: Row, column: number): boolean {
  const fixed = yesOrNo(cellAt(row, column));
  if (fixed !== null) return fixed;
  throw invalidAt(placeOf(sheet, row.number, column), `${quote(cellAt(row, column))} is neither yes nor no.`);
}

function checkUnique(sheet: Worksheet, rows: Row[], column: number, kind: string): void {
  const firstRows = new Map<string, number>();
  for (const row of rows) {
    const key = keyAt(row, column);
    const first = firstRows.get(key);
    if (first) {
      const cause = `the department ${kind} ${quote(cellAt(row, column))} is used twice; it is also on ${rowLabel(sheet, first)}.`;
      throw invalidAt(placeOf(sheet, row.number, column), cause);
    }
    if (key !== "") firstRows.set(key, row.number);
  }
}

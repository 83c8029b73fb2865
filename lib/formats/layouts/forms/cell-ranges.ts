import { invalidAt } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { labelKey, nameKey, readName } from "@/lib/common/names";
import { quote } from "@/lib/common/wording";
import type { Grid } from "@/lib/record/floor-plan";
import { isNoteRow, isSummaryRow } from "../../sheets/margins";
import {
  cellAt,
  filledCells,
  firstFilled,
  keyAt,
  placeOf,
  type Row,
  tooMany,
  topRows,
  type Worksheet,
} from "../../sheets/worksheet";
import { columnOf, isHeading, yesOrNo } from "../../words";
import { headingIn, isCaption } from "../captions";
import { checkGridSize, type GridBlock, type LayoutForm } from "./layout-form";

const CORNER = String.raw`\( ?(\d+) ?[,;] ?(\d+) ?\)`;
const RANGE = new RegExp(`${CORNER}(?: ?(?:[-‐-—−:]|to) ?${CORNER})?`, "g");
const OPENS_RANGE = /^\( ?\d+ ?([,;] ?\d+ ?\)|$)/;

const rangeColumn = (row: Row) => row.cells.findIndex((cell) => OPENS_RANGE.test(String(cell)));
const lastRangeColumn = (row: Row) =>
  row.cells.findLastIndex((cell) => /[()]/.test(String(cell)) && /\d/.test(String(cell)));

/** A row for each department, with its cells as `(row,column)-(row,column)`, from 1, both ends included. */
export const cellRanges: LayoutForm = (sheet) => {
  if (sheet.text !== undefined && !/\(\s*\d/.test(sheet.text)) return null;
  const isDepartment = (row: Row) => rangeColumn(row) >= 0 && /\)/.test(row.cells.join()) && !isNoteRow(row);
  const first = sheet.rows.find(isDepartment);
  if (!first) return null;
  const top = sheet.rows[sheet.rows.indexOf(first) - 1];
  const header = top && filledCells(top).length > 1 && !isCaption(top) ? top : undefined;
  const headed = header?.cells.findIndex((cell) => isHeading("department", cell)) ?? -1;
  const nameColumn = headed >= 0 ? headed : firstFilled(first);
  if (nameColumn === rangeColumn(first))
    throw invalidAt(placeOf(sheet, first.number), "the ranges have no department's name before them.");

  const tables: Row[][] = [[]];
  let previous = first;
  for (const row of sheet.rows.slice(sheet.rows.indexOf(first))) {
    if (isDepartment(row)) {
      tables.at(-1)?.push(row);
      previous = row;
    } else if (headingIn(row) !== null) {
      if (tables.push([]) > 2 * LIMITS.layouts) throw tooMany(placeOf(sheet), LIMITS.layouts, "layouts");
    } else if (row.number === previous.number + 1 && filledCells(row).length > 1) {
      if (isNoteRow(row) || isSummaryRow(row) || isCaption(row) || row.cells.join() === header?.cells.join())
        continue;
      const cause = `${quote(cellAt(row, nameColumn))} has no cells. Write them like (1,1)-(6,10).`;
      throw invalidAt(placeOf(sheet, row.number), cause);
    }
  }
  const blocks = tables
    .filter((rows) => rows.length > 0)
    .map((rows) => toBlock(sheet, rows, nameColumn, rangesText));
  const { fixed, warnings } = fixedIn(sheet, header, tables.flat(), nameColumn);
  return { blocks, rows: sheet.rows.filter((row) => row !== header), fixed, warnings };
};

const BOX = [/^(x[01]?|left)\b/, /^(y[01]?|top)\b/, /^(w|width|dx)\b/, /^(h|height|depth|length|dy)\b/];

/** A row for each department, with its corner and its size in whole cells. */
export const rectangles: LayoutForm = (sheet) => {
  const columnsIn = (row: Row) =>
    BOX.map((heading) =>
      row.cells.findIndex((_, at) => heading.test(keyAt(row, at)) && !/cent/.test(keyAt(row, at))),
    );
  const header = topRows(sheet).find((row) => !columnsIn(row).includes(-1));
  if (!header) return null;
  const columns = columnsIn(header);
  const headed = columnOf(header, "department");
  const nameColumn =
    headed >= 0 ? headed : header.cells.findIndex((cell, at) => cell !== "" && !columns.includes(at));
  const rows = sheet.rows.filter(
    (row) =>
      row.number > header.number &&
      filledCells(row).length > 2 &&
      !isNoteRow(row) &&
      !isSummaryRow(row) &&
      !isCaption(row),
  );
  if (nameColumn < 0 || rows.length === 0) return null;

  const block = toBlock(sheet, rows, nameColumn, (row) => {
    const [x = 0, y = 0, width = 0, height = 0] = columns.map((column, at) => {
      const label = labelKey(cellAt(row, column));
      if (/^\d+$/.test(label) && (at < 2 || label !== "0")) return Number(label);
      throw invalidAt(
        placeOf(sheet, row.number, column),
        `${quote(cellAt(row, column))} is not a whole number of cells.`,
      );
    });
    return `(${y + 1},${x + 1})-(${y + height},${x + width})`;
  });
  const { fixed, warnings } = fixedIn(sheet, header, rows, nameColumn);
  const assumed = `${placeOf(sheet, header.number)}: x and y were read as each department's top left corner, in cells from 0, with y downwards.`;
  return {
    blocks: [block],
    rows: sheet.rows.filter((row) => row !== header),
    fixed,
    warnings: [assumed, ...warnings],
  };
};

function fixedIn(sheet: Worksheet, header: Row | undefined, rows: Row[], nameColumn: number) {
  const column = header ? columnOf(header, "fixed") : -1;
  const [fixed, warnings]: [string[], string[]] = [[], []];
  for (const row of column < 0 ? [] : rows) {
    // Ranges that fell apart at their commas have pushed the later columns along.
    const isPushed =
      rangeColumn(row) >= 0 &&
      column > rangeColumn(row) &&
      !String(cellAt(row, rangeColumn(row))).includes(")");
    const cell = cellAt(row, isPushed ? column + lastRangeColumn(row) - rangeColumn(row) : column);
    const isFixed = yesOrNo(cell);
    if (isFixed) fixed.push(String(cellAt(row, nameColumn)));
    if (isFixed === null)
      warnings.push(`${placeOf(sheet, row.number)}: ${quote(cell)} under Fixed was read as no.`);
  }
  return { fixed, warnings };
}

function toBlock(
  sheet: Worksheet,
  rows: Row[],
  nameColumn: number,
  rangesOf: (row: Row) => string,
): GridBlock {
  const owners: (string | undefined)[][] = [];
  const names = new Set<string>();
  for (const row of rows) {
    const name = readName(cellAt(row, nameColumn), "department", placeOf(sheet, row.number, nameColumn));
    if (names.has(nameKey(name)))
      throw invalidAt(placeOf(sheet, row.number), `the department ${quote(name)} is listed twice.`);
    if (names.add(nameKey(name)).size > LIMITS.departments)
      throw tooMany(placeOf(sheet), LIMITS.departments, "departments");
    paint(
      owners,
      name,
      rangesOf(row),
      placeOf(sheet, row.number, rangeColumn(row) < 0 ? undefined : rangeColumn(row)),
    );
  }
  const width = Math.max(...Array.from(owners, (row) => row?.length ?? 0));
  const grid: Grid = Array.from(owners, (row) =>
    Array.from({ length: width }, (_, column) => row?.[column] ?? null),
  );
  return { first: rows[0]?.number ?? 0, last: rows.at(-1)?.number ?? 0, grid };
}

/** Unquoted in a CSV file, the ranges fall apart at their commas; and each may have a cell of its own. */
function rangesText(row: Row): string {
  return row.cells.slice(rangeColumn(row), lastRangeColumn(row) + 1).join(",");
}

function paint(owners: (string | undefined)[][], name: string, text: string, place: string): void {
  if (/[^\s,;&+]/.test(text.replace(RANGE, ""))) {
    throw invalidAt(place, `${quote(text)} is not a list of ranges like (1,1)-(6,10).`);
  }
  const ranges = [...text.matchAll(RANGE)];
  // A department's own ranges may overlap, so their number alone doesn't bound the work.
  if (ranges.length > LIMITS.fileColumns) throw tooMany(place, LIMITS.fileColumns, "ranges");
  for (const [range, rowA, columnA, rowB = rowA, columnB = columnA] of ranges) {
    const [top = 0, bottom = 0] = [Number(rowA), Number(rowB)].sort((a, b) => a - b);
    const [left = 0, right = 0] = [Number(columnA), Number(columnB)].sort((a, b) => a - b);
    if (top < 1 || left < 1)
      throw invalidAt(place, `${quote(range)} has a 0, but rows and columns count from 1.`);
    checkGridSize(place, bottom, right);
    for (let row = top; row <= bottom; row++) {
      const cells = (owners[row - 1] ??= []);
      for (let column = left; column <= right; column++) {
        const owner = cells[column - 1] ?? name;
        if (owner !== name)
          throw invalidAt(place, `${quote(name)} overlaps ${quote(owner)} at (${row},${column}).`);
        cells[column - 1] = name;
      }
    }
  }
}

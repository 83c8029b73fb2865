import { invalidAt, quote } from "../messages";
import { cellAt, filledCells, firstFilled, placeOf, type Row, type Sheet } from "../sheets/sheet";
import { isCaption } from "./captions";
import { groupRows, type Group } from "./group-rows";
import { checkGridSize, ownerOf, type Block, type LayoutForm } from "./layout-form";
import { countsUp, withoutNumbering } from "./numbering";

const LONGEST_CODE = 3;

/** A department's number or name in each cell of a spreadsheet, with or without row and column numbers. */
export const cellGrids: LayoutForm = (sheet) => {
  if (sheet.text !== undefined && sheet.separator === undefined) return null;
  if (!sheet.rows.some((row) => filledCells(row).length > 1 && isGridRow(row, []))) return null;
  const { groups, warnings } = groupRows(sheet, sheet.rows, isGridRow);
  const blocks = groups
    .filter((group) => group.some((row) => filledCells(row).length > 1))
    .map((group) => toBlock(sheet, group));
  return blocks.length > 0 ? { blocks, rows: sheet.rows, warnings } : null;
};

/** Short codes, or names that repeat beside or above each other as a department's cells do. */
function isGridRow(row: Row, touching: Row[]): boolean {
  const cells = filledCells(row);
  if (cells.every((cell) => String(cell).length <= LONGEST_CODE)) return cells.length > 2 || !isCaption(row);
  if (isCaption(row) || cells.some((cell) => /^[\d.,]{6,}$/.test(String(cell)))) return false;
  return row.cells.some(
    (cell, column) =>
      cell !== "" &&
      (cell === row.cells[column + 1] || touching.some((other) => other.cells[column] === cell)),
  );
}

function toBlock(sheet: Sheet, group: Group): Block {
  const place = placeOf(sheet, group[0].number);
  checkGridSize(place, group.length - 1, 0);
  const left = Math.min(...group.map(firstFilled));
  const right = Math.max(...group.map((row) => row.cells.length));
  checkRowLengths(sheet, group, right);

  const rectangle = group.map((row) =>
    Array.from({ length: right - left }, (_, column) => String(cellAt(row, left + column))),
  );
  const cells = withoutNumbering(rectangle);
  checkGridSize(place, cells.length, cells[0]?.length ?? 0);
  return {
    first: group[0].number,
    last: group.at(-1)?.number ?? 0,
    grid: cells.map((row) => row.map(ownerOf)),
  };
}

function checkRowLengths(sheet: Sheet, group: Group, right: number): void {
  const [top] = group;
  const isRuler =
    cellAt(top, firstFilled(top) - 1) === "" &&
    firstFilled(top) > 0 &&
    countsUp(filledCells(top).map(String));
  const long = isRuler ? group.find((row) => row.cells.length > top.cells.length) : undefined;
  if (long) {
    const column = long.cells.length - 1;
    throw invalidAt(
      placeOf(sheet, long.number, column),
      `${quote(cellAt(long, column))} is past the last numbered column.`,
    );
  }

  const short = group.filter((row) => (row.fields ?? right) < right);
  const odd = short.length > group.length / 2 ? group.find((row) => row.cells.length === right) : short[0];
  const other = group.find((row) => row.fields !== odd?.fields);
  if (odd && other) {
    throw invalidAt(
      placeOf(sheet, odd.number),
      `this row has ${odd.fields} cells, and line ${other.number} of its grid has ${other.fields}.`,
    );
  }
}

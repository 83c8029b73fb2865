import { invalidAt } from "@/lib/common/errors";
import { quote } from "@/lib/common/wording";
import { countsUp, isSummaryRow } from "../../sheets/margins";
import {
  cellAt,
  filledCells,
  firstFilled,
  LONGEST_CODE,
  placeOf,
  type Row,
  type Worksheet,
} from "../../sheets/worksheet";
import { isRuledOff } from "../block-roles";
import { isCaption, withValuesJoined } from "../captions";
import { type Group, groupRows } from "./group-rows";
import { checkGridSize, type GridBlock, type LayoutForm, ownerOf } from "./layout-form";
import { isRuler, withoutRulers } from "./rulers";
import { withoutStrays } from "./stray-words";

/** A department's number or name in each cell of a spreadsheet, with or without row and column numbers. */
export const cellGrids: LayoutForm = (sheet, isChosen) => {
  if (!isChosen && sheet.text !== undefined && sheet.separator === undefined) return null;
  if (!sheet.rows.some((row) => filledCells(row).length > 1 && isGridRow(row, []))) return null;
  const rows = withValuesJoined(sheet.rows);
  const { groups, warnings } = groupRows(sheet, rows, isGridRow);
  const blocks = groups
    .filter((group) => group.some((row) => filledCells(row).length > 1))
    .map((group) => toBlock(sheet, group, isChosen));
  return blocks.length > 0 ? { blocks, rows, warnings } : null;
};

/** Short codes, or names that repeat beside or above each other as a department's cells do. */
function isGridRow(row: Row, touching: Row[]): boolean {
  const cells = filledCells(row);
  if (cells.every((cell) => String(cell).length <= LONGEST_CODE)) return cells.length > 2 || !isCaption(row);
  if (isCaption(row) || isSummaryRow(row)) return false;
  if (cells.length > 2 && cells.every((cell) => /^\d+([.,]0+|([.,]\d+)?E\+\d+)?$/.test(String(cell))))
    return true;
  if (/^\d/.test(String(cells[0])) && cells.length > 2 && isRuler(cells.map(String))) return true;
  return row.cells.some(
    (cell, column) =>
      cell !== "" &&
      (cell === row.cells[column + 1] || touching.some((other) => other.cells[column] === cell)),
  );
}

function toBlock(sheet: Worksheet, group: Group, isChosen: boolean): GridBlock {
  const place = placeOf(sheet, group[0].number);
  checkGridSize(place, group.length - 1, 0);
  const left = Math.min(...group.map(firstFilled));
  const right = Math.max(...group.map((row) => row.cells.length));

  const rectangle = group.map((row) => {
    const codes: string[] = [];
    // Most cells repeat the one before, and a run can hold millions.
    for (let column = left, code = ""; column < right; column++) {
      if (column === left || row.cells[column] !== row.cells[column - 1]) code = codeAt(sheet, row, column);
      codes.push(code);
    }
    return codes;
  });
  const outer = isChosen ? { cells: rectangle, strays: [] } : withoutStrays(rectangle);
  // A word beside a row makes it longer than the others.
  if (outer.strays.length === 0) checkRowLengths(sheet, group, right);
  const { cells, rulers } = withoutRulers(outer.cells, (at) => placeOf(sheet, group[at]?.number), isChosen);
  checkGridSize(place, cells.length, cells[0]?.length ?? 0);
  return {
    first: group[0].number,
    last: group.at(-1)?.number ?? 0,
    grid: cells.map((row) => row.map(ownerOf)),
    rulers,
    strays: outer.strays,
    isRuledOff: isRuledOff(sheet, { number: group[0].number - 2, cells: [] }, group[0]),
  };
}

/** 2, 2.0 and 2E+00 are one department. */
function codeAt(sheet: Worksheet, row: Row, column: number): string {
  const cell = cellAt(row, column);
  if (typeof cell === "number" || /^\w*$/.test(cell)) return String(cell);
  if (/^#[A-Z]/.test(cell))
    throw invalidAt(placeOf(sheet, row.number, column), `${quote(cell)} is not a department.`);
  const plain = cell.normalize("NFKC");
  return /^\d+([.,]0{1,2}|([.,]\d+)?E\+\d+)?$/i.test(plain) ? String(Number(plain.replace(",", "."))) : cell;
}

function checkRowLengths(sheet: Worksheet, group: Group, right: number): void {
  const [top] = group;
  const isRuler =
    cellAt(top, firstFilled(top) - 1) === "" &&
    firstFilled(top) > 0 &&
    countsUp(filledCells(top).map(String));
  // Rows may be numbered on both sides.
  const isPast = ({ cells }: Row) =>
    cells.length > top.cells.length + Number(cells.at(-1) === cells[firstFilled(top) - 1]);
  const long = isRuler ? group.find(isPast) : undefined;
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

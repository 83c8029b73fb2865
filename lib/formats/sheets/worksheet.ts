import { invalidAt } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { nameKey } from "@/lib/common/names";
import { quote } from "@/lib/common/wording";

/** Tidied text, "" when empty. Only a workbook gives numbers: in text, what a number means is still open. */
export type Cell = string | number;

export interface Row {
  /** The line or row as the person's editor counts it, from 1. */
  number: number;
  /** Without the empty cells at the end. */
  cells: Cell[];
  /** In a text file, how many cells the line had, empty ones included. */
  fields?: number;
}

export interface Worksheet {
  file: string;
  /** Null for a text file. */
  name: string | null;
  /** Empty rows are left out; they show as gaps in the numbers. */
  readonly rows: Row[];
  /** For a text file: all of it, since not every text is a table. */
  text?: string;
  separator?: string;
  /** For a table turned on its side: the file's row that each of its columns was. */
  turnedFrom?: number[];
  /** A workbook's merged and coloured cells. */
  patches?: CellPatch[];
}

/** A rectangle of cells that are merged, or else have one colour. All four edges count from 0. */
export interface CellPatch {
  top: number;
  left: number;
  bottom: number;
  right: number;
  colour?: string;
}

/** A header is near the top, and looking further would only make a wrong file slow to refuse. */
export const topRows = (sheet: Worksheet): Row[] => sheet.rows.slice(0, 200);

export const cellAt = (row: Row, column: number): Cell => row.cells[column] ?? "";
export const keyAt = (row: Row, column: number): string => nameKey(String(cellAt(row, column)));
export const filledCells = (row: Row): Cell[] => row.cells.filter((cell) => cell !== "");
export const firstFilled = (row: Row): number => row.cells.findIndex((cell) => cell !== "");

/** What the rows have from column `left` up to `right`. Cells keep their columns. */
export function stripOf(rows: Row[], left: number, right?: number): Row[] {
  return rows.flatMap(({ number, cells: all }) => {
    const cells = all.slice(0, right).fill("", 0, left);
    while (cells.at(-1) === "") cells.pop();
    return cells.length > 0 ? { number, cells } : [];
  });
}

/** Any longer cell is taken for a name or a word. */
export const LONGEST_CODE = 3;

/** A blank, or the dash that people write for one. */
export const isBlank = (cell: Cell): boolean =>
  typeof cell === "string" && /^([-‐-―−_.·]*|n\/a)$/i.test(cell);

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** The column, from 0, of "AB" or "AB12". */
export function columnIndex(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = 26 * column + (address.charCodeAt(at) & 31);
  return column - 1;
}

/** Such as `study.xlsx, sheet "Costs", row 4, column B`. */
export function placeOf(
  sheet: Pick<Worksheet, "file" | "name" | "turnedFrom">,
  row?: number,
  column?: number,
): string {
  const { file, name, turnedFrom } = sheet;
  if (turnedFrom) return placeOf({ file, name }, turnedFrom[column ?? -1], row && row - 1);
  const parts = [file];
  if (name !== null) parts.push(`sheet "${name}"`);
  if (row !== undefined) parts.push(rowLabel(sheet, row));
  if (column !== undefined) parts.push(columnLabel(sheet, column));
  return parts.join(", ");
}

export function rowLabel(sheet: Pick<Worksheet, "name" | "turnedFrom">, row: number): string {
  if (sheet.turnedFrom) return columnLabel(sheet, row - 1);
  return `${sheet.name === null ? "line" : "row"} ${row}`;
}

const columnLabel = ({ name }: Pick<Worksheet, "name">, column: number) =>
  `column ${name === null ? column + 1 : columnLetters(column)}`;

/** Called with each new row's width, or with a row's new width and the one it had before. */
export type SizeGuard = (width: number, before?: number) => void;

/** Counts the rows of one file, and throws as soon as the file is too large. */
export function sizeGuard(file: string): SizeGuard {
  let rows = 0;
  let cells = 0;
  return (width, before = 0) => {
    if (before === 0) rows += 1;
    // A cell that is written over costs time too.
    cells += Math.max(1, width - before);
    if (width > LIMITS.fileColumns) throw tooMany(file, LIMITS.fileColumns, "columns");
    if (rows > LIMITS.fileRows) throw tooMany(file, LIMITS.fileRows, "rows");
    if (cells > LIMITS.fileCells) throw tooMany(file, LIMITS.fileCells, "cells");
  };
}

export function tooLong(place: string) {
  return tooMany(place, LIMITS.cellLength, "characters in one cell");
}

export function tooMany(place: string, limit: number, what: string) {
  return invalidAt(place, `there are more than ${limit.toLocaleString("en")} ${what}, which is the limit.`);
}

/** For a value past its table's last heading. An unquoted comma, as in 1,200, is the usual cause. */
export function noHeading(sheet: Worksheet, row: Row, column: number) {
  const hint =
    sheet.separator === "," ? " If a cell has a comma in it, put the cell in quotation marks." : "";
  return invalidAt(
    placeOf(sheet, row.number, column),
    `${quote(cellAt(row, column))} has no heading above it.${hint}`,
  );
}

/** A cell and where it is. The place is worked out only for a message: a file can hold very many. */
export interface Written {
  cell: Cell;
  place(): string;
}

/** A class, since a closure for each of two million cells takes seconds to collect. */
export class WrittenCell implements Written {
  readonly cell: Cell;

  constructor(
    private readonly sheet: Worksheet,
    private readonly row: Row,
    private readonly column: number,
  ) {
    this.cell = cellAt(row, column);
  }

  place(): string {
    return placeOf(this.sheet, this.row.number, this.column);
  }
}

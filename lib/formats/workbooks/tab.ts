import { SSF } from "@e965/xlsx";
import { tidy } from "@/lib/common/names";
import { unguardText } from "../guarded-text";
import { type Span, isWithin } from "../sheets/range";
import type { Cell, CellPatch } from "../sheets/worksheet";

/** Rows and columns count from 0. */
export interface CellSink {
  /** The rows and columns that are wanted. Cells outside them may be put, and are dropped. */
  rows: Span;
  columns: Span;
  /** Takes a cell that isn't empty. */
  put(row: number, column: number, cell: Cell): void;
  /** Takes cells that are merged or coloured. */
  patch(patch: CellPatch): void;
}

export const isWanted = (
  { rows, columns }: Pick<CellSink, "rows" | "columns">,
  row: number,
  column: number,
) => isWithin(rows, row) && isWithin(columns, column);

export const paint = (sink: CellSink, row: number, column: number, colour: string | undefined) => {
  if (colour) sink.patch({ top: row, left: column, bottom: row, right: column, colour });
};

/** A sheet of a workbook that hasn't been read yet. */
export interface Tab {
  name: string;
  isHidden: boolean;
  /** A damaged sheet throws a plain error. */
  read(sink: CellSink): void;
}

// The library leaves this part of itself untyped.
const numberFormats = SSF as {
  is_date(format: string): boolean;
  format(format: string, value: number): string;
  get_table(): Record<number, string | undefined>;
};

export const textCell = (text: string): Cell => unguardText(tidy(text));

/** A spreadsheet turns a typed 1.5 into 1 May. Its day number must not pass for a measure. */
export const dateCell = (shown: string): Cell => `${tidy(shown)} (a date or time)`;

/** As shown, so that a workbook and the CSV saved from it agree. */
export const percentCell = (value: number): Cell => Number((value * 100).toPrecision(15));

/** One of the formats that a workbook names by number alone. Those left out are East Asian dates. */
export function builtInFormat(id: number): string {
  const isDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return isDate ? "yyyy-mm-dd" : (numberFormats.get_table()[id] ?? "");
}

/** Gives the function that makes cells of the numbers in one of Excel's formats. */
export function numbersIn(format: string): (value: number) => Cell {
  if (numberFormats.is_date(format)) return (value) => dateCell(shownAs(format, value));
  return format.replace(/"[^"]*"|\\./g, "").includes("%") ? percentCell : (value) => value;
}

function shownAs(format: string, value: number): string {
  try {
    return numberFormats.format(format, value);
  } catch {
    // The library doesn't know every country's formats, and the text is only for a message.
    return String(value);
  }
}

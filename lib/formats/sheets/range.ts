import { invalidAt } from "@/lib/common/errors";
import { quote } from "@/lib/common/wording";
import { rowText } from "./margins";
import { columnIndex, type Row, stripOf, type Worksheet } from "./worksheet";

/** Both ends included. */
export type Span = [first: number, last: number];

export interface Range {
  /** As `Row.number` counts them. */
  rows: Span;
  /** From 0. Null for whole rows. */
  columns: Span | null;
}

const RANGE = /^([A-Z]{0,3})(\d{0,7})(?::|-|–|\.\.)([A-Z]{0,3})(\d{0,7})$/;

export const isWithin = ([first, last]: Span, at: number): boolean => at >= first && at <= last;

/** "B3:U14", "5:40" or "B:U". An open end, as in "B3:U" or "5:", runs to the end of the sheet. */
export function parseRange(file: string, text: string): Range {
  const [, left = "", top = "", right = "", bottom = ""] =
    RANGE.exec(text.replace(/[\s$]/g, "").toUpperCase()) ?? [];
  if (
    left + top === "" ||
    (left === "") !== (right === "") ||
    [top, bottom].some((row) => /^0+$/.test(row))
  ) {
    const cause = `${quote(text)} is not a range. Write cells like B3:U14, or rows or lines like 5:40.`;
    throw invalidAt(file, cause, "range");
  }
  return {
    rows: span(Number(top || 1), Number(bottom || Infinity)),
    columns: left === "" ? null : span(columnIndex(left), columnIndex(right)),
  };
}

const span = (a: number, b: number): Span => [Math.min(a, b), Math.max(a, b)];

// What lies before a range is emptied and not cut off, so that places stay those of the whole file.

export function keepLines(text: string, { rows }: Range): string {
  const lines = text.split("\n", Math.min(rows[1], text.length + 1));
  return lines.fill("", 0, rows[0] - 1).join("\n");
}

export function keepColumns(sheet: Worksheet & { text: string }, [first, last]: Span): Worksheet {
  const lines = sheet.text.split("\n");
  const rows = sheet.rows.flatMap((row): Row[] => {
    const cells = stripOf([row], first, last + 1)[0]?.cells ?? [];
    const kept = { number: row.number, cells, fields: Math.min(row.fields ?? 0, last + 1) };
    // A line that loses nothing keeps its spacing.
    if (rowText(kept) !== rowText(row)) lines[row.number - 1] = rowText(kept);
    return cells.length > 0 ? [kept] : [];
  });
  return { ...sheet, rows, text: lines.join("\n") };
}

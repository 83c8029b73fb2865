import { guardText } from "../guarded-text";

/** A string is always text, whatever it looks like. Null is an empty cell. */
export type TableCell = string | number | null;

export interface TableExport {
  name: string;
  /** The headings first. */
  rows: TableCell[][];
}

const FIGURE = /^(-?(?:0|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d*)(?:\.\d+)?)(%?)$/;

/** A figure as the app writes it, such as "1,234.5" or "45%", as a number. A dash is no value; the rest stays text. */
export function shownFigure(text: string): TableCell {
  if (text === "" || text === "–") return null;
  const [, digits, percent] = FIGURE.exec(text.replace(/^−/, "-")) ?? [];
  return digits ? Number(`${digits.replaceAll(",", "")}${percent ? "e-2" : ""}`) : text;
}

/** What stands in a field for figures is a number only if that loses nothing: "007" and "1,250" stay as typed. */
export function typedFigure(text: string): TableCell {
  if (text === "") return null;
  const value = Number(text);
  return Number.isFinite(value) && String(value) === text ? value : text;
}

/** Without the byte-order mark, Excel takes UTF-8 for a code page. */
export function tableToCsv({ rows }: Pick<TableExport, "rows">): string {
  return `\ufeff${rows.map((row) => `${row.map(field).join(",")}\r\n`).join("")}`;
}

function field(cell: TableCell): string {
  if (typeof cell !== "string") return Number.isFinite(cell) ? String(cell) : "";
  // Trimmed, since a spreadsheet may skip the space before a formula.
  const text = guardText(cell.trim());
  return /[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

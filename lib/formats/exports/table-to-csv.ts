import { guardText } from "../guarded-text";
import type { TableCell, TableExport } from "./table-export";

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

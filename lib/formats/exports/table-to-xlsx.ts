import { type CellObject, utils, write } from "@e965/xlsx";
import type { TableCell, TableExport } from "./table-export";

/** In characters. */
const LONGEST_SHEET_NAME = 31;
const NARROWEST = 8;
const WIDEST = 50;

export function tableToXlsx({ name, rows }: TableExport): Uint8Array<ArrayBuffer> {
  const sheet = utils.aoa_to_sheet(
    rows.map((row) => row.map(cellOf)),
    { dense: true },
  );
  sheet["!cols"] = rows[0]?.map((_, column) => ({
    wch: Math.min(WIDEST, Math.max(NARROWEST, ...rows.map((row) => String(row[column] ?? "").length + 2))),
  }));
  const book = utils.book_new(sheet, sheetName(name));
  const options = { type: "array", bookType: "xlsx", bookSST: true, compression: true } as const;
  return new Uint8Array(write(book, options) as ArrayBuffer);
}

function cellOf(cell: TableCell): CellObject | null {
  if (typeof cell === "number") return Number.isFinite(cell) ? { t: "n", v: cell } : null;
  if (!cell) return null;
  // The text format keeps it text even after someone edits it. Excel shows long text in that format as #####.
  const z = cell.length <= 255 ? "@" : undefined;
  // The file's own escapes look like `_x0041_`, so text that looks like one needs one.
  return { t: "s", v: cell.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_"), z };
}

/** Excel refuses a whole workbook over one illegal name. It keeps "History" for itself. */
function sheetName(name: string): string {
  const legal = name
    .replace(/[\\/?*[\]:\s\p{Cc}]+/gu, " ")
    .trim()
    .slice(0, LONGEST_SHEET_NAME)
    .replace(/\p{Cs}/gu, "")
    .replace(/^[' ]+|[' ]+$/g, "");
  return legal.toLowerCase() === "history" ? `${legal} table` : legal || "Table";
}

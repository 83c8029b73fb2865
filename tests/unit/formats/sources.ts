import { readFileSync } from "node:fs";
import * as XLSX from "@e965/xlsx";
import iconv from "iconv-lite";
import type { Source } from "@/lib/formats/source";

export const fileText = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");

export const text = (content: string, encoding = "utf-8", addBOM = false): Source => ({
  name: "file.csv",
  bytes: iconv.encode(content, encoding, { addBOM }),
});

/** Cells as a spreadsheet holds them after opening a CSV file. */
export const cellsOf = (csv: string, separator = ",") =>
  csv
    .split("\n")
    .map((line) =>
      line
        .split(separator)
        .map((cell) => (/^\d+([.,]\d+)?$/.test(cell) ? Number(cell.replace(",", ".")) : cell || null)),
    );

export function workbook(
  sheets: Record<string, unknown[][] | XLSX.WorkSheet>,
  bookType: XLSX.BookType = "xlsx",
): Source {
  const book = XLSX.utils.book_new();
  for (const [name, sheet] of Object.entries(sheets)) {
    XLSX.utils.book_append_sheet(book, Array.isArray(sheet) ? XLSX.utils.aoa_to_sheet(sheet) : sheet, name);
  }
  return {
    name: `file.${bookType}`,
    bytes: XLSX.write(book, { type: "buffer", bookType, compression: true }) as Buffer,
  };
}

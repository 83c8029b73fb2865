import { LIMITS } from "../limits";
import { invalidAt } from "../messages";
import type { Source } from "../source";
import { decodeText } from "./decode-text";
import { isWorkbook, readWorkbook } from "./read-workbook";
import type { Sheet } from "./sheet";
import { splitText } from "./split-text";

/** Where every reader starts: any file as sheets of cells. A text file is one sheet. */
export function readSheets(source: Source): { sheets: Sheet[]; warnings: string[] } {
  checkFileSize(source.name, source.bytes.length);
  const read = isWorkbook(source) ? readWorkbook(source) : readText(source);
  if (read.sheets.every((sheet) => sheet.rows.length === 0))
    throw invalidAt(source.name, "there is nothing in it.");
  return read;
}

export function checkFileSize(name: string, bytes: number): void {
  if (bytes > LIMITS.bytes)
    throw invalidAt(name, `it is larger than ${LIMITS.bytes / 2 ** 20} MB, which is the limit.`);
}

function readText(source: Source) {
  const { text, warnings } = decodeText(source);
  return { sheets: [splitText(source.name, text)], warnings };
}

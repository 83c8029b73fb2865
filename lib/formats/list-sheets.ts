import { checkFileSize } from "./check-file-size";
import type { Source } from "./source";
import { isWorkbook, openWorkbook } from "./workbooks/open-workbook";

/** The names that `Source.sheet` can take: a workbook's visible sheets in order, and none for text. */
export function listSheets(source: Source): string[] {
  checkFileSize(source.name, source.bytes.length);
  if (!isWorkbook(source)) return [];
  return openWorkbook(source).flatMap(({ name, isHidden }) => (isHidden ? [] : name));
}

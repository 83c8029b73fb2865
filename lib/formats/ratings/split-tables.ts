import { isHeading } from "../headings";
import { isNumber } from "../read-numbers";
import { couldBePerson, hasLoneMaxOrMin, isNoteRow, isSummaryRow, touches } from "../sheets/margins";
import { cellAt, filledCells, firstFilled, keyAt, type Row, type Sheet } from "../sheets/sheet";
import type { RatingContext } from "./rating-form";

export interface Table {
  /** The rows between the table above and this one. */
  titles: Row[];
  header: Row;
  body: Row[];
}

const labelOf = (row: Row) => cellAt(row, firstFilled(row));
const afterLabel = (row: Row) => filledCells(row).slice(1);

/** The tables of ratings on a sheet, one below another. */
export function splitTables(sheet: Sheet, { isLayout, isAnswer }: RatingContext): Table[] {
  const hasAnswers = (row: Row) => afterLabel(row).some(isAnswer);

  function namesLayouts(row: Row): boolean {
    const cells = afterLabel(row);
    return (
      cells.some(isLayout) &&
      2 * filledCells(row).filter(isLayout).length >= cells.length &&
      !cells.every(isAnswer)
    );
  }

  function isHeader(row: Row, next: Row | undefined, followsTable: boolean): boolean {
    if (namesLayouts(row)) return true;
    if (!next || namesLayouts(next) || isLayout(labelOf(row))) return false;
    // Known by its corner, a header is found even when the names in it are wrong, and can be reported.
    const hasCorner =
      afterLabel(row).length > 0 &&
      (isHeading("designer", labelOf(row)) || isHeading("layout", labelOf(row)));
    if (hasCorner) return hasAnswers(next) || isLayout(labelOf(next));
    if (hasAnswers(row)) return false;
    if (firstFilled(row) > firstFilled(next)) return hasAnswers(next);
    return isLayout(labelOf(next)) && afterLabel(row).length > 0 && !followsTable;
  }

  const tables: Table[] = [];
  let titles: Row[] = [];
  const isLone = hasLoneMaxOrMin(sheet.rows.map((row) => keyAt(row, firstFilled(row))));
  const isDesigner = (row: Row) =>
    hasAnswers(row) &&
    (keyAt(row, firstFilled(row)).startsWith("*")
      ? afterLabel(row).every(isAnswer)
      : isLone && couldBePerson(filledCells(row)));
  const rows = sheet.rows.filter((row) => !(isSummaryRow(row) || isNoteRow(row)) || isDesigner(row));
  rows.forEach((row, at) => {
    const table = tables.at(-1);
    const followsTable = table !== undefined && touches(table.body.at(-1) ?? table.header, row);
    // A row that touches a table is the table's even without one known term: its terms are wrong.
    const continues = followsTable && afterLabel(row).length > 0 && !isHeading("criterion", labelOf(row));
    if (isHeader(row, rows[at + 1], followsTable)) tables.push({ titles, header: row, body: [] });
    else if (table && (hasAnswers(row) || continues)) table.body.push(row);
    else {
      titles.push(row);
      return;
    }
    titles = [];
  });
  // A table of measures has layouts down its side too, but numbers beside them.
  const isMeasures = ({ body }: Table) =>
    body.every((row) => isLayout(labelOf(row)) && afterLabel(row).some(isNumber));
  return tables.filter((table) => !isMeasures(table));
}

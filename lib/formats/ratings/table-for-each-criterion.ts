import { isHeading } from "../headings";
import { invalidAt, quote } from "../messages";
import { nameKey } from "../names";
import { isNoteRow, isSummaryLabel, isSummaryRow } from "../sheets/margins";
import {
  cellAt,
  filledCells,
  firstFilled,
  keyAt,
  placeOf,
  type Cell,
  type Row,
  type Sheet,
} from "../sheets/sheet";
import type { RatingContext, RatingForm, Written, WrittenRating } from "./rating-form";

interface Table {
  /** The rows between the table above and this one. */
  titles: Row[];
  header: Row;
  body: Row[];
}

const DEFAULT_SHEET_NAME =
  /^(sheet|tabelle|feuil(le)?|hoja|foglio|planilha|blad|arkusz|list|лист|ratings?) ?\d*$/i;

/** Designers by layouts, either way round, under the criterion's name or on a sheet named for it. */
export const tableForEachCriterion: RatingForm = (sheet, context) => {
  const tables = splitTables(sheet, context);
  if (tables.length === 0) return null;
  return tables.flatMap((table) => ratingsIn(sheet, table, tables.length === 1, context));
};

function splitTables(sheet: Sheet, { isLayout, isAnswer }: RatingContext): Table[] {
  const afterLabel = (row: Row) => filledCells(row).slice(1);
  const namesLayouts = (row: Row) => {
    const layouts = filledCells(row).filter(isLayout).length;
    // Layouts may be called L or M, like the terms; then the corner tells the header from a designer's row.
    const couldBeAnswers = afterLabel(row).length > 0 && afterLabel(row).every(isAnswer);
    return afterLabel(row).some(isLayout) && 2 * layouts >= afterLabel(row).length && !couldBeAnswers;
  };
  const startsWithLayout = (row?: Row) => row !== undefined && isLayout(cellAt(row, firstFilled(row)));

  const tables: Table[] = [];
  let titles: Row[] = [];
  sheet.rows.forEach((row, at) => {
    const hasAnswers = afterLabel(row).some(isAnswer) && !isNoteRow(row);
    const next = sheet.rows[at + 1];
    const headsLayouts =
      !hasAnswers &&
      !startsWithLayout(row) &&
      startsWithLayout(next) &&
      next !== undefined &&
      !namesLayouts(next) &&
      afterLabel(row).length > 0 &&
      (titles.length > 0 || !continues(tables.at(-1), row));
    const table = tables.at(-1);
    if (namesLayouts(row) || headsLayouts) {
      tables.push({ titles, header: row, body: [] });
      titles = [];
    } else if (isSummaryRow(row) || isNoteRow(row)) {
      return;
    } else if (
      table &&
      (hasAnswers || (afterLabel(row).length > 0 && continues(table, row) && !isCriterionTitle(row)))
    ) {
      table.body.push(row);
      titles = [];
    } else titles.push(row);
  });
  return tables.filter(({ body }) =>
    body.some((row) => afterLabel(row).some(isAnswer) || !startsWithLayout(row)),
  );
}

/** A row without one known term is still the table's if it touches it and is as wide: its terms are wrong. */
function continues(table: Table | undefined, row: Row): boolean {
  if (!table) return false;
  const touches = row.number === (table.body.at(-1) ?? table.header).number + 1;
  return (
    touches &&
    !isHeading("layout", cellAt(row, firstFilled(row))) &&
    row.cells.length >= table.header.cells.length
  );
}

function isCriterionTitle(row: Row): boolean {
  return isHeading("criterion", cellAt(row, firstFilled(row)));
}

function ratingsIn(sheet: Sheet, table: Table, isAlone: boolean, context: RatingContext): WrittenRating[] {
  const { header, body } = table;
  const at = (row: Row, column: number): Written => ({
    cell: cellAt(row, column),
    place: () => placeOf(sheet, row.number, column),
  });
  const labels = body.reduce((least, row) => Math.min(least, firstFilled(row)), firstFilled(header));
  const layoutsAcross = header.cells.slice(labels + 1).some(context.isLayout);
  const criterion = criterionOf(sheet, table, at(header, labels), isAlone, context);
  const isAside = header.cells.map(
    (cell, column) => isSummaryLabel(keyAt(header, column)) || isHeading("comment", cell),
  );

  return body.flatMap((row) =>
    row.cells.flatMap((cell, column) => {
      if (column <= labels || cell === "" || isAside[column]) return [];
      if (cellAt(header, column) === "")
        throw invalidAt(at(row, column).place(), `${quote(cell)} has no heading above it.`);
      const [side, top] = [at(row, labels), at(header, column)];
      const [designer, layout] = layoutsAcross ? [side, top] : [top, side];
      return { designer, layout, criterion, term: at(row, column), comment: "" };
    }),
  );
}

function criterionOf(
  sheet: Sheet,
  table: Table,
  corner: Written,
  isAlone: boolean,
  context: RatingContext,
): Written {
  const isAxis = (cell: Cell) =>
    String(cell)
      .split(/[\\/]/)
      .every((part) => part.trim() === "" || isHeading("designer", part) || isHeading("layout", part));
  const titles = table.titles.toReversed().map((row) => ({
    cell: filledCells(row)
      .join(" ")
      .replace(/^criterion ?\d* ?[:-]? /i, ""),
    place: () => placeOf(sheet, row.number),
  }));
  const tab = isAlone && sheet.name && !DEFAULT_SHEET_NAME.test(sheet.name) ? sheet.name : "";
  // A sheet's name is cut at 31 characters, so a title that holds it whole is the better name.
  const inFull = titles.filter(({ cell }) => tab.length >= 31 && nameKey(cell).startsWith(nameKey(tab)));
  const candidates = [corner, ...inFull, { cell: tab, place: () => placeOf(sheet) }, ...titles].filter(
    ({ cell }) => !isAxis(cell),
  );

  const found = candidates.find(({ cell }) => context.isCriterion?.(cell)) ?? candidates[0];
  if (found) return found;
  throw invalidAt(
    placeOf(sheet, table.header.number),
    "this table doesn't say which criterion it rates. Write the criterion's name in the row above it.",
  );
}

import { LIMITS } from "@/lib/common/limits";
import { couldBePerson, hasLoneMaxOrMin, isNoteRow, isSummaryRow, touches } from "../sheets/margins";
import { type Cell, cellAt, filledCells, firstFilled, keyAt, type Row, stripOf } from "../sheets/worksheet";
import { widthOf } from "../tables/tables";
import { columnOf, isHeading } from "../words";
import { isSurveyHeading, type RatingWords } from "./rating-words";

export const LIST_HEADINGS = ["designer", "layout", "criterion", "rating"] as const;
export const SAMPLE_ROWS = 200;

/** The row with all of a list's headings. */
export const listHeader = (rows: Row[]): Row | undefined =>
  rows.slice(0, SAMPLE_ROWS).find((row) => LIST_HEADINGS.every((kind) => columnOf(row, kind) >= 0));

const isCorner = (cell: Cell) =>
  isHeading("designer", cell) || isHeading("layout", cell) || isSurveyHeading(cell);
const labelOf = (row: Row) => cellAt(row, firstFilled(row));
const afterLabel = (row: Row) => filledCells(row).slice(1);

/** Numbers count as answers only where there are no terms. */
export function answerTest(
  rows: Row[],
  { isTerm, isLayout, answerIn }: RatingWords,
): (cell: Cell) => boolean {
  const hasTerms = rows
    .slice(0, SAMPLE_ROWS)
    .some((row) =>
      afterLabel(row).some((cell) => typeof answerIn(cell)?.term === "number" && !isLayout(cell)),
    );
  return (cell) => isTerm(cell) || (!hasTerms && answerIn(cell) !== undefined);
}

type Line = "title" | "header" | "body" | "note" | "summary";

/** What each row is, among tables of ratings that stand one below another. */
export function scanRows(all: Row[], words: RatingWords): Line[] {
  const { isLayout, questionIn } = words;
  const isAnswer = answerTest(all, words);
  const hasAnswers = (row: Row) => afterLabel(row).some(isAnswer);
  const hasReplies = (row: Row) => afterLabel(row).some((cell) => isAnswer(cell) && !isLayout(cell));

  function namesLayouts(row: Row): boolean {
    const cells = afterLabel(row);
    const named = new Set(row.cells.filter(isLayout)).size;
    if (named > 1 && filledCells(row).filter((cell) => isLayout(cell) && !isAnswer(cell)).length > 1)
      return true;
    if (hasReplies(row)) return false;
    if (cells.some(isLayout) && (named > 1 || 2 * named >= cells.length)) return !cells.every(isAnswer);
    return new Set(cells.flatMap((cell) => questionIn(cell)?.layout ?? [])).size > 1;
  }

  function isHeader(row: Row, next: Row | undefined, above: Row | undefined): boolean {
    // In a column of layouts, one without answers is a row left blank.
    const layoutAt = row.cells.findIndex(isLayout);
    const over = above && layoutAt > 0 && hasLoneLayout(row) ? cellAt(above, layoutAt) : "";
    if (above && ((hasReplies(above) && isLayout(over)) || isHeading("layout", over))) return false;
    if (namesLayouts(row)) return true;
    if (!next || isLayout(labelOf(row)) || (namesLayouts(next) && !hasLoneLayout(next))) return false;
    // Known by its corner, a header is found even when the names in it are wrong, and can be reported.
    const corners = hasReplies(row) ? filledCells(row).slice(0, above ? 1 : 3) : row.cells;
    const hasCorner = afterLabel(row).length > 0 && corners.some(isCorner);
    if (hasCorner) return hasAnswers(next) || next.cells.some(isLayout);
    if (hasReplies(row)) return false;
    // Under layouts that each span several columns.
    const spanning = above && !hasAnswers(above) ? new Set(above.cells.filter(isLayout)).size : 0;
    if (
      spanning > 1 &&
      new Set(afterLabel(row)).size * spanning === afterLabel(row).length &&
      afterLabel(row).length > spanning
    )
      return hasAnswers(next);
    if (firstFilled(row) > firstFilled(next) && (!hasAnswers(row) || filledCells(row).every(isLayout)))
      return hasAnswers(next);
    if (hasAnswers(row) || afterLabel(row).length === 0) return false;
    return (
      (!above || isHeading("criterion", labelOf(row))) &&
      (isLayout(labelOf(next)) || (hasReplies(next) && next.cells.some(isLayout)))
    );
  }
  const hasLoneLayout = (row: Row) =>
    row.cells.filter((cell) => isLayout(cell) || questionIn(cell)).length === 1;

  const isLone = hasLoneMaxOrMin(all.map((row) => keyAt(row, firstFilled(row))));
  const isDesigner = (row: Row) =>
    hasAnswers(row) &&
    (keyAt(row, firstFilled(row)).startsWith("*")
      ? afterLabel(row).every(isAnswer)
      : isLone && couldBePerson(filledCells(row)));
  const isAside = (row: Row) =>
    (isSummaryRow(row) ||
      (isNoteRow(row) && !(/^#/.test(String(labelOf(row))) && afterLabel(row).length > 1))) &&
    !isDesigner(row);
  const rows = all.filter((row) => !isAside(row));
  const lines = new Map<Row, Line>();
  let last: Row | undefined;
  rows.forEach((row, at) => {
    const above = last && touches(last, row) ? last : undefined;
    // A row that touches a table is the table's even without one known term: its terms are wrong.
    const continues = above !== undefined && afterLabel(row).length > 0 && !isTitleLabel(labelOf(row), row);
    const line = isHeader(row, rows[at + 1], above)
      ? "header"
      : last && (hasAnswers(row) || continues)
        ? "body"
        : "title";
    lines.set(row, line);
    if (line !== "title") last = row;
  });
  return all.map((row) => lines.get(row) ?? (isSummaryRow(row) ? "summary" : "note"));
}

/** "Criterion,Safety" or "Designer,Ana", above the next table. */
const isTitleLabel = (label: Cell, row: Row) =>
  isHeading("criterion", label) || (isHeading("designer", label) && afterLabel(row).length === 1);

/** A table starts with the titles before its first row of headings. */
export function splitRatings(rows: Row[], words: RatingWords): Row[][] {
  if (listHeader(rows)) return [rows];
  const starts = [0];
  let end = 0;
  let state: Line = "title";
  scanRows(rows, words).forEach((line, at) => {
    if (line === "header" && (state === "body" || (state === "header" && end < at))) starts.push(end);
    if (line === "header" || line === "body") state = line;
    if (line === "header" || line === "body" || (line === "summary" && end === at)) end = at + 1;
  });
  return starts.flatMap((start, at) => sideBySide(rows.slice(start, starts[at + 1]), words));
}

/** Past an empty column, another table starts if the corner or the layouts come again. */
function sideBySide(rows: Row[], { isLayout }: RatingWords): Row[][] {
  const top = rows.slice(0, SAMPLE_ROWS);
  const width = widthOf(top);
  const isEmpty = (column: number) => rows.every((row) => cellAt(row, column) === "");
  const side = top.reduce((least, row) => Math.min(least, firstFilled(row)), width);
  const comesAgain = (column: number) =>
    top.some((row) => {
      const cell = cellAt(row, column);
      return cell === cellAt(row, side) && (isCorner(cell) || isLayout(cell));
    });
  const starts = [
    0,
    ...[...Array(width).keys()].filter((at) => at > side + 1 && isEmpty(at - 1) && comesAgain(at)),
  ];
  if (starts.length === 1 || starts.length > LIMITS.criteria) return [rows];
  return starts.map((start, at) => stripOf(rows, start, starts[at + 1]));
}

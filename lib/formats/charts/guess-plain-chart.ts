import { LIMITS } from "@/lib/common/limits";
import { labelKey } from "@/lib/common/names";
import { countsUp, isNoteRow, isSummaryRow, touches } from "../sheets/margins";
import { isNumber } from "../sheets/read-numbers";
import { type Cell, cellAt, filledCells, firstFilled, isBlank, type Row } from "../sheets/worksheet";
import { widthOf } from "../tables/tables";
import type { ChartContext, ChartForm, Proposal } from "./chart-form";
import { TITLE_ROWS } from "./guess-chart";

/** Whether these cells name a department each, as a chart's diagonal may. */
export function areNames(cells: Cell[], { labels, isValue }: ChartContext): boolean {
  return (
    cells.length > 1 &&
    !cells.some(isBlank) &&
    new Set(cells.map(labels.identity)).size === cells.length &&
    // A and E are closenesses, but also departments among B, C and D.
    (!cells.some(isValue) ||
      (cells.length > 2 &&
        !cells.some(isNumber) &&
        (cells.every(labels.isKnown) || cells.every((cell, at) => cell === String.fromCharCode(65 + at)))))
  );
}

/** A square or a triangle that has its labels on the diagonal, down the side only, along the top only, or nowhere. */
export const plainChart: ChartForm = (sheet, context) => {
  const { isValue, labels } = context;
  const isEmpty = (cell: Cell) => isBlank(cell) || /^(0([.,]0*)?|x|\*|\\)$/i.test(String(cell));
  const all = sheet.rows.slice(0, TITLE_ROWS + LIMITS.departments + 1);

  function from(start: number): Proposal | null {
    const first = all[start];
    if (!first) return null;
    const end = all.findIndex(
      (row, at) =>
        at > start && (row.number !== first.number + at - start || isSummaryRow(row) || isNoteRow(row)),
    );
    const rows = all.slice(start, end < 0 ? undefined : end);
    const size = rows.length;
    const left = Math.min(...rows.map(firstFilled));
    const diagonal = (edge: number) => rows.map((row, at) => cellAt(row, edge + at));
    const holdsValues = (edge: number) => {
      const cells = rows.flatMap((row, y) =>
        row.cells.slice(edge, edge + size).filter((cell, x) => x !== y && !isBlank(cell)),
      );
      return cells.length > 0 && cells.filter(isValue).length >= 0.9 * cells.length;
    };
    const fits = (edge: number) => widthOf(rows) <= edge + size;
    const above = all[start - 1];
    const propose = (edge: number, hasSide: boolean, header?: Row): Proposal => ({
      header,
      isWeak: !hasSide && !header && diagonal(edge).every(isEmpty),
      columns: Array.from({ length: edge + size }, (_, at) =>
        at >= edge ? "chart" : hasSide && at === edge - 1 ? "from" : "ignored",
      ),
      rows: () =>
        sheet.rows.map((row, at) =>
          row === header
            ? "heading"
            : at >= start && at < start + size
              ? "entry"
              : filledCells(row).slice(1).some(isValue)
                ? "ignored"
                : "note",
        ),
    });
    if (size < 2) return null;

    for (const edge of [left, left + 1]) {
      // A column of numbers may stand before a chart with its names on the diagonal.
      if (edge > left && !countsUp(rows.map((row) => labelKey(cellAt(row, left))))) break;
      if (areNames(diagonal(edge), context) && holdsValues(edge)) return propose(edge, false);
    }
    if (size < 3 && labels.codes.length !== 2) return null;
    // A first column that is all blank leaves no trace.
    const edge = [left, left - 1].find(
      (at) => at >= 0 && fits(at) && diagonal(at).every(isEmpty) && holdsValues(at),
    );
    if (edge !== undefined && widthOf(rows) >= edge + size - 1) {
      const top =
        above && touches(above, first) && above.cells.length === edge + size ? above.cells.slice(edge) : [];
      const isHeader = top.length > 0 && !top.some(isBlank) && new Set(top).size === size;
      return propose(edge, false, isHeader ? above : undefined);
    }
    const side = rows.map((row) => cellAt(row, left));
    const isSided = areNames(side, context) || countsUp(side.map(labelKey));
    const isUnheaded = !above || filledCells(above).length < 2 || !touches(above, first);
    return isSided &&
      isUnheaded &&
      fits(left + 1) &&
      diagonal(left + 1).every(isEmpty) &&
      holdsValues(left + 1)
      ? propose(left + 1, true)
      : null;
  }

  for (let start = 0; start < Math.min(all.length, TITLE_ROWS); start++) {
    const found = from(start);
    if (found) return found;
    // Only titles and one row of labels may stand above it.
    if (
      filledCells(all[start] as Row).length > 2 &&
      start > 0 &&
      filledCells(all[start - 1] as Row).length > 2
    )
      break;
  }
  return null;
};

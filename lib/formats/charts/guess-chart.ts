import { LIMITS } from "@/lib/common/limits";
import { labelKey } from "@/lib/common/names";
import { countsUp, isNoteRow, isSummaryLabel, isSummaryRow, rowText, touches } from "../sheets/margins";
import { isNumber } from "../sheets/read-numbers";
import {
  type Cell,
  cellAt,
  filledCells,
  firstFilled,
  isBlank,
  keyAt,
  placeOf,
  type Row,
  type Worksheet,
} from "../sheets/worksheet";
import { widthOf } from "../tables/tables";
import { headingKey, isHeading } from "../words";
import type { ChartContext, ChartForm, ChartTable } from "./chart-form";

/** Where a chart's labels are. */
interface Axes {
  header: Row;
  /** The column of the rows' labels. */
  side: number;
  /** The header's cells that may be labels. */
  top: number[];
  /** The header has lost its empty corner, so that its labels stand one column too far left. */
  isShifted: boolean;
  /** The labels come again down the side. */
  isSure: boolean;
  isLikely: boolean;
}

const FROM_TO = /^(from\W{0,3}to|to\W{0,3}from)\W?$/;
export const TITLE_ROWS = 30;
const TOTALS =
  /^(total |sum )?((in|out)(flows?|going|coming|bound|put)?|sent|received|tcr|σ)$|^(row|column|col) (sum|total)s?$|^(total|sum) (of |from|to|flow|trips|closeness)/;

const isAxisName = (cell: Cell) =>
  !/\d| [abij]$/i.test(String(cell)) &&
  (isHeading("from", cell) || isHeading("to", cell) || FROM_TO.test(labelKey(cell)));
const isTotal = (cell: Cell) => isSummaryLabel(labelKey(cell)) || TOTALS.test(headingKey(cell));
const isAside = (cell: Cell) =>
  isAxisName(cell) ||
  isSummaryLabel(labelKey(cell)) ||
  (["department", "area", "comment"] as const).some(
    (kind) => isHeading(kind, cell) && !/\d/.test(String(cell)),
  );

/** The first row whose labels come again down the side, or failing that, one that looks like a header. */
export function findAxes(rows: Row[], context: ChartContext): Axes | null {
  let likely: Axes | undefined;
  for (const [at, header] of rows.slice(0, TITLE_ROWS).entries()) {
    const candidates = axesAt(header, rows.slice(at + 1, at + 2 + LIMITS.departments), context);
    const sure = candidates.find(({ isSure }) => isSure);
    if (sure) return sure;
    likely ??= candidates.find(({ isLikely }) => isLikely);
  }
  return likely ?? null;
}

function axesAt(header: Row, below: Row[], { labels, isValue }: ChartContext): Axes[] {
  const rows = below.filter(
    (row) =>
      !isNoteRow(row) &&
      !(row.cells.length === header.cells.length && row.cells.every((cell, at) => cell === header.cells[at])),
  );
  const body = rows.filter((row) => row.cells.length > firstFilled(row) + 1);
  const firstLabels = body.map((row) => row.cells.findIndex((cell) => cell !== "" && !isAxisName(cell)));
  const leftmost = Math.min(...firstLabels.filter((column) => column >= 0));
  if (leftmost === Infinity || isNoteRow(header)) return [];
  const columns = [...header.cells.keys()].filter((column) => {
    const cell = cellAt(header, column);
    return cell !== "" && (labels.isKnown(cell) || !isAside(cell));
  });
  const identities = (cells: Cell[]) => cells.map(labels.identity);

  // The labels may stand beside a column of row numbers.
  const sides = countsUp(body.slice(0, 3).map((row) => labelKey(cellAt(row, leftmost))))
    ? [leftmost, leftmost + 1]
    : [leftmost];
  return sides.flatMap((side) => {
    const down = identities(rows.map((row) => cellAt(row, side)));
    const across = identities(columns.map((column) => cellAt(header, column)));
    const isLonger = body.some((row) => row.cells.length > header.cells.length);
    const isShifted =
      columns[0] === side &&
      across.length > 1 &&
      across.every(
        (label, at) =>
          label === down[at] || (isLonger && down.includes(label) && across.indexOf(label) === at),
      );
    const top = columns.filter((column) => isShifted || column > side);
    const topCells = top.map((column) => cellAt(header, column));
    if (top.length === 0) return [];

    // A department or a number in the corner makes this the first row of a list, or of bare figures.
    const corner = isShifted ? "" : cellAt(header, side);
    const isTaken =
      isNumber(corner) ||
      String(corner).length === 1 ||
      labels.isKnown(corner) ||
      down.includes(labels.identity(corner));
    if (corner !== "" && isTaken) return [];

    const repeated = identities(topCells).filter((label) => down.includes(label)).length;
    const isSure =
      repeated > 1 && (2 * repeated >= top.length || (repeated > 2 && repeated >= new Set(down).size - 1));
    const isLikely =
      FROM_TO.test(labelKey(corner)) ||
      ((corner === "" ||
        (isAside(corner) && (topCells.every(labels.isKnown) || countsUp(topCells.map(labelKey))))) &&
        body.some((row) => cellAt(row, side) !== "" && top.some((column) => isValue(cellAt(row, column)))));
    return { header, side, top, isShifted, isSure, isLikely };
  });
}

/** Departments down the side and along the top; a row's department is the one that things come from. */
export const labelledChart: ChartForm = (sheet, context) => {
  const axes = findAxes(sheet.rows, context);
  if (!axes) return null;
  const { header, side } = axes;
  const start = sheet.rows.indexOf(header);
  const below = sheet.rows.slice(start + 1, start + 2 * LIMITS.departments);
  const columns = chartColumns(axes, below, context);
  const top = [...columns.keys()].filter(
    (column) => columns[column] === "chart" && cellAt(header, column) !== "",
  );

  const above = sheet.rows[start - 1];
  const turn =
    above !== undefined &&
    filledCells(above).length === 1 &&
    isHeading("from", rowText(above)) &&
    firstFilled(above) > side;
  const place = placeOf(sheet, header.number, side);
  const text = `${place}: the ${turn ? "columns were read as From, and the rows" : "rows were read as From, and the columns"} as To.`;
  return {
    header,
    isWeak: !axes.isSure,
    turn,
    columns,
    rows: () => chartRows(sheet, { ...axes, top }, context),
    doubts: () => (turn || /^to\W*from/.test(keyAt(header, side)) ? [{ question: "orientation", text }] : []),
  };
};

const amount = (cell: Cell) => Number(String(cell).replace(",", ".")) || 0;

/** Whether each of `totals` is the sum of its line, and some of them of more than one figure. */
const areSums = (totals: Cell[], lines: Cell[][]) =>
  lines.some((line) => line.filter(amount).length > 1) &&
  lines.every(
    (line, at) =>
      Math.abs(line.reduce<number>((sum, cell) => sum + amount(cell), 0) - amount(totals[at] ?? "")) < 1e-6,
  );

/** The columns that are departments, as against totals and notes. */
function chartColumns(
  { header, side, top }: Axes,
  below: Row[],
  { labels, isValue }: ChartContext,
): ChartTable["columns"] {
  const down = new Set(
    below
      .map((row) => cellAt(row, side))
      .filter((cell) => !isTotal(cell))
      .map(labels.identity),
  );
  const across = new Set(top.map((column) => labels.identity(cellAt(header, column))));
  const entries = below.filter(
    (row) => across.has(labels.identity(cellAt(row, side))) && !isTotal(cellAt(row, side)),
  );
  const seen = new Set<string>();
  const kept: number[] = [];
  let isApart = false;
  return Array.from({ length: widthOf([header, ...below]) }, (_, column) => {
    if (column <= side) return column === side ? "from" : "ignored";
    const label = cellAt(header, column);
    const identity = labels.identity(label);
    const cells = (entries.length > 0 ? entries : below).map((row) => cellAt(row, column));
    const isDepartment = label !== "" && (down.has(identity) || labels.isKnown(label));
    if (label === "" && kept.length > 0 && below.every((row) => cellAt(row, column) === "")) isApart = true;

    if (!isDepartment || seen.has(identity)) {
      const filled = cells.filter((cell) => !isBlank(cell));
      if (isApart || (label !== "" && (!top.includes(column) || isTotal(label)))) return "ignored";
      if (!filled.some(isValue) && (filled.length > 0 || label === "")) return "ignored";
      const lines = entries.map((row) => kept.map((other) => cellAt(row, other)));
      if (!isDepartment && kept.length >= entries.length && areSums(cells, lines)) return "ignored";
    }
    seen.add(identity);
    kept.push(column);
    return "chart";
  });
}

/** The rows that are departments, as against totals, notes and a legend. */
function chartRows(
  sheet: Worksheet,
  { header, side, top }: Axes,
  { labels, isValue }: ChartContext,
): ChartTable["rows"] {
  const across = new Set(top.map((column) => labels.identity(cellAt(header, column))));
  const found = new Map<string, Row>();
  let previous = header;
  let hasEnded = false;
  return sheet.rows.map((row) => {
    if (row.number <= header.number) return row === header ? "heading" : "note";
    // The reader refuses so many.
    if (found.size > LIMITS.departments) return "entry";
    const label = cellAt(row, side);
    const identity = labels.identity(label);
    const cells = top.map((column) => cellAt(row, column));
    const hasValues = cells.some(isValue);
    const other = hasValues ? "ignored" : "note";
    const isAdjacent = touches(previous, row);
    if (hasEnded) return other;
    if (!across.has(identity) && !labels.isKnown(label)) {
      if (top.every((column) => keyAt(row, column) === keyAt(header, column))) return "note";
      if (isSummaryRow(row) || isTotal(label) || (isNoteRow(row) && !(hasValues && isAdjacent))) return other;
      // A department that sends nothing has an empty row, which only its place tells from a note.
      const hasText = cells.some((cell) => cell !== "");
      if (!hasValues && !(isAdjacent && label !== "" && (hasText || found.size < top.length - 1)))
        return "note";
      const lines = () => top.map((column) => [...found.values()].map((entry) => cellAt(entry, column)));
      if ([...across].every((other) => found.has(other)) && (!isAdjacent || areSums(cells, lines())))
        return "ignored";
    }
    if (found.has(identity) && !hasValues) return "note";
    hasEnded = found.has(identity) && !isAdjacent;
    if (hasEnded) return "ignored";
    found.set(identity, row);
    previous = row;
    return "entry";
  });
}

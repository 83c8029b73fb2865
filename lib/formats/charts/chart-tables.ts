import { rowText, touches } from "../sheets/margins";
import { isNumber } from "../sheets/read-numbers";
import { cellAt, filledCells, isBlank, type Row, stripOf, type Worksheet } from "../sheets/worksheet";
import { type Block, type TableKind, widthOf } from "../tables/tables";
import {
  type ChartColumn,
  type ChartContext,
  type ChartKind,
  type ChartRow,
  FLOW_COLUMNS,
  PAIR_COLUMNS,
  type Proposal,
  ROWS,
  titleOf,
} from "./chart-form";
import { departmentLabels, type KnownDepartment } from "./department-labels";
import { findAxes, labelledChart } from "./guess-chart";
import { bareList, headedList } from "./guess-list";
import { plainChart } from "./guess-plain-chart";
import { routings } from "./guess-routings";

export type ChartTables = TableKind<{ departments: KnownDepartment[] }, ChartRow, ChartColumn> & {
  values: ChartKind;
};

/** The roles for one kind of chart between departments, in any of its forms. */
export function chartTables(values: ChartKind): ChartTables {
  const contextOf = (departments: KnownDepartment[]) => ({
    ...values,
    labels: departmentLabels(departments),
  });
  return {
    values,
    what: values.what,
    record: `part of the ${values.what}`,
    blocks: { chart: values.what.charAt(0).toUpperCase() + values.what.slice(1) },
    rows: ROWS,
    columns: (values.adds ? FLOW_COLUMNS : PAIR_COLUMNS) as typeof FLOW_COLUMNS,
    headings: ["heading"],
    split: (sheet, { departments }) => splitCharts(sheet, contextOf(departments)),
    guess(block, { departments }) {
      const context = contextOf(departments);
      const found = propose(block.sheet, context);
      if (!found) return null;
      const rows = found.rows();
      return {
        fit: fitOf(block, found, rows, context),
        rows,
        columns: () => found.columns,
        turn: found.turn,
        doubts: found.doubts?.(rows),
      };
    },
  };
}

/** Headings count before labels, and labels before a shape. */
function propose(sheet: Worksheet, context: ChartContext): Proposal | null {
  const list = headedList(sheet, context);
  if (list) return list;
  const chart = labelledChart(sheet, context);
  const { isKnown, codes } = context.labels;
  const isLabelled = chart && !chart.isWeak;
  if (isLabelled && (codes.length === 0 || filledCells(chart.header as Row).some(isKnown))) return chart;
  const plain = plainChart(sheet, context);
  // Bare figures with a blank diagonal can pass for a chart whose departments are numbers.
  if (isLabelled)
    return plain?.isWeak && plain.columns.filter((role) => role === "chart").length === codes.length
      ? plain
      : chart;
  return (
    routings(sheet, context) ??
    (plain?.isWeak &&
    chart &&
    filledCells(chart.header as Row).every(isKnown) &&
    plain.columns.length !== codes.length
      ? chart
      : (plain ?? chart)) ??
    bareList(sheet, context)
  );
}

/** One sheet often holds distances, flows, unit costs and relationships. */
function fitOf(
  block: Block,
  found: Proposal,
  roles: string[],
  { words, otherWords, isValue, adds }: ChartContext,
): number {
  const said = (text: string) => Number(words.test(text)) - 1.5 * Number(otherWords.test(text));
  const entries = block.sheet.rows.filter((_, at) => roles[at] === "entry").slice(0, 20);
  const columns = [...found.columns.keys()]
    .filter((column) => found.columns[column] === "chart")
    .slice(0, 20);
  const headings =
    found.header?.cells.filter((_, column) => found.columns[column] === "value").join(" ") ?? "";
  const hasValues = entries.some((row) =>
    row.cells.some((cell, column) => /chart|value/.test(found.columns[column] ?? "") && isValue(cell)),
  );
  // Distances are the same both ways, and none is 0.
  const isLikeDistances =
    adds &&
    columns.length > 2 &&
    entries.every((row, y) =>
      columns.every(
        (column, x) =>
          x === y ||
          (!isBlank(cellAt(row, column)) &&
            Number(cellAt(row, column)) !== 0 &&
            cellAt(row, column) === entries[x]?.cells[columns[y] ?? 0]),
      ),
    );
  return (
    10 +
    2 * said(titleOf(block, roles)) +
    (block.isAlone ? 2 : 0.5) * said(block.sheet.name ?? "") +
    said(headings) / 2 +
    Number(hasValues || found.columns.includes("route") || found.columns.includes("place")) * 3 -
    Number(found.isWeak === true) / 2 -
    Number(isLikeDistances === true) / 4
  );
}

const MOST_BLOCKS = 100;
/** The largest chart has fewer characters. */
const MOST_PRINTED = 500_000;

function splitCharts(whole: Worksheet, context: ChartContext): Row[][] {
  const { file, name } = whole;
  const formOf = (rows: Row[]) => propose({ file, name, rows: rows.slice(0, 250) }, context);
  const blocksOf = (rows: Row[]) =>
    oneBelowAnother(rows, formOf).flatMap((block) => sideBySide(block, formOf));
  let blocks = blocksOf(whole.rows);
  if (whole.text !== undefined && !blocks.some(formOf)) {
    // Figures as a program prints them: between single spaces, or in brackets.
    const cellsOf = (row: Row) =>
      rowText(row)
        .split(/[\s[\]]+/)
        .filter((cell) => cell !== "");
    const isFigures = (cells: string[]) =>
      cells.length > 1 && cells.slice(1).every((cell) => cell.length < 4 || isNumber(cell));
    const printed =
      whole.rows.length > 1000 || whole.text.length > MOST_PRINTED
        ? []
        : blocksOf(
            whole.rows.map((row) =>
              isFigures(cellsOf(row)) ? { number: row.number, cells: cellsOf(row) } : row,
            ),
          );
    if (printed.some(formOf)) blocks = printed;
  }
  return blocks.map((rows) => {
    const axes = headedList({ file, name, rows }, context) ? null : findAxes(rows, context);
    return axes?.isShifted
      ? rows.map((row) => (row === axes.header ? { ...row, cells: ["", ...row.cells] } : row))
      : rows;
  });
}

type FormOf = (rows: Row[]) => Proposal | null;

/** A table starts after a gap or a title, if what follows is one by itself. A list's headings on a new page start none. */
function oneBelowAnother(rows: Row[], formOf: FormOf): Row[][] {
  const isTitle = (row: Row | undefined) =>
    row !== undefined && filledCells(row).length === 1 && /\p{L}{3}/u.test(rowText(row));
  const breaks = [0];
  for (let at = 1; at < rows.length && breaks.length < MOST_BLOCKS; at++) {
    const [above, row] = [rows[at - 1] as Row, rows[at] as Row];
    // The same labels under another word in the corner, as "Distance" and then "Flow".
    const last = rows[breaks.at(-1) ?? 0] as Row;
    const isRelabelled =
      row.cells.length > 2 &&
      row.cells.length === last.cells.length &&
      row.cells.every((cell, column) =>
        column === 0 ? /\p{L}{3}/u.test(String(cell)) : cell === last.cells[column],
      );
    if (!isTitle(row) && (!touches(above, row) || isTitle(above) || isRelabelled)) breaks.push(at);
  }

  const starts = [0];
  for (const [index, at] of breaks.entries()) {
    const open = starts.at(-1) ?? 0;
    let start = at;
    // A lone name right below a chart is its last row, of a department that sends nothing.
    const isLastRow = (line: number) =>
      touches(rows[line - 1] as Row, rows[line] as Row) && !touches(rows[line] as Row, rows[line + 1] as Row);
    while (start > open + 1 && isTitle(rows[start - 1]) && !isLastRow(start - 1)) start--;
    const before = rows.slice(open, start);
    if (before.filter((row) => filledCells(row).length > 1).length < 2) continue;
    const next = formOf(rows.slice(at, breaks[index + 1]));
    if (!next || (next.columns.includes("to") && next.isWeak)) continue;
    const above = formOf(before);
    const goesOn =
      !next.columns.includes("chart") &&
      start === at &&
      above?.header &&
      next.header &&
      rowText(above.header) === rowText(next.header);
    // The rest of a chart, after an empty row or one without figures, may look like a chart too.
    const isRest =
      above?.columns.includes("chart") &&
      next.header !== rows[at] &&
      next.header !== rows[at + 1] &&
      next.columns.length <= above.columns.length &&
      before.length < next.columns.length;
    if (!goesOn && !isRest && (above || before.length > 2)) starts.push(start);
  }
  return starts.map((start, at) => rows.slice(start, starts[at + 1]));
}

/** Cuts at each empty column that has a chart on either side. Cells keep their columns. */
function sideBySide(rows: Row[], formOf: FormOf): Row[][] {
  const top = rows.slice(0, 250).filter((row) => filledCells(row).length > 2);
  const isEmpty = (column: number) => top.every((row) => cellAt(row, column) === "");
  const gaps = [...Array(widthOf(top)).keys()]
    .filter((column) => column > 2 && isEmpty(column) && !isEmpty(column - 1))
    .slice(0, 5);
  const isChart = (some: Row[]) => formOf(some)?.isWeak !== true && formOf(some)?.header !== undefined;
  const cuts = gaps.filter(
    (gap, at) => isChart(stripOf(rows, gap, gaps[at + 1])) && formOf(stripOf(rows, 0, gap)),
  );
  return cuts.length === 0 ? [rows] : [0, ...cuts].map((left, at) => stripOf(rows, left, cuts[at]));
}

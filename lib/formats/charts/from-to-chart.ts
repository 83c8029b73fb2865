import { invalidAt } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { compareNames, labelKey } from "@/lib/common/names";
import { listOf, quote } from "@/lib/common/wording";
import { countsUp } from "../sheets/margins";
import {
  type Cell,
  cellAt,
  isBlank,
  placeOf,
  rowLabel,
  tooMany,
  type Written,
  WrittenCell,
} from "../sheets/worksheet";
import { columnsWith, rowsWith, startOf } from "../tables/tables";
import { type ChartContext, type ChartTable, standIn, type WrittenChart } from "./chart-form";
import { areNames } from "./guess-plain-chart";

/** A row and a column for each department; a row's department is the one that things come from. */
export function readGrid(table: ChartTable, context: ChartContext): WrittenChart {
  const { sheet } = table;
  const { identity, hasKnown } = context.labels;
  const [[header], rows, [side]] = [
    rowsWith(table, "heading"),
    rowsWith(table, "entry"),
    columnsWith(table, "from"),
  ];
  let top = columnsWith(table, "chart");
  for (const column of header ? top.filter((at) => cellAt(header, at) === "") : []) {
    const row = rows.find((entry) => context.isValue(cellAt(entry, column)));
    if (row)
      throw invalidAt(
        placeOf(sheet, row.number, column),
        `${quote(cellAt(row, column))} has no department above it.`,
      );
    top = top.filter((at) => at !== column);
  }
  if (Math.max(top.length, rows.length) > LIMITS.departments)
    throw tooMany(placeOf(sheet), LIMITS.departments, "departments");

  const warnings: string[] = [];
  const onTop = header && top.map((column) => new WrittenCell(sheet, header, column));
  const down: Written[] =
    side === undefined
      ? (onTop ?? unlabelled(table, context, warnings))
      : rows.map((row) => new WrittenCell(sheet, row, side));
  let across: Written[] = onTop ?? down;
  if (down.length !== rows.length || across.length < top.length)
    throw invalidAt(
      startOf(table),
      `the chart has ${rows.length} rows and ${top.length} columns, so it needs labels on both.`,
    );
  if (!onTop !== (side === undefined))
    warnings.push(
      `${startOf(table)}: the rows and the columns were read as the same departments, in the same order.`,
    );

  const identities = across.map(({ cell }) => identity(cell));
  const twice = onTop?.find(({ cell }, at) => identities.indexOf(identity(cell)) < at);
  if (twice) throw invalidAt(twice.place(), `the department ${quote(twice.cell)} has two columns.`);
  down.forEach((label, at) => {
    if (label.cell === "") throw invalidAt(label.place(), "the row has no department.");
    const first = down.findIndex(({ cell }) => identity(cell) === identity(label.cell));
    if (first < at)
      throw invalidAt(
        label.place(),
        `the department ${quote(label.cell)} has two rows; the other is ${rowLabel(sheet, rows[first]?.number ?? 0)}.`,
      );
  });

  const isAcross = ({ cell }: Written) => identities.includes(identity(cell));
  if (header && !hasKnown && !down.some(isAcross) && countsUp(across.map(({ cell }) => labelKey(cell)))) {
    const place = placeOf(sheet, header.number);
    if (down.length !== across.length)
      throw invalidAt(place, `there are ${across.length} numbered columns for ${down.length} departments.`);
    across = down;
    warnings.push(`${place}: the numbers were read as the rows' departments, in order.`);
  }
  if (!hasKnown) warnings.push(...spellingWarnings(down, across, identity));

  // Between spaces an empty cell leaves no trace, and the values after it would move left.
  const isSpaced = sheet.text !== undefined && sheet.separator === undefined && !table.isTurned;
  const pairs = rows.flatMap((row, at) => {
    if (
      isSpaced &&
      row.cells.length > (side ?? -1) + 1 &&
      row.cells.length <= (top.at(-1) ?? 0) &&
      (header || side !== undefined)
    )
      throw invalidAt(
        placeOf(sheet, row.number),
        "the row has fewer cells than there are departments. Write a dash for an empty cell.",
      );
    return top.flatMap((column, position) => {
      const [from, to, value] = [down[at], across[position], new WrittenCell(sheet, row, column)];
      return from && to && !isBlank(value.cell) && (from !== to || value.cell !== from.cell)
        ? { from, to, value }
        : [];
    });
  });
  // An upper triangle has no column for the first department.
  const startsAtSide = down[0] !== undefined && !isAcross(down[0]);
  return { labels: startsAtSide ? [...down, ...across] : [...across, ...down], pairs, warnings };
}

/** The departments of a chart without labels around it: those on its diagonal, or else the plant's in order. */
function unlabelled(table: ChartTable, context: ChartContext, warnings: string[]): Written[] {
  const [left = 0] = columnsWith(table, "chart");
  const diagonal = rowsWith(table, "entry").map((row, at) => new WrittenCell(table.sheet, row, left + at));
  if (
    areNames(
      diagonal.map(({ cell }) => cell),
      context,
    )
  )
    return diagonal;

  const { codes } = context.labels;
  if (codes.length > 0 && codes.length !== diagonal.length) {
    const cause = `the chart has no labels, and ${diagonal.length} rows for ${codes.length} departments. Write the departments down its side and along its top.`;
    throw invalidAt(startOf(table), cause);
  }
  // Codes that come from a floor plan are listed as it has them, which isn't the order that they have of themselves.
  const inOrder = codes.every((code) => /^(\D*\d+|\p{L})$/u.test(code))
    ? codes.toSorted(compareNames)
    : codes;
  const labels = diagonal.map((cell, at) => standIn(inOrder[at] ?? String(at + 1), cell));
  warnings.push(
    `${startOf(table)}: the chart has no labels, so its rows and columns were read as ${listOf(
      labels.map(({ cell }) => String(cell)),
      12,
    )}.`,
  );
  return labels;
}

/** With no list to check against, a label spelled two ways would become two departments. */
function spellingWarnings(down: Written[], across: Written[], identity: (cell: Cell) => string): string[] {
  const onlyIn = (labels: Written[], others: Written[]) =>
    labels.filter((label) => !others.some(({ cell }) => identity(cell) === identity(label.cell)));
  const [[row], [column]] = [onlyIn(down, across), onlyIn(across, down)];
  const isTriangle =
    (row === down[0] && column === across.at(-1)) || (row === down.at(-1) && column === across[0]);
  if (!row || !column || isTriangle) return [];
  return [
    `${row.place()}: ${quote(row.cell)} has no column, and ${quote(column.cell)} has no row. They were read as two departments.`,
  ];
}

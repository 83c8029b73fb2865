import { invalidAt } from "@/lib/common/errors";
import { quote } from "@/lib/common/wording";
import type { DecimalMark } from "../parse-number";
import { isNoteRow, rowText } from "../sheets/margins";
import { readNumbers } from "../sheets/read-numbers";
import { type Cell, filledCells, type Row, type Worksheet, type Written } from "../sheets/worksheet";
import type { Block, Doubt, Table } from "../tables/tables";
import type { DepartmentLabels } from "./department-labels";

/** What tells one kind of chart from another. */
export interface ChartKind {
  /** For messages, in the plural. */
  what: string;
  /** Found in its title, in the name of its sheet, or in the heading of a list's values. */
  words: RegExp;
  /** Found in the titles of other charts with such values. */
  otherWords: RegExp;
  isValue: (cell: Cell) => boolean;
  /** Whether values for one pair add up, as those of several products do. */
  adds?: boolean;
}

export interface ChartContext extends ChartKind {
  labels: DepartmentLabels;
}

export const ROWS = { heading: "Headings", entry: "Entry" };
export const PAIR_COLUMNS = { from: "From", to: "To", value: "Value", chart: "To this one" };
export const FLOW_COLUMNS = {
  ...PAIR_COLUMNS,
  value: "Trips or units",
  load: "Units a load",
  product: "Product",
  route: "Route, or a step of it",
  order: "Operation number",
  place: "Work centre",
};

export type ChartRow = keyof typeof ROWS;
export type ChartColumn = keyof typeof FLOW_COLUMNS;
export type ChartTable = Table<ChartRow, ChartColumn>;

/** The roles that one way of laying a chart out proposes. */
export interface Proposal {
  header: Row | undefined;
  /** Only the shape speaks for it, and no heading or label. */
  isWeak?: boolean;
  turn?: boolean;
  rows(): ChartTable["rows"];
  columns: ChartTable["columns"];
  doubts?(rows: ChartTable["rows"]): Doubt[];
}

/** Gives null if the block isn't in that form. Never throws. */
export type ChartForm = (sheet: Worksheet, context: ChartContext) => Proposal | null;

/** A chart as the file has it, before its labels and values are checked. */
export interface WrittenChart {
  /** In the order that the departments should have. */
  labels: Written[];
  /** The value is to be divided by `load`, where there is one. */
  pairs: { from: Written; to: Written; value: Written; load?: Written }[];
  /** It lists products, so a pair may well come again. */
  isSum?: boolean;
  warnings: string[];
}

/** A label or value that stands for something at `place`, and isn't written there as it is. */
export const standIn = (cell: Cell, written: Pick<Written, "place">): Written => ({
  cell,
  place: () => written.place(),
});

/** Values as numbers, each with its units a load, which are 1 where none are given. */
export function readAmounts(
  { sheet }: ChartTable,
  written: { value: Written; load?: Written }[],
  decimal: DecimalMark | undefined,
) {
  const placed = (one: Written) => ({ cell: one.cell, place: one.place() });
  const {
    values: [values = [], loads = []],
    warnings,
  } = readNumbers(
    [written.map(({ value }) => placed(value)), written.flatMap(({ load }) => (load ? placed(load) : []))],
    { decimal, commaSeparated: sheet.separator === "," },
  );
  const amounts = written.map((one, at) => {
    const [value = 0, load = 1] = [values[at], loads[at]];
    if (value < 0)
      throw invalidAt(one.value.place(), `${quote(one.value.cell)} is negative. Write 0 or more.`);
    if (one.load && load <= 0)
      throw invalidAt(
        one.load.place(),
        `a load of ${quote(one.load.cell)} is not possible. Write more than 0.`,
      );
    return { value, load };
  });
  return { amounts, warnings };
}

/** The words that say what a block holds: its last titles, and its corner. */
export function titleOf({ sheet, titles }: Block, roles: string[]): string {
  const start = roles.findIndex((role) => role !== "note");
  const above = [...titles, ...sheet.rows.slice(0, start)]
    .filter((row) => !isNoteRow(row) && !/^(from|to)\W*$/i.test(rowText(row)))
    .slice(-1);
  const corner = roles[start] === "heading" ? filledCells(sheet.rows[start] as Row)[0] : undefined;
  return [
    ...above.map(rowText),
    ...(corner !== undefined && String(corner).length > 3 && !/^from\W*(to)?$/i.test(String(corner))
      ? [corner]
      : []),
  ]
    .join(" ")
    .slice(0, 200);
}

import { invalidAt } from "@/lib/common/errors";
import { quote } from "@/lib/common/wording";
import type { Pair } from "@/lib/record/plant";
import { cellAt, noHeading, type Written } from "../sheets/worksheet";
import type { Source } from "../source";
import { readTables } from "../tables/read-tables";
import { columnsWith, rowsWith, startOf } from "../tables/tables";
import { type ChartContext, type ChartTable, titleOf } from "./chart-form";
import type { ChartTables } from "./chart-tables";
import { departmentLabels, type KnownDepartment } from "./department-labels";
import { readGrid } from "./from-to-chart";
import { readList } from "./pair-list";

export interface ChartRead<Value> {
  pairs: Pair<Value>[];
  /** The codes of the departments that the file names, in its order. */
  departments: string[];
  warnings: string[];
}

export type FoundChart = ReturnType<typeof findChart>;

/** The table that holds a chart between departments, in any of its forms. */
export function findChart(source: Source, known: KnownDepartment[], tables: ChartTables) {
  const kind = tables.values;
  const context = { ...kind, labels: departmentLabels(known) };
  const {
    tables: [table, second],
    warnings,
  } = readTables(source, tables, { departments: known });
  if (!table) {
    throw invalidAt(
      source.name,
      `no ${kind.what} were found. Use a chart with the departments down the side and along the top, ` +
        `or a row for each pair in columns headed From, To and Value${kind.adds ? ", or columns headed Product, Route and Units" : ""}.`,
    );
  }
  if (second) throw invalidAt(startOf(second), `only one table can hold the ${kind.what}. Leave one out.`);
  const title = titleOf(table, table.rows);
  if (kind.otherWords.test(title) && !kind.words.test(title))
    warnings.push(
      `${startOf(table)}: the ${kind.what} were read from the table headed ${quote(title)}. Check that it holds them.`,
    );
  checkRoles(table, context);
  return { source, table, context, warnings };
}

/** The filled cells of a from-to chart or a list, by codes. The diagonal is left out. */
export function readPairs({ source, table, context, warnings }: FoundChart) {
  const chart = table.columns.includes("chart")
    ? readGrid(table, context)
    : readList(table, table.columns.indexOf("from"), table.columns.indexOf("to"));
  const { codes, departments, warnings: ofLabels } = context.labels.settle(chart.labels);
  const pairs = chart.pairs.flatMap((pair) => {
    const [from = "", to = "", { value }] = [codes.get(pair.from.cell), codes.get(pair.to.cell), pair];
    if (from !== to) return { from, to, value, load: pair.load };
    // A diagonal is often filled with 0 or X.
    if (context.isValue(value.cell) && !/^[^1-9AEIO]*$/i.test(String(value.cell)))
      chart.warnings.push(
        `${value.place()}: ${quote(value.cell)} is between ${from} and itself, and was left out.`,
      );
    return [];
  });
  if (pairs.length === 0) throw invalidAt(source.name, `the table has no ${context.what} in it.`);
  return {
    pairs,
    departments,
    isSum: chart.isSum === true,
    warnings: warnings.concat(ofLabels, chart.warnings),
  };
}

/** The columns' roles say which form the table has. */
function checkRoles(table: ChartTable, context: ChartContext): void {
  const has = (role: ChartTable["columns"][number]) => table.columns.includes(role);
  const twice = (["from", "to", "load", "order", "place"] as const).find(
    (role) => columnsWith(table, role).length > 1,
  );
  if (twice) throw invalidAt(startOf(table), `only one column can have the role ${twice}.`);
  const forms = [has("chart"), has("to"), has("route"), has("place")].filter(Boolean).length;
  if (forms !== 1 || (has("to") && !(has("from") && has("value")))) {
    const routes = context.adds ? "; or routes; or operations' departments" : "";
    throw invalidAt(
      startOf(table),
      `the columns must be one of these: departments' own; or From, To and a value${routes}.`,
    );
  }
  if (has("chart")) return;

  const [[header], rows] = [rowsWith(table, "heading"), rowsWith(table, "entry")];
  for (const column of columnsWith(table, "value").slice(1)) {
    const row =
      header && cellAt(header, column) !== ""
        ? undefined
        : rows.find((entry) => cellAt(entry, column) !== "");
    if (row) throw noHeading(table.sheet, row, column);
  }
}

type WrittenPair<Value> = Pair<Value> & { written: Written };

/** Each pair once, and its repeats. Unless there is a way to `add` them, two different values are an error. */
export function distinctPairs<Value>(
  all: WrittenPair<Value>[],
  add?: (a: Value, b: Value) => Value,
): {
  pairs: Pair<Value>[];
  repeats: WrittenPair<Value>[];
} {
  const firsts = new Map<string, WrittenPair<Value>>();
  const repeats: WrittenPair<Value>[] = [];
  for (const pair of all) {
    const key = `${pair.from}\n${pair.to}`;
    const first = firsts.get(key);
    if (!first) firsts.set(key, pair);
    else if (add || first.value === pair.value) {
      repeats.push(pair);
      if (add) firsts.set(key, { ...first, value: add(first.value, pair.value) });
    } else {
      const values = `${quote(pair.written.cell)} here, and ${quote(first.written.cell)} at ${first.written.place()}`;
      throw invalidAt(
        pair.written.place(),
        `the pair ${pair.from} and ${pair.to} has two values: ${values}.`,
      );
    }
  }
  return { pairs: [...firsts.values()].map(({ from, to, value }) => ({ from, to, value })), repeats };
}

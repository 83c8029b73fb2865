import { invalidAt } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { quote } from "@/lib/common/wording";
import { numberReadings } from "../parse-number";
import {
  type Cell,
  cellAt,
  isBlank,
  keyAt,
  placeOf,
  type Row,
  rowLabel,
  tooMany,
  type Written,
  WrittenCell,
} from "../sheets/worksheet";
import { columnsWith, rowsWith, startOf } from "../tables/tables";
import { type ChartTable, standIn } from "./chart-form";
import type { DepartmentLabels } from "./department-labels";

/** The first that a route has parts it, so a name may hold any of the later ones. */
const BETWEEN_STEPS = [/ ?(?:[-=–—]{0,2}>+|[→⇒➔➜⟶»]) ?/, / ?[,;|] ?/, / [-–—/] /, /[-–—]/, /\//];
const MOST_MOVES = LIMITS.fileRows;

/** The departments in `Saw > Paint`, `1-2-3` or `A, B, C`; and, if they are known, in `A B C` or `ABC`. */
export function stepsIn(cell: Cell, labels: DepartmentLabels): string[] {
  const text = String(cell);
  if (labels.isKnown(text)) return [text];
  const between = BETWEEN_STEPS.find((pattern) => pattern.test(text));
  if (!between) {
    const ways = [text.split(" "), [...text]];
    return (
      ways.find((steps) => steps.every(labels.isKnown)) ??
      (!labels.hasKnown && /^\w{1,2}( \w{1,2})+$/.test(text) ? text.split(" ") : [text])
    );
  }
  const parts = text.split(between).filter((part) => part !== "");
  // A known name may have a hyphen of its own.
  const steps: string[] = [];
  for (let at = 0; at < parts.length;) {
    const length = labels.isKnown(parts[at] ?? "")
      ? 1
      : ([2, 3].find((count) => labels.isKnown(parts.slice(at, at + count).join("-"))) ?? 1);
    steps.push(parts.slice(at, (at += length)).join("-"));
  }
  return steps;
}

interface WrittenRoute {
  product: string;
  steps: Written[];
  /** One fewer than the steps. */
  moves: { value: Written; load?: Written }[];
}

export function writtenRoutes(
  table: ChartTable,
  labels: DepartmentLabels,
  warnings: string[],
): WrittenRoute[] {
  const { sheet } = table;
  const [[value], [load], [place]] = [
    columnsWith(table, "value"),
    columnsWith(table, "load"),
    columnsWith(table, "place"),
  ];
  const [route, products] = [columnsWith(table, "route"), columnsWith(table, "product")];
  const routes: WrittenRoute[] = [];
  let count = 0;
  if (value === undefined)
    warnings.push(
      `${startOf(table)}: no column holds the products' units, so each route counts as one trip.`,
    );

  /** The moves out of a step carry what its row says, or else the last row above that says anything. */
  function follow(steps: { row: Row; label: Written }[], rows: Row[]): void {
    const given = (column: number | undefined, row: Row, last: Written | undefined) => {
      if (column === undefined) return undefined;
      const source = isBlank(cellAt(row, column))
        ? last
          ? undefined
          : (rows.find((other) => !isBlank(cellAt(other, column))) ?? row)
        : row;
      return source ? new WrittenCell(sheet, source, column) : last;
    };
    let units: Written | undefined;
    let perLoad: Written | undefined;
    const moves = steps.slice(0, -1).map(({ row, label }) => {
      [units, perLoad] = [given(value, row, units), given(load, row, perLoad)];
      const empty = [units, perLoad].find((written) => written && isBlank(written.cell));
      if (empty)
        throw invalidAt(empty.place(), `the route has no ${empty === units ? "units" : "units a load"}.`);
      return { value: units ?? standIn(1, label), load: perLoad };
    });
    if ((count += moves.length) > MOST_MOVES) throw tooMany(placeOf(sheet), MOST_MOVES, "moves");
    const names = rows.map((row) =>
      products
        .map((column) => cellAt(row, column))
        .join(" ")
        .trim(),
    );
    if (moves.length > 0)
      routes.push({ product: names.find(Boolean) ?? "", steps: steps.map(({ label }) => label), moves });
    else if (steps[0])
      warnings.push(`${steps[0].label.place()}: the route has one step only, and gives no flow.`);
  }

  const rows = rowsWith(table, "entry");
  if (place !== undefined) {
    for (const operations of byProduct(table, rows))
      follow(
        operations.map((row) => ({ row, label: new WrittenCell(sheet, row, place) })),
        operations,
      );
    return routes;
  }
  for (const row of rows) {
    const written = route
      .map((column) => new WrittenCell(sheet, row, column))
      .filter(({ cell }) => !isBlank(cell));
    // With a column for each step, a cell is one name, whatever marks it holds.
    const steps = written.flatMap((step) =>
      written.length > 1 ? step : stepsIn(step.cell, labels).map((name) => standIn(name, step)),
    );
    follow(
      steps.map((label) => ({ row, label })),
      [row],
    );
  }
  return routes;
}

/** Of `20`, `0020` or `Op 20`. */
export function operationNumber(cell: Cell): number | null {
  const readings = numberReadings(String(cell).replace(/^(op(eration)?|step|seq|ag)[ .#-]*(?=\d)/i, ""));
  return readings?.point ?? readings?.comma ?? null;
}

/** Each product's operations, in the order of their numbers. A product's name may stand on its first row only. */
function byProduct(table: ChartTable, rows: Row[]): Row[][] {
  const [products, [order]] = [columnsWith(table, "product"), columnsWith(table, "order")];
  const groups = new Map<string, Row[]>();
  let product = "";
  for (const row of rows) {
    product =
      products
        .map((column) => keyAt(row, column))
        .join("\n")
        .trim() || product;
    const group = groups.get(product) ?? [];
    groups.set(product, group);
    group.push(row);
  }
  if (order === undefined) return [...groups.values()];
  return [...groups.values()].map((group) => {
    const numbered = group.map((row) => {
      const number = operationNumber(cellAt(row, order));
      if (number === null)
        throw invalidAt(
          placeOf(table.sheet, row.number, order),
          `${quote(cellAt(row, order))} is not an operation's number.`,
        );
      return { row, number };
    });
    numbered.sort((a, b) => a.number - b.number);
    numbered.forEach(({ row, number }, at) => {
      const before = numbered[at - 1];
      if (before?.number === number)
        throw invalidAt(
          placeOf(table.sheet, row.number, order),
          `the product has operation ${number} twice; it is also on ${rowLabel(table.sheet, before.row.number)}.`,
        );
    });
    return numbered.map(({ row }) => row);
  });
}

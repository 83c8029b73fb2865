import { memoized } from "@/lib/common/maps";
import { countsUp, isNoteRow, isSummaryRow, rowText } from "../sheets/margins";
import { isNumber } from "../sheets/read-numbers";
import { type Cell, cellAt, filledCells, isBlank, keyAt, type Row } from "../sheets/worksheet";
import { headingKey, isHeading } from "../words";
import type { ChartContext, ChartForm, ChartTable } from "./chart-form";
import { bodyOf, columnsUnder, mostly, type Roles, says } from "./list-columns";
import { operationNumber, stepsIn } from "./written-routes";

/** Products with their routes: in one cell, in a column for each step, or in a row for each operation. */
export const routings: ChartForm = (sheet, context) => {
  if (!context.adds) return null;
  const firstSteps = memoized((cell: Cell) =>
    String(cell).length > ROUTE_START
      ? stepsIn(String(cell).slice(0, ROUTE_START), context.labels).slice(0, -1)
      : stepsIn(cell, context.labels),
  );
  for (const header of sheet.rows.slice(0, 30)) {
    if (filledCells(header).length < 2 || isNoteRow(header) || isNumber(filledCells(header)[0] ?? ""))
      continue;
    if (mostly(filledCells(header), (cell) => String(cell).length > ROUTE_START)) continue;
    const columns = routingColumns(header, bodyOf(sheet, header), context, firstSteps);
    if (!columns) continue;
    const steps = [...columns.keys()].filter(
      (column) => columns[column] === "route" || columns[column] === "place",
    );
    const rows = (): ChartTable["rows"] =>
      sheet.rows.map((row) => {
        if (row.number <= header.number) return row === header ? "heading" : "note";
        if (
          rowText(row) === rowText(header) ||
          (filledCells(row).length < 2 && steps.every((column) => column === 0 || cellAt(row, column) === ""))
        )
          return "note";
        if (isNoteRow(row) && !row.cells.some(isNumber)) return "note";
        return isSummaryRow(row) || steps.every((column) => isBlank(cellAt(row, column)))
          ? "ignored"
          : "entry";
      });
    return { header, columns, rows };
  }
  return null;
};

const NO_AMOUNT = /time|cost|price|weight|dist|set ?up|\b(h|hours?|hrs?|min(utes)?|sec)\b|zeit/;

/** So many characters tell a route from other text. */
const ROUTE_START = 150;

function routingColumns(
  header: Row,
  below: Row[],
  { labels }: ChartContext,
  firstSteps: (cell: Cell) => string[],
): Roles | null {
  if (below.length === 0) return null;
  const { roles, free, give, overflow } = columnsUnder(header, below);
  const isRoute = (cell: Cell) => !isNumber(cell) && firstSteps(cell).length > 1;
  const isSurelyRoute = (cell: Cell) =>
    isRoute(cell) &&
    (/[>→]/.test(String(cell).slice(0, ROUTE_START)) || firstSteps(cell).every(labels.isKnown));
  const isHeadings = ({ cells }: Row) =>
    !cells.some(isNumber) &&
    cells.some((cell) => !labels.isKnown(cell) && (says("route", cell) || says("step", cell)));
  // Of two rows of headings, the lower counts.
  if (
    header.cells.some(isSurelyRoute) ||
    (isHeadings(below[0] as Row) && below.slice(1).some((row) => !isHeadings(row)))
  )
    return null;
  const areFigures = (cells: Cell[]) => mostly(cells, isNumber);
  give("load", ...free((heading) => says("load", heading)));
  const value = give(
    "value",
    ...free((heading, cells) => says("trips", heading) && areFigures(cells)),
    ...free((heading, cells) => says("volume", heading) && areFigures(cells)),
    // A column of damaged figures is for the reader to refuse.
    ...free(
      (heading, cells) =>
        (says("volume", heading) || says("trips", heading)) &&
        !says("route", heading) &&
        !says("product", heading) &&
        (cells.length === 0 || cells.some(isNumber)),
    ),
  );
  if (value !== undefined && says("trips", cellAt(header, value)) && roles.includes("load"))
    roles[roles.indexOf("load")] = "ignored";
  const product = give("product", ...free((heading) => says("product", heading)));

  const numbered = free((heading) => isNumber(heading));
  const stepped = free((heading) => says("step", heading));
  const [named] = free((heading, cells) => says("route", heading) && mostly(cells, isRoute));
  const [byLook] = free((_, cells) => mostly(cells, isSurelyRoute));
  // One heading may stand over all the steps.
  const [spanning] = free(
    (heading, _, column) =>
      says("route", heading) &&
      cellAt(header, column + 1) === "" &&
      below.some((row) => cellAt(row, column + 1) !== ""),
  );
  const isDown = (column: number) =>
    below.some(
      (row) => labels.identity(cellAt(row, product ?? 0)) === labels.identity(cellAt(header, column)),
    );
  const series =
    stepped.length > 1
      ? stepped
      : product !== undefined && countsUp(numbered.map((column) => keyAt(header, column)))
        ? numbered
        : [];

  if (series.length > 0 && !(product === undefined && series.every(isDown)))
    for (const column of series) give("route", column);
  else if (give("route", named, spanning, byLook) !== undefined) {
    const last = roles.indexOf("route");
    for (
      let column = last + 1;
      column < roles.length && cellAt(header, column) === "" && spanning === last;
      column++
    ) {
      if (below.every((row) => cellAt(row, column) === "")) break;
      give("route", column);
    }
  } else {
    if (product === undefined) return null;
    /** Whole numbers in even steps, none of which a product has twice. */
    const numbersOperations = (column: number) => {
      const numbers = below.map((row) => operationNumber(cellAt(row, column)) ?? NaN);
      const isEven =
        numbers.every((number) => number % 5 === 0) ||
        numbers.every((number) => number % 1 === 0 && number <= below.length);
      const [first] = below;
      const ofFirst = below.filter((row) => keyAt(row, product) === keyAt(first as Row, product));
      return (
        isEven &&
        ofFirst.length > 1 &&
        Math.min(...numbers) <= 10 &&
        new Set(below.map((row, at) => `${keyAt(row, product)}\n${numbers[at]}`)).size === below.length
      );
    };
    const order = give(
      "order",
      ...free(
        (heading, cells) => says("order", heading) && mostly(cells, (cell) => operationNumber(cell) !== null),
      ),
      ...free(
        (heading, _, column) =>
          !says("place", heading) && !NO_AMOUNT.test(headingKey(heading)) && numbersOperations(column),
      ),
    );
    const place = give(
      "place",
      ...free((heading, cells) => says("place", heading) && mostly(cells, labels.isKnown)),
      ...free((heading) => says("place", heading)),
      ...free(
        (heading, cells) =>
          !areFigures(cells) &&
          (says("order", heading) || says("route", heading) || mostly(cells, labels.isKnown)),
      ),
    );
    if (
      place === undefined ||
      (order === undefined && new Set(below.map((row) => keyAt(row, product))).size === below.length)
    )
      return null;
  }
  if (value === undefined) {
    const [only, other] = free(
      (heading, cells) =>
        areFigures(cells) && !isHeading("counter", heading) && !NO_AMOUNT.test(headingKey(heading)),
    );
    if (other === undefined && only !== 0) give("value", only);
  }
  if (product === undefined) give("product", ...free((_, __, column) => column === 0));
  for (const column of overflow()) if (roles[column] === "ignored") roles[column] = "value";
  return roles;
}

import { quote } from "@/lib/common/wording";
import { isNoteRow, isSummaryLabel, isSummaryRow, rowText, touches } from "../sheets/margins";
import { isNumber } from "../sheets/read-numbers";
import { cellAt, filledCells, keyAt, placeOf, type Row, topRows, type Worksheet } from "../sheets/worksheet";
import { type Doubt, widthOf } from "../tables/tables";
import { columnOf, headingKey, isHeading } from "../words";
import type { ChartContext, ChartForm, ChartTable } from "./chart-form";
import { bodyOf, columnsUnder, mostly, type Roles, says } from "./list-columns";

/** A row for each pair, in columns headed From and To and one for the value, in any order. */
export const headedList: ChartForm = (sheet, context) => {
  const header = topRows(sheet).find(
    (row) => filledCells(row).length > 2 && columnOf(row, "from") >= 0 && columnOf(row, "to") >= 0,
  );
  if (!header) return null;
  const [from, to] = [columnOf(header, "from"), columnOf(header, "to")];
  const below = bodyOf(sheet, header);
  // Dept 1 and Dept 2 head a list's columns, but also a chart's.
  const isLabel = (column: number) =>
    /\d| [abij]$/.test(keyAt(header, column)) &&
    below.some((row) =>
      row.cells
        .slice(0, Math.min(from, to))
        .some((cell) => context.labels.identity(cell) === context.labels.identity(cellAt(header, column))),
    );
  if (
    (isLabel(from) && isLabel(to)) ||
    header.cells.some((cell) => /^(department|dept|activity) ?[3c]$/.test(headingKey(cell)))
  )
    return null;

  const { roles, free, give, overflow } = columnsUnder(header, below);
  give("from", from);
  give("to", to);
  if (context.adds) {
    give(
      "product",
      ...free(
        (heading, cells) =>
          says("product", heading) && !(context.words.test(headingKey(heading)) && mostly(cells, isNumber)),
      ),
    );
    if (
      free((heading) => says("volume", heading) && !says("load", heading)).length > 0 &&
      free((heading) => says("trips", heading) && !says("load", heading)).length === 0
    )
      give("load", ...free((heading) => says("load", heading)));
  }
  const others = free((heading) => !isHeading("counter", heading));
  const valued = free(
    (heading, cells) =>
      !isHeading("counter", heading) && !isHeading("comment", heading) && cells.some(context.isValue),
  );
  const headed = (test: (key: string) => boolean) =>
    [...valued, ...others].find((column) => test(keyAt(header, column)));
  const value = give(
    "value",
    context.adds
      ? headed((key) => says("trips", key) && !says("load", key) && !context.otherWords.test(key))
      : undefined,
    headed((key) => context.words.test(key) && !context.otherWords.test(key)),
    headed((key) => context.words.test(key)),
    context.adds ? valued.find((column) => isSummaryLabel(keyAt(header, column))) : undefined,
    valued.find((column) => !context.otherWords.test(keyAt(header, column))),
    valued[0],
    others[0],
  );
  if (value === undefined) return null;
  for (const column of overflow()) roles[column] = "value";

  if (context.adds && !roles.includes("product")) {
    // Whatever tells two rows of one pair apart, such as a month, does as a product does.
    const [earlier, again] =
      firstRepeat(sheet.rows.slice(sheet.rows.indexOf(header) + 1), from, to, value, context) ?? [];
    const differs = (column: number) => earlier && again && cellAt(earlier, column) !== cellAt(again, column);
    give(
      "product",
      ...free(
        (heading, cells, column) =>
          !isHeading("counter", heading) &&
          !isHeading("comment", heading) &&
          !mostly(cells, isNumber) &&
          differs(column) === true,
      ),
    );
  }
  return pairList(sheet, header, roles, context);
};

/** The same by shape alone, with headings in any language or none: from, to and value, in that order. */
export const bareList: ChartForm = (sheet, context) => {
  const top = topRows(sheet).filter((row) => !isNoteRow(row) && !isSummaryRow(row));
  const valued = top.filter(
    (row) => filledCells(row).slice(1).some(context.isValue) && filledCells(row).length > 2,
  );
  const [first] = valued;
  if (!first || valued.some((row) => filledCells(row).length > 3)) return null;
  const [from = 0, to = 0, value = 0] = [...first.cells.keys()].filter(
    (column) => cellAt(first, column) !== "",
  );
  if (!context.isValue(cellAt(first, value))) return null;
  // A name with two figures beside it is some other table.
  if (isNumber(cellAt(first, from)) !== isNumber(cellAt(first, to))) return null;

  // A first pair with a damaged value mustn't pass for the headings.
  const labels = new Set(valued.flatMap((row) => [keyAt(row, from), keyAt(row, to)]));
  const header = top
    .slice(0, top.indexOf(first))
    .findLast((row) => !labels.has(keyAt(row, from)) && !labels.has(keyAt(row, to)));
  const roles: Roles = [];
  [roles[from], roles[to], roles[value]] = ["from", "to", "value"];
  // What is further to the right is for the reader to refuse.
  const width = widthOf(sheet.rows.filter((row) => context.isValue(cellAt(row, value))));
  for (let column = value + 1; column < width; column++) roles[column] = "value";
  return { ...pairList(sheet, header, roles, context), isWeak: true };
};

function pairList(sheet: Worksheet, header: Row | undefined, columns: Roles, context: ChartContext) {
  const { isValue, labels } = context;
  const [from, to, value] = [columns.indexOf("from"), columns.indexOf("to"), columns.indexOf("value")];
  const headings = header && rowText(header);
  function rows(): ChartTable["rows"] {
    let previous = header;
    return sheet.rows.map((row) => {
      if (header && row.number <= header.number) return row === header ? "heading" : "note";
      const isKnown = labels.isKnown(cellAt(row, from)) && labels.isKnown(cellAt(row, to));
      const hasValue = isValue(cellAt(row, value));
      if (!isKnown && isSummaryRow(row)) return "ignored";
      if (
        !isKnown &&
        ((isNoteRow(row) && !(hasValue && cellAt(row, to) !== "")) || rowText(row) === headings)
      )
        return "note";
      if (!hasValue && filledCells(row).length < 2) return "note";
      if (!hasValue && !isKnown && previous && !touches(previous, row)) return "ignored";
      previous = row;
      return "entry";
    });
  }
  function doubts(roles: ChartTable["rows"]): Doubt[] {
    if (!context.adds || columns.includes("product")) return [];
    const [earlier, again] =
      firstRepeat(
        sheet.rows.filter((_, at) => roles[at] === "entry"),
        from,
        to,
        value,
        context,
      ) ?? [];
    if (!earlier || !again) return [];
    const pair = `${placeOf(sheet, again.number, value)}: ${cellAt(again, from)} to ${cellAt(again, to)} is there twice`;
    if (cellAt(earlier, value) === cellAt(again, value))
      return [{ question: "repeats", text: `${pair}, with the same value. It counts once.` }];
    const values = `${quote(cellAt(again, value))} here, and ${quote(cellAt(earlier, value))} at ${placeOf(sheet, earlier.number, value)}`;
    return [{ question: "repeats", text: `${pair}: ${values}.`, stops: true }];
  }
  return { header, columns, rows, doubts };
}

/** Two rows of one pair, and if possible two whose values differ. */
function firstRepeat(
  rows: Row[],
  from: number,
  to: number,
  value: number,
  { labels, isValue }: ChartContext,
): [Row, Row] | undefined {
  const firsts = new Map<string, Row>();
  let same: [Row, Row] | undefined;
  for (const row of rows) {
    const [a, b] = [labels.identity(cellAt(row, from)), labels.identity(cellAt(row, to))];
    if (a === b || !isValue(cellAt(row, value))) continue;
    const first = firsts.get(`${a}\n${b}`);
    if (!first) firsts.set(`${a}\n${b}`, row);
    else if (
      parseFloat(keyAt(first, value).replace(",", ".")) !== parseFloat(keyAt(row, value).replace(",", "."))
    )
      return [first, row];
    else same ??= [first, row];
  }
  return same;
}

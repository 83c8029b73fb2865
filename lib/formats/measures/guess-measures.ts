import { LIMITS } from "@/lib/common/limits";
import { memoized } from "@/lib/common/maps";
import { nameKey } from "@/lib/common/names";
import { sum } from "@/lib/common/numbers";
import { listOf, quote } from "@/lib/common/wording";
import type { Scale } from "@/lib/record/scale";
import { countsUp, isNoteRow, rowText } from "../sheets/margins";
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
  topRows,
  type Worksheet,
} from "../sheets/worksheet";
import { splitAtHeadings } from "../tables/split-at-headings";
import { type Guess, type TableKind, widthOf } from "../tables/tables";
import { columnOf, isHeading, shareLike, termFinder } from "../words";
import {
  type Frame,
  guessRows,
  type IsValue,
  type MeasureRow,
  numberIn,
  type RowRole,
  ROWS,
} from "./guess-rows";
import { directionIn, isLabel } from "./measure-words";

const COLUMNS = { name: "Name", measure: "Measure" };
export type MeasureColumn = keyof typeof COLUMNS;
export interface KnownOfMeasures {
  scale: Scale;
  layouts?: string[];
  criteria?: string[];
}

const valueTests = new WeakMap<Scale, IsValue>();

function valueTest(scale: Scale): IsValue {
  const findTerm = termFinder(scale);
  const test =
    valueTests.get(scale) ?? memoized((cell: Cell) => isNumber(cell) || findTerm(cell) !== undefined);
  valueTests.set(scale, test);
  return test;
}

const WORKING_TITLE = /normali[sz]|weighted|normiert|normalis|step [2-9]/i;

/** A row for each layout and a column for each criterion, or the same on its side. */
export const MEASURES: TableKind<KnownOfMeasures, MeasureRow, MeasureColumn> = {
  what: "measures",
  record: "a layout",
  blocks: { measures: "Measures", criteria: "Directions and weights" },
  rows: ROWS,
  columns: COLUMNS,
  headings: ["heading"],
  usual: { row: "layout", column: "measure" },

  split({ rows }, { scale }) {
    if (rows.length > 20 * LIMITS.layouts) return [rows];
    const isValue = valueTest(scale);
    const isDirection = (cell: Cell) => directionIn(cell, false) !== undefined;
    return splitAtHeadings(
      rows,
      (cell) => isValue(cell) || isDirection(cell),
      (row) => {
        const [label = "", ...cells] = filledCells(row);
        const isAbout = isLabel("direction", label) || isLabel("working", label) || cells.every(isDirection);
        return !isAbout && !cells.some((cell) => isValue(cell) || isBlank(cell));
      },
    );
  },

  guess({ sheet, titles }, known) {
    const isValue = valueTest(known.scale);
    const found = findHeadings(sheet, isValue);
    const header = found ?? sheet.rows.find((row) => filledCells(row).length > 1);
    if (!header) return null;
    const names = findNames(sheet, header, isValue);
    const rows = guessRows({ sheet, header, names, isValue });
    const layouts = sheet.rows.filter((_, at) => rows[at] === "layout");

    const above = [...titles, ...sheet.rows.slice(0, sheet.rows.indexOf(header))];
    const isRatings =
      (columnOf(header, "criterion") >= 0 && columnOf(header, "layout") >= 0) ||
      header.cells.some((cell) => isHeading("designer", cell) && !/name/i.test(String(cell)));
    const fit =
      (isRatings ? 0.5 : 2 + 2 * Number(/measure/i.test(sheet.name ?? ""))) +
      Number(!isRatings && (columnOf(header, "layout") >= 0 || columnOf(header, "criterion") >= 0)) -
      (!isRatings && above.some((row) => WORKING_TITLE.test(rowText(row))) ? 1.25 : 0) -
      (layouts.length < 2 ? 0.25 : 0);
    const isAboutCriteria = layouts.length === 0 && (rows.includes("direction") || rows.includes("weight"));
    return {
      role: isAboutCriteria ? "criteria" : "measures",
      fit: found ? (isAboutCriteria ? 1 : fit) : 0,
      rows,
      columns: (roles) => guessColumns(sheet, roles, isValue, known.criteria ?? []),
      ...(found && !isRatings && guessOrientation({ sheet, header, names, isValue }, layouts, known)),
    };
  },
};

/** Among the titles: the row that says "Layout", or else the words over the first values. */
function findHeadings(sheet: Worksheet, isValue: IsValue): Row | undefined {
  const top = topRows(sheet).map((row) => ({
    row,
    width: filledCells(row).length,
    values: isLabel("weight", cellAt(row, firstFilled(row)))
      ? -1
      : filledCells(row).slice(1).filter(isValue).length,
  }));
  const most = Math.max(0, ...top.map(({ values }) => values));
  const headed = (kind: "layout" | "criterion") =>
    top.find(({ row, width }) => width > Math.max(1, most / 2) && columnOf(row, kind) >= 0)?.row;
  const firstValues = top.findIndex(({ values }) => values > most / 2);

  const above = top.slice(0, Math.max(0, firstValues));
  const wordRows = above.filter(
    ({ row, width, values }) =>
      (width > 1 || firstFilled(row) > 0) &&
      values >= 0 &&
      values < width / 2 &&
      (!isNoteRow(row) || (width > most && row === above.at(-1)?.row)),
  );
  // Among rows that touch, the header is the widest: a group heading may be above it, and units below.
  const end = wordRows.at(-1)?.row.number ?? 0;
  const weights = above.filter(({ row, values }) => values < 0 && row.number < end);
  const touching = wordRows.filter(
    ({ row }, at) =>
      end - row.number ===
      wordRows.length - 1 - at + weights.filter((one) => one.row.number > row.number).length,
  );
  const reach = top[firstValues]?.row.cells.length;
  const headings = ({ row }: { row: Row }) =>
    holdsDirections(row) ? 0.5 : row.cells.slice(1, reach).filter((cell) => cell !== "").length;
  return (
    headed("layout") ?? touching.toSorted((a, b) => headings(b) - headings(a))[0]?.row ?? headed("criterion")
  );
}

function holdsDirections(row: Row): boolean {
  const cells = row.cells.slice(1).filter((cell) => cell !== "");
  return cells.length > 0 && cells.every((cell) => directionIn(cell, false));
}

function findNames(sheet: Worksheet, header: Row, isValue: IsValue): number {
  if (columnOf(header, "layout") >= 0) return columnOf(header, "layout");
  const below = topRows(sheet).filter(
    (row) => row.number > header.number && filledCells(row).slice(1).some(isValue),
  );
  const first = Math.min(firstFilled(header), firstFilled(below[0] ?? header));
  const numbered = below.filter((row) => /^\d+\.?$/.test(keyAt(row, first)));
  const next = cellAt(numbered[0] ?? header, first + 1);
  const isCounter =
    isHeading("counter", cellAt(header, first)) || countsUp(numbered.map((row) => keyAt(row, first)));
  // Figures that don't count the rows are no names, where a later column has a word for each row.
  const isFigures = !isCounter && below.length > 1 && below.every((row) => isNumber(cellAt(row, first)));
  const named = header.cells.findIndex(
    (heading, column) =>
      isFigures &&
      heading !== "" &&
      !isHeading("comment", heading) &&
      below.every((row) => /\p{L}/u.test(keyAt(row, column)) && !isValue(cellAt(row, column))) &&
      new Set(below.map((row) => keyAt(row, column))).size === below.length,
  );
  if (named >= 0) return named;
  return isCounter && 2 * numbered.length > below.length && next !== "" && !isValue(next) ? first + 1 : first;
}

function guessColumns(
  sheet: Worksheet,
  roles: RowRole[],
  isValue: IsValue,
  criteria: string[],
): (MeasureColumn | "ignored")[] {
  const header = sheet.rows[roles.indexOf("heading")];
  if (!header) return [];
  const names = findNames(sheet, header, isValue);
  const rows = sheet.rows.filter((_, at) => roles[at] === "layout").slice(0, LIMITS.layouts);
  const keys = new Set(criteria.map(nameKey));
  const isKnown = (column: number) => keys.has(nameKey(String(cellAt(header, column))));
  const seen = new Set<string>();
  let [isPastGap, isWorking] = [false, false];

  const columns = Array.from({ length: widthOf([header, ...rows]) }, (_, column) => {
    const heading = cellAt(header, column);
    const cells = rows.map((row) => cellAt(row, column)).filter((cell) => cell !== "");
    // A second table beside the first starts with the names again, or past a gap with the same headings.
    isWorking ||=
      column > names + 1 &&
      rows.length > 1 &&
      ((isPastGap && seen.has(keyAt(header, column))) ||
        rows.every((row) => !isValue(cellAt(row, column)) && cellAt(row, column) === cellAt(row, names)));
    if (heading !== "") seen.add(keyAt(header, column));
    else isPastGap ||= column > names && cells.length === 0;

    if (column === names) return "name";
    if (rows.length === 0) return heading === "" ? "ignored" : "measure";
    if (isWorking || cells.length === 0) return "ignored";
    if (isKnown(column)) return "measure";
    const counts = countsUp(cells.map((cell) => String(cell).replace(/\.$/, "")));
    if (column < names && (isHeading("counter", heading) || (counts && cells.length > 2))) return "ignored";
    // The reader refuses a number without a heading, since a stray comma may have moved it there.
    if (heading === "") return cells.some(isNumber) && !isPastGap ? "measure" : "ignored";
    const isId =
      !/index|row|number/i.test(String(heading)) && cells.every((cell) => /^[^.,]+\.?$/.test(String(cell)));
    if (isHeading("counter", heading) && (counts || isId)) return "ignored";
    if ((isHeading("comment", heading) || isLabel("text", heading)) && !cells.every(isNumber))
      return "ignored";
    const couldBeValue = (cell: Cell) =>
      isValue(cell) || isBlank(cell) || /^[-#=<>~]|^.?\d/.test(String(cell));
    const isCodes = cells.every((cell) => /^\p{L}\d+$/u.test(String(cell)));
    return cells.some(isNumber) || (!isCodes && 3 * cells.filter(couldBeValue).length > cells.length)
      ? "measure"
      : "ignored";
  });
  const hasResult = header.cells.some((cell) => isLabel("result", cell));
  const isResult = (column: number) =>
    isLabel("result", cellAt(header, column)) || (hasResult && isLabel("step", cellAt(header, column)));
  // It takes two measures to compute a result from.
  const hasOthers = columns.filter((role, column) => role === "measure" && !isResult(column)).length > 1;
  return columns.map((role, column) =>
    role === "measure" && hasOthers && isResult(column) && !isKnown(column) ? "ignored" : role,
  );
}

/** Weighs what speaks for layouts down the side against what speaks for layouts along the top. */
function guessOrientation(
  { sheet, header, names }: Frame,
  rows: Row[],
  known: KnownOfMeasures,
): Pick<Guess, "turn" | "doubts"> {
  const body = rows.slice(0, LIMITS.criteria);
  const all = [...header.cells.keys()].filter((column) => column > names && cellAt(header, column) !== "");
  const isDirections = (column: number) =>
    body.length > 1 && body.every((row) => directionIn(cellAt(row, column), false));
  const isAbout = (column: number) =>
    isDirections(column) ||
    (["weight", "direction", "working"] as const).some((kind) => isLabel(kind, cellAt(header, column)));
  const columns = all.filter((column) => !isAbout(column));
  const top = columns.map((column) => cellAt(header, column));
  const side = body.map((row) => cellAt(row, names));
  const corner = cellAt(header, names);

  // One criterion's values are of one size, and one layout's are not.
  const sizes = body.map((row) =>
    columns.map((column) => Math.log10(Math.abs(numberIn(cellAt(row, column))))),
  );
  const spread = (lines: number[][]) => {
    const finite = lines.map((line) => line.filter(Number.isFinite)).filter((line) => line.length > 1);
    return sum(finite.map((line) => Math.max(...line) - Math.min(...line))) / finite.length;
  };
  const bySize = spread(columns.map((_, at) => sizes.map((line) => line[at] ?? NaN))) - spread(sizes);

  const upright =
    shareLike("layout", side, known.layouts) +
    shareLike("criterion", top, known.criteria) +
    1.5 * Number(isHeading("layout", corner)) +
    0.75 * Number(bySize < -0.5);
  const turned =
    shareLike("layout", top, known.layouts) +
    shareLike("criterion", side, known.criteria) +
    Number(isHeading("criterion", corner)) +
    2 * Number(all.some(isDirections)) +
    0.5 * Number(all.some((column) => isLabel("weight", cellAt(header, column)))) +
    0.75 * Number(bySize > 0.5);
  if (upright - turned >= 0.5 || body.length === 0 || (top.length < 2 && turned < 1)) return {};

  const place = placeOf(sheet, header.number);
  const [down, across] = [side, top].map((cells) => listOf(cells.map(quote), 2));
  const question = "orientation";
  if (turned - upright >= 1) {
    const text = `${place}: the table was read on its side, with ${across} as the layouts.`;
    return { turn: true, doubts: top.length > 0 ? [{ question, text }] : [] };
  }
  const stops = turned - upright >= 0.5 || (turned >= 1 && turned >= upright);
  const text = stops
    ? `${place}: the layouts may be the rows, ${down}, or the columns, ${across}.`
    : `${place}: the rows, ${down}, were read as the layouts, and the columns as the criteria.`;
  return { doubts: [{ question, text, stops }] };
}

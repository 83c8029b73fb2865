import { quote } from "@/lib/common/wording";
import type { Grid } from "@/lib/record/floor-plan";
import { countsUp, rowText, touches } from "../sheets/margins";
import { asRow, textLines } from "../sheets/text-lines";
import { filledCells, placeOf, type Row, type Worksheet } from "../sheets/worksheet";
import { isCaption } from "./captions";
import { isRuler } from "./forms/rulers";

/** What a block of cells is, if it isn't a floor plan. The words are for the notice. */
type OtherRole = "a chart between departments" | "a table with headings" | "a list" | "a table of figures";

/** Lines or rows that were found together. */
export interface FoundBlock {
  first: number;
  last: number;
  title: string;
  grid: Grid;
  /** Null for a floor plan. */
  other: OtherRole | "chosen" | null;
}

/** What a person has said of the block on these lines. */
export type IsPlan = (first: number, last: number) => boolean | undefined;

export function leftOutNotice(sheet: Worksheet, { first, title, other }: FoundBlock): string {
  const why = other === "chosen" ? "as you chose" : `as it is ${other} and not a floor plan`;
  return `${placeOf(sheet, first)}: ${title === "" ? "a block" : quote(title)} was left out, ${why}.`;
}

const isFigure = (cell: string | null) => cell !== null && /^[-−]?\d[\d.,]*$/.test(cell);
const isNothing = (cell: string | null | undefined) => cell == null || /^0([.,]0*)?$/.test(cell);

/** The share of the filled cells that have their like beside them. Departments are patches, and figures are not. */
export function patchiness(grid: Grid): number {
  let [filled, joined] = [0, 0];
  // The top of a large plan says enough.
  for (const [y, row] of grid.slice(0, 40).entries()) {
    for (const [x, cell] of row.slice(0, 40).entries()) {
      if (isNothing(cell)) continue;
      filled++;
      if (
        cell === row[x - 1] ||
        cell === row[x + 1] ||
        cell === grid[y - 1]?.[x] ||
        cell === grid[y + 1]?.[x]
      )
        joined++;
    }
  }
  return filled === 0 ? 1 : joined / filled;
}

const PATCHY = 0.75;
const COLUMN_HEADING =
  /^(departments?|dept\.?|activity|name|code|id|area|size|fixed|x|y|width|height|length|from|to|flow|trips|(x|y)?\W?centroid\W?(x|y)?)$/i;
const LIST_TITLE = /\b(flows?|distances?|centroids?|legend|key)\W*$/i;
const NAMES_PLAN = /layout|plan|grid|pattern|iteration|solution/i;

/** Null for a floor plan. `above` is the cells of the row that touches the block. */
export function roleOf(grid: Grid, above: string[]): OtherRole | null {
  const [top = [], ...rest] = grid;
  const isPatchy = patchiness(grid) >= PATCHY;
  const title = above.join(" ");
  const isListed = LIST_TITLE.test(title) && !NAMES_PLAN.test(title);
  const isDistinct = (cells: (string | null | undefined)[]) => new Set(cells).size === cells.length;
  const all = (test: (cell: string) => boolean) =>
    grid.every((row) => row.every((cell) => cell === null || test(cell)));

  if (
    grid.length > 2 &&
    grid.length === top.length &&
    grid.every((row, at) => isNothing(row[at]) || row[at] === "X")
  ) {
    const mirrors = grid.every((row, y) => row.every((cell, x) => cell === grid[x]?.[y]));
    if (all(isFigure) && (!isPatchy || mirrors || isListed)) return "a chart between departments";
    if (all((cell) => /^[AEIOUX]$/.test(cell)) && !all((cell) => cell !== "U" && cell !== "O"))
      return "a chart between departments";
  }

  const hasKey = top.some((_, x) => x < 2 && isDistinct(grid.map((row) => row[x])));
  const words = above.length === 1 ? (above[0]?.split(/\s+/) ?? []) : above;
  const isHeaded =
    words.length >= top.length &&
    isDistinct(words) &&
    !isRuler(words) &&
    (above.length > 1 ||
      (words.length === top.length &&
        words.some((word) => COLUMN_HEADING.test(word)) &&
        !NAMES_PLAN.test(words.join())));
  if (isHeaded) {
    const hasRuns = grid.some((row) => row.some((cell, x) => cell !== null && cell === row[x + 1]));
    const isKnown = words.filter((word) => COLUMN_HEADING.test(word)).length > 1;
    const isNumbered =
      words.every((word) => /\p{L}{3}/u.test(word)) && countsUp(grid.map((row) => row[0] ?? ""));
    if (isKnown || isNumbered || (top.length > 1 && (!hasRuns || (hasKey && !isPatchy))))
      return "a table with headings";
  }
  if (isPatchy || top.length < 2) return null;

  const areFigures = (cells: (string | null)[]) => cells.every((cell) => cell === null || isFigure(cell));
  if (
    rest.length > 0 &&
    isDistinct(top) &&
    !top.some(isFigure) &&
    rest.every((row) => areFigures(row.slice(1)) && row.some(isFigure))
  )
    return "a table with headings";
  if (
    grid.length > 1 &&
    hasKey &&
    grid.every(
      (row) =>
        row[0] !== null && !isFigure(row[0] ?? null) && isFigure(row[1] ?? null) && areFigures(row.slice(1)),
    )
  )
    return "a list";
  if (all(isFigure) && !all((cell) => !/[.,]\d*[1-9]|^[-−]/.test(cell))) return "a table of figures";
  return isListed ? "a list" : null;
}

const CHART_TITLE =
  /(?:flow|distance|cost|trip|travel|volume|load|weight|relationship|\brel|adjacency|closeness)s?[ _-]?(?:matrix|chart)|^\W{0,9}from\W{1,3}to\b/im;

/**
 * Takes out each chart that says what it is, before any form reads it: a chart may be a triangle, or have
 * long figures, which in a floor plan would be errors.
 */
export function withoutCharts(
  sheet: Worksheet,
  isSaidPlan: IsPlan,
): { sheet: Worksheet; charts: FoundBlock[] } {
  if (sheet.text !== undefined && !CHART_TITLE.test(sheet.text)) return { sheet, charts: [] };
  const rows = sheet.text === undefined ? sheet.rows : textLines(sheet).map(asRow);
  const opening = (row: Row) =>
    filledCells({ ...row, cells: row.cells.slice(0, 20) })
      .slice(0, 3)
      .join(" ")
      .slice(0, 100);
  const charts: FoundBlock[] = [];
  const gone = new Set<number>();
  for (let at = 0; at < rows.length; at++) {
    const top = rows[at];
    const title = top ? opening(top) : "";
    if (!top || !CHART_TITLE.test(title) || NAMES_PLAN.test(title)) continue;
    const body: Row[] = [];
    for (let row = rows[at + 1]; row && !isCaption(row); row = rows[at + 1 + body.length]) {
      const last = body.at(-1);
      if (last && (row.number > last.number + (isRuledOff(sheet, last, row) ? 2 : 1) || isTitle(row))) break;
      body.push(row);
    }
    // A title may also be the whole file's, with a floor plan right below it.
    const last = body.at(-1)?.number;
    if (last === undefined || isSaidPlan(top.number, last) || isPlan(body)) continue;
    for (const { number } of [top, ...body]) gone.add(number);
    const name = /^\W*from\W{1,3}to\b(?: chart)?/i.exec(title)?.[0] ?? title.replace(/[\s:=[]+$/, "");
    const grid = body.slice(0, 10).map(wordsOf);
    charts.push({ first: top.number, last, title: name, grid, other: "a chart between departments" });
    at += body.length;
  }
  if (charts.length === 0) return { sheet, charts };
  let kept: Row[] | undefined;
  return {
    charts,
    sheet: {
      file: sheet.file,
      name: sheet.name,
      separator: sheet.separator,
      text: sheet.text
        ?.split("\n")
        .map((line, at) => (gone.has(at + 1) ? "" : line))
        .join("\n"),
      get rows() {
        return (kept ??= sheet.rows.filter(({ number }) => !gone.has(number)));
      },
    },
  };
}

const wordsOf = (row: Row) =>
  rowText(row)
    .split(/[\s,;|[\]]+/)
    .filter(Boolean);
const isTitle = (row: Row) =>
  /^[\p{L} :]+$/u.test(rowText(row)) && (NAMES_PLAN.test(rowText(row)) || CHART_TITLE.test(rowText(row)));

function isPlan(rows: Row[]): boolean {
  const grid = rows
    .slice(0, 40)
    .map(wordsOf)
    .map((words) => (words.length === 1 ? [...(words[0] ?? "")] : words));
  const hasGaps = grid.some(
    (row) => row.length !== grid[0]?.length || row.some((cell) => isNothing(cell) || cell === "-"),
  );
  const isMatrix = grid.length === grid[0]?.length && grid.every((row) => row.every(isFigure));
  return !hasGaps && !isMatrix && patchiness(grid) >= PATCHY;
}

const RULE = /^\s*[|+]?(?:\s*:?[-=]+:?\s*[|+])+\s*:?[-=]+:?\s*[|+]?\s*$/;
const rulesOf = new WeakMap<Worksheet, Set<number>>();

/** Whether only a table's ruled line, as in Markdown, lies between two rows. */
export function isRuledOff(sheet: Worksheet, above: Row, below: Row): boolean {
  if (sheet.separator !== "|" || touches(above, below) || below.number !== above.number + 2) return false;
  let rules = rulesOf.get(sheet);
  if (!rules) {
    const lines = sheet.text?.split("\n") ?? [];
    rulesOf.set(
      sheet,
      (rules = new Set(lines.flatMap((line, at) => (line.length < 5000 && RULE.test(line) ? at + 1 : [])))),
    );
  }
  return rules.has(above.number + 1);
}

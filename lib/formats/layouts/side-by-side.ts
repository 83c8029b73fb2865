import type { Grid } from "@/lib/record/floor-plan";
import { rowText, touches } from "../sheets/margins";
import { splitText } from "../sheets/split-text";
import { cellAt, filledCells, firstFilled, type Row, stripOf, type Worksheet } from "../sheets/worksheet";
import { patchiness, roleOf } from "./block-roles";
import { headingIn } from "./captions";

/** What stands side by side starts near the top. */
const TOP_ROWS = 250;

/** A sheet as strips that can each be read from top to bottom. Most sheets are one strip. */
export function stripsOf(sheet: Worksheet): Worksheet[] {
  return (sheet.text !== undefined && textStrips(sheet, sheet.text)) || cellStrips(sheet) || [sheet];
}

/** Mostly the same departments. The two sides of an aisle have different ones. */
export function shareCodes<Code>(a: Set<Code>, b: Set<Code>): boolean {
  return [...a].filter((code) => b.has(code)).length > 0.75 * Math.max(a.size, b.size);
}

function cellStrips(sheet: Worksheet): Worksheet[] | null {
  if (sheet.text !== undefined && sheet.separator === undefined) return null;
  const rows = sheet.rows.slice(0, TOP_ROWS);
  if (!rows.some((row) => row.cells.includes("", firstFilled(row)))) return null;
  const runs: Row[][] = [];
  rows.forEach((row, at) => {
    const [above, run] = [rows[at - 1], runs.at(-1)];
    if (
      !row.cells.some(
        (cell, x) =>
          cell !== "" &&
          (cell === row.cells[x + 1] ||
            [above, rows[at + 1]].some(
              (other) => other && Math.abs(other.number - row.number) === 1 && other.cells[x] === cell,
            )),
      )
    ) {
      // A plan may have one cell for each department, and then only the headings show where it is.
      if (!(
        above &&
        touches(above, row) &&
        filledCells(row).length > 3 &&
        headingIn(row) === null &&
        (run?.at(-1) === above || headingIn(above) !== null)
      ))
        return;
    } else if (headingIn(row) !== null || /cost/i.test(rowText(row))) return;
    if (run && above && run.at(-1) === above && touches(above, row)) run.push(row);
    else runs.push([row]);
  });

  const cuts = runs
    .map((run) => cutsIn(run, rows[rows.indexOf(run[0] as Row) - 1]))
    .find((found) => found.length > 0);
  const crosses = (cut: number) =>
    runs.some(
      (run) =>
        run.some(({ cells }) => (cells[cut] ?? "") !== "") && patchiness(gridOf(run, 0, Infinity)) > 0.75,
    );
  const edges = [-1, ...(cuts ?? []).filter((cut) => !crosses(cut)), Infinity];
  if (edges.length === 2) return null;
  return edges.slice(1).map((right, at) => ({
    file: sheet.file,
    name: sheet.name,
    rows: stripOf(sheet.rows, Math.max(0, edges[at] ?? 0), right),
  }));
}

function gridOf(rows: Row[], left: number, right: number): Grid {
  const width = Math.min(right, Math.max(...rows.map(({ cells }) => cells.length))) - left;
  return rows
    .map((row) => Array.from({ length: width }, (_, x) => String(cellAt(row, left + x)) || null))
    .filter((cells) => cells.some((cell) => cell !== null));
}

/** The empty columns of a run of rows that are no aisle. */
function cutsIn(run: Row[], above: Row | undefined): number[] {
  if (run.length < 2) return [];
  const width = Math.max(...run.map(({ cells }) => cells.length));
  const spans: [left: number, right: number][] = [];
  for (let x = 0; x < width; x++) {
    if (run.every((row) => cellAt(row, x) === "")) continue;
    const last = spans.at(-1);
    if (last?.[1] === x) last[1]++;
    else spans.push([x, x + 1]);
  }
  if (spans.length < 2) return [];
  const parts = spans.map(([left, right]) => {
    const grid = gridOf(run, left, right);
    const top = { number: 0, cells: above?.cells.slice(left, right) ?? [] };
    const words = filledCells(top).map(String);
    const cells = grid.flat().filter((cell) => cell !== null);
    const isPatchy = patchiness(grid) >= 0.5;
    const isLegend =
      !isPatchy && cells.some((cell) => (right - left > 1 ? cell.length > 3 : /[=:]| - /.test(cell)));
    return {
      right,
      codes: new Set(cells),
      isPatchy,
      isOther: isLegend || roleOf(grid, words) !== null,
      isHeaded: headingIn(top) !== null,
    };
  });
  // Each plan may have an aisle of its own, so a part is held against the one that opens the last plan.
  let [opening] = parts;
  return parts.flatMap((part, at) => {
    const before = parts[at - 1];
    if (!before || !opening) return [];
    const repeats = part.codes.size > 1 && shareCodes(opening.codes, part.codes);
    const differs = part.isOther !== before.isOther && (part.isOther ? before : part).isPatchy;
    if (!repeats && !differs && !(part.isHeaded && opening.isHeaded)) return [];
    opening = part;
    return before.right;
  });
}

const PHRASE = /\S+(?: \S+)*/g;

/** Lines such as `AABB    BBAA`, or `1 1 2    2 1 1`. */
function textStrips(sheet: Worksheet, text: string): Worksheet[] | null {
  if (!/\S(?: {2}|\t| [|=→-])/.test(text)) return null;
  const phrasesIn = (line: string) => [
    ...line
      .slice(0, 5_000)
      .replace(/(?<= )(\||-+>|=>|→)(?= )/g, (mark) => " ".repeat(mark.length))
      .matchAll(PHRASE),
  ];
  const runs: RegExpExecArray[][][] = [[]];
  for (const phrases of text.split("\n", TOP_ROWS).map(phrasesIn)) {
    const fits =
      phrases.length > 1 &&
      phrases.every(
        ([phrase]) =>
          phrase.length > 3 &&
          phrase.length === phrases[0]?.[0].length &&
          !/[a-z]{3}|[,;]|\d\.\d/.test(phrase),
      );
    const run = runs.at(-1) ?? [];
    if (fits && (run[0]?.length ?? phrases.length) === phrases.length) run.push(phrases);
    else if (run.length > 0) runs.push(fits ? [phrases] : []);
  }
  const found = runs.find((run) => {
    const parts = (run[0] ?? []).map((_, at) => run.map((phrases) => phrases[at]?.[0] ?? ""));
    const grids = parts.map((lines) =>
      lines.map((line) => (line.includes(" ") ? line.split(" ") : [...line])),
    );
    const [first = new Set<string>(), ...others] = grids.map((grid) => new Set(grid.flat()));
    const areRuns = grids.every(
      (grid) => patchiness(grid) >= 0.75 && grid.some((row) => row.some((code, x) => code === row[x + 1])),
    );
    return (
      run.length > 1 &&
      first.size > 1 &&
      areRuns &&
      new Set(parts.map(String)).size > 1 &&
      others.every((codes) => shareCodes(first, codes))
    );
  });
  const starts = found?.[0]?.map(({ index }) => index);
  if (!starts) return null;

  const strips = starts.map((): string[] => []);
  for (const [at, line] of text.split("\n").entries()) {
    const phrases = phrasesIn(line);
    phrases.forEach(({ 0: phrase, index }, order) => {
      const strip =
        strips[
          phrases.length === starts.length
            ? order
            : Math.max(
                0,
                starts.findLastIndex((start) => start <= index + 2),
              )
        ];
      if (strip) strip[at] = `${strip[at] ?? ""} ${phrase}`;
    });
  }
  return strips.map((lines) =>
    splitText(sheet.file, Array.from(lines, (line = "") => line.trim()).join("\n"), null),
  );
}

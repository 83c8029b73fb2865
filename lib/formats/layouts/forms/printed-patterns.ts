import { invalidAt } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { quote } from "@/lib/common/wording";
import { regionsOf } from "@/lib/layout/plan/grid";
import type { Grid } from "@/lib/record/floor-plan";
import { countsUp } from "../../sheets/margins";
import { asRow, type Line, textLines } from "../../sheets/text-lines";
import { placeOf, tooMany, type Worksheet } from "../../sheets/worksheet";
import { checkGridSize, type GridBlock, type LayoutForm, ownerOf } from "./layout-form";

interface Word {
  text: string;
  /** The position of its last character: printers align to the right. */
  end: number;
}

const TAB_STOP = 8;
const LONGEST_LINE = 5_000;

/** A line printer's pattern: numbered rows under numbered columns, perhaps with outlines only. */
export const printedPatterns: LayoutForm = (sheet) => {
  const lines = textLines(sheet);
  const blocks: GridBlock[] = [];
  const warnings: string[] = [];

  for (let at = 0; at < lines.length; at++) {
    const top = lines[at];
    const ruler = top && rulerIn(top);
    if (!top || !ruler) continue;
    const rows: Line[] = [];
    for (
      let line = lines[at + 1];
      line && startsWithRowNumber(line, ruler);
      line = lines[at + 1 + rows.length]
    ) {
      checkGridSize(placeOf(sheet, top.number), rows.push(line), ruler.length);
    }
    if (rows.length === 0) continue;
    const grid = rows.map((line, row) => cellsIn(sheet, line, row + 1, ruler));
    if (!fillOutlines(grid)) {
      warnings.push(
        `${placeOf(sheet, top.number)}: some blank cells are inside no one department's outline, and were left empty.`,
      );
    }
    at += rows.length;
    const block = { first: top.number, last: rows.at(-1)?.number ?? top.number, grid };
    if (blocks.push(block) > LIMITS.layouts) throw tooMany(placeOf(sheet), LIMITS.layouts, "layouts");
  }
  return blocks.length > 0 ? { blocks, rows: lines.map(asRow), warnings } : null;
};

function wordsIn({ text }: Line): Word[] {
  const expanded = text
    .slice(0, LONGEST_LINE)
    .split("\t")
    .reduce((left, part) => left.padEnd((Math.floor(left.length / TAB_STOP) + 1) * TAB_STOP) + part);
  return [...expanded.matchAll(/\S+/g)].map((match) => ({
    text: match[0],
    end: match.index + match[0].length,
  }));
}

function rulerIn(line: Line): Word[] | null {
  if (!/^\s+0?1 +0?2( |$)/.test(line.text)) return null;
  const words = wordsIn(line);
  return countsUp(words.map(({ text }) => text)) ? words : null;
}

function startsWithRowNumber(line: Line, ruler: Word[]): boolean {
  const [first] = wordsIn(line);
  return first !== undefined && /^\d+$/.test(first.text) && first.end < (ruler[0]?.end ?? 0);
}

function cellsIn(sheet: Worksheet, line: Line, row: number, ruler: Word[]): (string | null)[] {
  const place = placeOf(sheet, line.number);
  const [label, ...words] = wordsIn(line);
  if (Number(label?.text) !== row)
    throw invalidAt(place, `row ${row} should come here, not row ${label?.text}.`);
  const [beforeLast = 0, last = 0] = ruler.slice(-2).map(({ end }) => end);
  const isPastTheEnd = (word: Word) => word.end >= last + (last - beforeLast);
  // Some patterns number their rows on both sides.
  const closing = words.at(-1);
  if (closing && Number(closing.text) === row && isPastTheEnd(closing) && words.length !== ruler.length)
    words.pop();
  if (words.length === ruler.length) return words.map(({ text }) => ownerOf(text));

  const cells = ruler.map((): string | null => null);
  let column = -1;
  for (const word of words) {
    const distance = (at: number) => Math.abs((ruler[at]?.end ?? Infinity) - word.end);
    column++;
    while (distance(column + 1) < distance(column)) column++;
    if (distance(column) > 1) throw invalidAt(place, `${quote(word.text)} isn't under a column number.`);
    cells[column] = ownerOf(word.text);
  }
  return cells;
}

/** Gives each blank patch to the one department around it. False if a patch is left over. */
function fillOutlines(grid: Grid): boolean {
  const columns = grid[0]?.length ?? 0;
  let isComplete = true;
  for (const { owner, cells, neighbours } of regionsOf(grid)) {
    if (owner !== null) continue;
    const [around] = neighbours;
    if (neighbours.size > 1 || typeof around !== "string") isComplete = false;
    else for (const cell of cells) grid[Math.floor(cell / columns)]?.splice(cell % columns, 1, around);
  }
  return isComplete;
}

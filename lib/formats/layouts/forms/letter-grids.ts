import { invalidAt } from "@/lib/common/errors";
import { asRow, textLines } from "../../sheets/text-lines";
import { placeOf, type Row, type Worksheet } from "../../sheets/worksheet";
import { isCaption, withValuesJoined } from "../captions";
import { type Group, groupRows, strayRow } from "./group-rows";
import { checkGridSize, type GridBlock, type LayoutForm, ownerOf } from "./layout-form";
import { isRuler, withoutRulers } from "./rulers";
import { isStrayLine } from "./stray-words";

const LETTERS = /^[\p{L}\p{N}._·-]+$/u;
const SPACED_CODES = /^[\p{L}\p{N}._·-]{1,3}(?:\s+[\p{L}\p{N}._·-]{1,3})+$/u;
const WORD = /^\p{Lu}\p{Ll}{2,}$/u;
/** Far past the widest grid, and short enough to split without a thought. */
const LONGEST_LINE = 5_000;

const textOf = (row: Row) => String(row.cells[0]).slice(0, LONGEST_LINE);

/** Lines with a character for each cell (`AABBB`), or with short codes between spaces (`1 1 12 12`). */
export const letterGrids: LayoutForm = (sheet, isChosen) => {
  const rows = withValuesJoined(textLines(sheet).map(asRow));
  const count = (pattern: RegExp) => rows.filter((row) => pattern.test(textOf(row))).length;
  const isSpaced = count(SPACED_CODES) > count(LETTERS);
  const shape = isSpaced ? SPACED_CODES : LETTERS;
  const split = (row: Row) => (isSpaced ? textOf(row).split(/\s+/) : [...textOf(row)]);

  const { groups, warnings } = groupRows(sheet, rows, (row, touching) => {
    const text = textOf(row);
    if (row.cells.length > 1 || isCaption(row)) return false;
    if (!shape.test(text)) {
      if (touching.some((other) => shape.test(textOf(other)) && resembles(text, textOf(other))))
        throw strayRow(sheet, row);
      return false;
    }
    // A one-word title is told from a row by its spelling, and by not being as long as its neighbour.
    return (
      !WORD.test(text) ||
      touching.some((other) => textOf(other).length === text.length && !WORD.test(textOf(other)))
    );
  });
  const blocks = groups.map((group) => toBlock(sheet, group, split, isSpaced, isChosen));
  return blocks.length > 0 ? { blocks, rows, warnings } : null;
};

/** A damaged first or last row would otherwise pass for a title or a note. */
function resembles(text: string, gridRow: string): boolean {
  const codes = [...gridRow].filter((code) => code !== " ");
  return (
    [...gridRow].filter((code, at) => code !== " " && code === text[at]).length > codes.length / 2 &&
    !WORD.test(gridRow)
  );
}

function toBlock(
  sheet: Worksheet,
  group: Group,
  split: (row: Row) => string[],
  isSpaced: boolean,
  isChosen: boolean,
): GridBlock {
  const place = placeOf(sheet, group[0].number);
  checkGridSize(place, group.length - 1, 0);
  const rows = group.map(split);
  const strays: string[] = [];
  const lines = [...group];
  for (const end of isChosen || isSpaced ? [] : [0, -1]) {
    const rest = rows.toSpliced(end, 1);
    if (!isStrayLine(rows.at(end) ?? [], rest.at(end) ?? [], rest)) continue;
    strays.push(rows.splice(end, 1).flat().join(""));
    lines.splice(end, 1);
  }
  // Between spaces, a ruler's empty corner leaves no trace.
  const width = rows[Math.floor(rows.length / 2)]?.length;
  for (const cells of isSpaced ? [rows[0], rows.at(-1)] : [])
    if (
      cells &&
      cells.length + 1 === width &&
      isRuler(cells) &&
      isRuler(
        rows
          .slice(1, -1)
          .concat(cells === rows[0] ? rows.slice(-1) : [])
          .map(([label = ""]) => label),
      )
    )
      cells.unshift("");
  const lengths = rows.map((cells) => cells.length);
  const timesSeen = (length: number) => lengths.filter((other) => other === length).length;
  const usual = lengths.reduce((best, length) => (timesSeen(length) > timesSeen(best) ? length : best));
  const odd = lengths.findIndex((length) => length !== usual);
  if (odd >= 0) {
    throw invalidAt(
      placeOf(sheet, lines[odd]?.number),
      `this row has ${lengths[odd]} cells, and the others in its grid have ${usual}. Write a full stop for an empty cell.`,
    );
  }
  const { cells, rulers } = isSpaced
    ? withoutRulers(rows, (at) => placeOf(sheet, group[at]?.number), isChosen)
    : { cells: rows, rulers: [] };
  checkGridSize(place, cells.length, cells[0]?.length ?? 0);
  return {
    first: group[0].number,
    last: group.at(-1)?.number ?? 0,
    grid: cells.map((row) => row.map(ownerOf)),
    rulers,
    strays,
  };
}

import { invalidAt } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { asRow, textLines } from "../../sheets/text-lines";
import { placeOf, tooMany } from "../../sheets/worksheet";
import { patchiness } from "../block-roles";
import { checkGridSize, type GridBlock, type LayoutForm, ownerOf } from "./layout-form";

const INNERMOST = /[[{]([^[\]{}]*)[\]}]/g;
const TUPLES = /^[ ([]{0,9}\((?:[^(),\n]{1,130},){2,}[^()\n]{0,130}\)[ ,)\]]{0,9}$/gm;
const ITEM = /'([^'\n]*)'|"([^"\n]*)"|[^\s,'"]+/g;
/** Rows of one array have nothing else between them, and no empty line. */
const BETWEEN_ROWS = /^[ \t,;]*\n?[ \t,]*$/;

interface Written {
  first: number;
  last: number;
  /** Each row's text, and its line. */
  rows: [text: string, line: number][];
}

/** Rows in brackets, as Python, NumPy, JSON, Java and MATLAB write them: `[1, 1, 2]`, `[['A' 'B']`, `[1 1; 2 2]`. */
export const printedArrays: LayoutForm = (sheet) => {
  if (sheet.text === undefined ? sheet.rows.some(({ cells }) => cells.length > 2) : !/[[{(]/.test(sheet.text))
    return null;
  const lines = textLines(sheet);
  let at = 0;
  const text = (
    sheet.text ??
    lines
      .map(({ number, text }) => "\n".repeat(Math.min(2, number - (lines[at++ - 1]?.number ?? 1))) + text)
      .join("")
  )
    .replace(/\b(?:np|numpy)\.\w+\(([^()[\]]*)\)/g, "$1")
    .replace(TUPLES, (line) => line.replaceAll("(", "[").replaceAll(")", "]"));
  const numbers =
    sheet.text === undefined
      ? lines.flatMap(({ number }, i) =>
          number - (lines[i - 1]?.number ?? 0) > 1 ? [number - 1, number] : number,
        )
      : null;

  const arrays: Written[] = [];
  let [end, breaks] = [0, 0];
  const lineAfter = (passed: string) => {
    for (let i = passed.indexOf("\n"); i >= 0; i = passed.indexOf("\n", i + 1)) breaks++;
    return numbers?.[breaks] ?? breaks + 1;
  };
  for (const { 0: whole, 1: inside = "", index } of text.matchAll(INNERMOST)) {
    const between = text.slice(end, index);
    const [first, last] = [lineAfter(between), lineAfter(whole)];
    end = index + whole.length;
    const open = arrays.at(-1);
    if (open && between.length < 200 && BETWEEN_ROWS.test(between)) {
      open.last = last;
      checkGridSize(placeOf(sheet, open.first), open.rows.push([inside, first]), 0);
    } else {
      if (open && isLoneRow(open)) arrays.pop();
      if (arrays.push({ first, last, rows: [[inside, first]] }) > 4 * LIMITS.layouts)
        throw tooMany(placeOf(sheet), LIMITS.layouts, "layouts");
    }
  }

  const blocks = arrays.flatMap(({ first, last, rows }): GridBlock[] => {
    const [[inside, line] = ["", 0]] = rows;
    const split =
      rows.length > 1
        ? rows
        : inside
            .split(isCharArray(inside) ? /(?<=['"])\s*[;,\n]\s*(?=['"])/ : /;\s*|\n/)
            .filter((row) => row.trim() !== "")
            .map((row) => [row, line] as const);
    const isOfCharacters =
      (inside.includes(";") || isCharArray(split.map(([row]) => row).join(";"))) &&
      split.every(([row]) => /^\s*(['"])[^'"]{2,}\1[\s;,]*$/.test(row));
    const grid = split.map(([row]) =>
      isOfCharacters
        ? [...row.replace(/^\s*['"]|['"][\s;,]*$/g, "")]
        : [...row.matchAll(ITEM)].map(
            ([bare, single, double]) => single ?? double ?? bare.replace(/^(\d+)\.0*$/, "$1"),
          ),
    );
    const width = grid[0]?.length ?? 0;
    if (grid.length < 2 || width < 2 || grid.some((row) => row.some((cell) => /[:=]/.test(cell)))) return [];
    if (grid.some((row) => row.includes("...")))
      throw invalidAt(
        placeOf(sheet, first),
        'the program printed "..." in place of some cells. Have it print them all.',
      );
    const odd = grid.findIndex((row) => row.length !== width);
    if (odd >= 0)
      throw invalidAt(
        placeOf(sheet, split[odd]?.[1]),
        `this row has ${grid[odd]?.length} cells, and the first of its grid has ${width}.`,
      );
    checkGridSize(placeOf(sheet, first), grid.length, width);
    return [{ first, last, grid: grid.map((row) => row.map((cell) => ownerOf(cell.trim()))) }];
  });
  if (blocks.length === 0) return null;

  // What stands before or after the brackets on their own lines may be a name or a cost.
  const [firsts, lasts] = [
    new Set(blocks.map(({ first }) => first)),
    new Set(blocks.map(({ last }) => last)),
  ];
  const rows = lines.flatMap((line) => {
    const before = firsts.has(line.number)
      ? /^[^[{]*/.exec(line.text)?.[0].replace(/(np\.)?(array|matrix)?\(*$/, "")
      : "";
    const after = lasts.has(line.number)
      ? line.text.slice(Math.max(line.text.lastIndexOf("]"), line.text.lastIndexOf("}")) + 1)
      : "";
    const beside = (words: string | undefined, shift: number) =>
      words && /\p{L}/u.test(words) ? [{ ...asRow({ ...line, text: words }), shift }] : [];
    return [...beside(before, -1), asRow(line), ...beside(after, 1)];
  });
  return { blocks, rows, warnings: [] };
};

const isLoneRow = ({ rows }: Written) =>
  rows.length === 1 && !/[;\n]/.test(rows[0]?.[0] ?? "") && !isCharArray(rows[0]?.[0] ?? "");

/** `'AAB'; 'CCB'` or `"AAB", "CCB"`: quoted rows of one length that form patches, as a list of names doesn't. */
function isCharArray(inside: string): boolean {
  if (!/^\s*['"]/.test(inside)) return false;
  const rows = [...inside.slice(0, 10_000).matchAll(/'([^'\n]*)'|"([^"\n]*)"/g)].map(([, single, double]) => [
    ...(single ?? double ?? ""),
  ]);
  const width = rows[0]?.length ?? 0;
  return (
    rows.length > 1 &&
    width > 2 &&
    !/['"][ \t]+['"]/.test(inside) &&
    rows.every((row) => row.length === width) &&
    rows.some((row) => row.some((code, at) => code === row[at + 1])) &&
    !rows.some((row) => /\p{Lu}\p{Ll}{2}/u.test(row.join(""))) &&
    patchiness(rows) >= 0.75
  );
}

import { invalidAt } from "@/lib/common/errors";
import { count, quote } from "@/lib/common/wording";
import { ASSIGNMENT_LIMITS, type AssignmentProblem } from "@/lib/layout/assignment/problem";
import { decodeText } from "./sheets/decode-text";
import { checkFileSize, type Source } from "./source";

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

interface Line {
  place: string;
  words: string[];
}

/**
 * A problem as QAPLIB writes it: the size n, then two n × n matrices, whose rows may wrap. The first is
 * taken as the weights. Lines of text before and after the numbers, and comments after `#`, are passed over.
 */
export function readQaplib(source: Source): AssignmentProblem {
  checkFileSize(source.name, source.bytes.length);
  const lines = linesOfNumbers(source);
  const [first] = lines;
  if (!first)
    throw invalidAt(source.name, "there are no numbers. A QAPLIB file holds the size, then two matrices.");
  const size = readSize(first);
  const needed = 2 * size * size;

  const [, ...afterSize] = first.words;
  const below = lines.slice(1);
  const wordsBelow = below.reduce((sum, { words }) => sum + words.length, 0);
  // Some collections note the best known cost, or a bound and that cost, beside the size.
  const isNote = afterSize.length <= 2 && afterSize.length < size && wordsBelow >= needed;
  const body = isNote ? below : [{ ...first, words: afterSize }, ...below];

  const values = body.flatMap(({ place, words }) => words.map((word) => readValue(word, place)));
  // Others note it on a last line, which must not make up for a number lost from a row.
  const endsInOne = body.at(-1)!.words.length === 1;
  const uneven = unevenRow(endsInOne ? body.slice(0, -1) : body, size);
  const endsInNote = endsInOne && values.length === needed + 1 && !uneven;
  if (uneven && (values.length !== needed || (endsInOne && uneven !== body.at(-2)))) {
    const cause = `this row has ${count(uneven.words.length, "number")}, not ${size}.`;
    throw invalidAt(uneven.place, cause);
  }
  if (values.length !== needed && !endsInNote) throw miscounted(body, size, values.length);

  const matrix = (start: number) =>
    Array.from({ length: size }, (_, row) => values.slice(start + row * size, start + (row + 1) * size));
  return { weights: matrix(0), distances: matrix(size * size) };
}

function linesOfNumbers(source: Source): Line[] {
  const lines = decodeText(source)
    .text.split("\n")
    .map((line, at) => ({
      place: `${source.name}, line ${at + 1}`,
      words:
        line
          .replace(/#.*/, "")
          .replaceAll("\u2212", "-")
          .match(/[^\s\u200b]+/g) ?? [],
    }))
    .filter(({ words }) => words.length > 0);
  const hasNumbers = ({ words }: Line) =>
    /^[-+.]*\d/.test(words[0]!) || words.filter((word) => NUMBER.test(word)).length > words.length / 2;
  const start = lines.findIndex(hasNumbers);
  return start < 0 ? [] : lines.slice(start, lines.findLastIndex(hasNumbers) + 1);
}

function readSize({ place, words: [word = ""] }: Line): number {
  const size = NUMBER.test(word) ? Number(word) : NaN;
  if (!Number.isInteger(size) || size < 1)
    throw invalidAt(
      place,
      `${quote(word)} is not a size. The file must start with the number of departments.`,
    );
  if (size > ASSIGNMENT_LIMITS.locations)
    throw invalidAt(
      place,
      `the size is ${word}, and the limit is ${count(ASSIGNMENT_LIMITS.locations, "location")}.`,
    );
  return size;
}

function readValue(word: string, place: string): number {
  if (!NUMBER.test(word))
    throw invalidAt(
      place,
      `${quote(word)} is not a number. Put spaces between numbers, and a point before decimals.`,
    );
  if (Math.abs(Number(word)) > ASSIGNMENT_LIMITS.value)
    throw invalidAt(place, `${quote(word)} is too large.`);
  return Number(word);
}

function miscounted(body: Line[], size: number, found: number) {
  const needed = 2 * size * size;
  const total = `Two matrices of ${size} × ${size} need ${count(needed, "number")}, and the file has ${found.toLocaleString("en")}.`;
  if (found < needed) return invalidAt(body.at(-1)!.place, `the numbers end too soon. ${total}`);
  let seen = 0;
  const beyond = body.find(({ words }) => (seen += words.length) > needed)!;
  return invalidAt(beyond.place, `the numbers go on after the second matrix. ${total}`);
}

/** Where most lines are whole rows, the first that isn't shows where a number was lost or added. */
function unevenRow(body: Line[], size: number): Line | undefined {
  const uneven = body.filter(({ words }) => words.length > 0 && words.length !== size);
  return uneven.length < body.length / 3 ? uneven[0] : undefined;
}

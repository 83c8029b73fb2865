import { roundOff } from "@/lib/common/numbers";
import type { Box, Point } from "@/lib/record/hall";

/** Sizes are in hundredths of the drawing's width. Below this one, a name can't be read on a phone. */
const SMALLEST_NAME = 2.7;
/** A name is broken into more lines only until its type is this many times the smallest. */
const AMPLE = 1.3;
const LETTER_WIDTH = 0.6;
export const LINE_HEIGHT = 1.2;
export const WIDE_LETTER =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/u;

interface Label {
  lines: string[];
  /** The largest type that fits. */
  size: number;
  upright: boolean;
}

/** A department's name if it fits, across or else turned, on few lines; otherwise its code. */
export function fitLabel(
  name: string,
  code: string,
  box: Box,
  drawing: { width: number },
  smallest = SMALLEST_NAME,
): Label {
  const [width, height] = [(90 * box.width) / drawing.width, (90 * box.height) / drawing.width];
  function fit(lines: string[], upright: boolean): Label {
    const [along, across] = upright ? [width, height] : [height, width];
    const longest = Math.max(...lines.map(textWidth));
    const size = Math.min(along / longest, across / (lines.length * LINE_HEIGHT));
    return { lines, size, upright };
  }
  const wraps = waysToWrap(name);
  for (const upright of [true, false]) {
    const ways = wraps.map((lines) => fit(lines, upright));
    const wanted = Math.min(AMPLE * smallest, Math.max(...ways.map(({ size }) => size)));
    const way = ways.find(({ size }) => size >= Math.max(smallest, wanted));
    if (way) return way;
  }
  return fit([code], true);
}

/** From one line to a word a line, each about as even as it can be. */
function waysToWrap(name: string): string[][] {
  let lines = name.split(" ");
  const ways = [lines];
  while (lines.length > 1) {
    const joined = lines.slice(1).map((line, at) => `${lines[at]} ${line}`);
    const widths = joined.map(textWidth);
    const at = widths.indexOf(Math.min(...widths));
    lines = lines.toSpliced(at, 2, joined[at]!);
    ways.unshift(lines);
  }
  return ways;
}

/** A guess at how wide a line is, in type of size 1. */
export function textWidth(line: string): number {
  return [...line].reduce((width, letter) => width + (WIDE_LETTER.test(letter) ? 1 : LETTER_WIDTH), 0);
}

/** "top left", "centre": where a point lies, for those who can't see the drawing. */
export function placeInWords({ x, y }: Point, frame: Box): string {
  const words = [
    ["top", "", "bottom"][Math.floor((3 * (y - frame.y)) / frame.height)],
    ["left", "", "right"][Math.floor((3 * (x - frame.x)) / frame.width)],
  ];
  return words.join(" ").trim() || "centre";
}

/** The length of 1, 2 or 5 times a power of ten that is nearest to a fifth of the width. */
export function scaleBarLength(width: number): number {
  if (!(width > 0)) return 0;
  const fifth = width / 5;
  const power = 10 ** Math.floor(Math.log10(fifth));
  const miss = (length: number) => Math.abs(Math.log(length / fifth));
  const lengths = [1, 2, 5, 10].map((step) => step * power);
  return roundOff(lengths.reduce((best, length) => (miss(length) < miss(best) ? length : best)));
}

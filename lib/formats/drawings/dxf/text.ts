import iconv from "iconv-lite";
import { tidy } from "@/lib/common/names";
import { type Matrix, moved, radians, UNMOVED } from "./curves";
import { type DxfRecord, has, numberOf, ownAxes, pointOf, textOf } from "./records";

const SIGNS: Record<string, string> = { d: "°", p: "±", c: "Ø", "%": "%" };
/** By the digit after `\M+`, which older drawings use for East Asian characters. */
const DOUBLE_BYTE_PAGES = ["", "cp932", "cp950", "cp949", "cp949", "cp936"];

/** What a TEXT shows. All its codes are read in one pass, so that what one gives never starts another. */
export function plainText(written: string): string {
  const codes = /\\U\+([\da-f]{4})|\\M\+([1-5])([\da-f]{4})|%%(\d{3}|[dpcuok%])|\^([ A-Z])/gi;
  const shown = written.replace(
    codes,
    (all, unit?: string, page?: string, pair?: string, sign?: string, control?: string) => {
      if (unit) return String.fromCharCode(parseInt(unit, 16));
      if (pair) return iconv.decode(Buffer.from(pair, "hex"), DOUBLE_BYTE_PAGES[Number(page)] ?? "cp936");
      if (sign) return Number(sign) ? String.fromCharCode(Number(sign)) : (SIGNS[sign.toLowerCase()] ?? "");
      return control === " " ? "^" : /[IJM]/.test(control ?? "") ? " " : all;
    },
  );
  // Our own export parts percent signs with an invisible mark.
  return tidy(shown.replaceAll("%\u200c", "%"));
}

/** The lines of an MTEXT, without its fonts, colours and sizes. A stacked fraction is written out. */
export function plainLines(written: string): string[] {
  const codes =
    /\\([\\{}])|\\S([^;]{0,80});|\\[ACcFfHQTWp][^;\\]{0,200};|\\[LlOoKk]|(\\[PXN]|\^J)|(\\~)|[{}]/g;
  return written
    .replace(codes, (_, literal?: string, stack?: string, lineEnd?: string, space?: string) => {
      if (literal) return literal === "\\" ? "\\U+005C" : literal;
      if (stack !== undefined) return unstacked(stack);
      return lineEnd ? "\n" : space ? " " : "";
    })
    .split("\n")
    .map(plainText)
    .filter((line) => line !== "");
}

function unstacked(stack: string): string {
  const [upper = "", lower = ""] = stack.split(/[\^/#]/).map((part) => part.trim());
  if (upper && lower) return ` ${upper}/${lower}`;
  return upper === "2" ? "²" : upper + lower;
}

export interface Label {
  kind: "label";
  lines: string[];
  x: number;
  y: number;
  /** Of a capital. */
  height: number;
  angle: number;
  /** Where x and y lie in the text, as shares of its width from the left and its height from the top. */
  anchor: [across: number, down: number];
  /** At which lines wrap, or 0. */
  width: number;
  isNote?: boolean;
}

export function movedLabel<Moved extends Label>(label: Moved, matrix: Matrix): Moved {
  if (matrix === UNMOVED) return label;
  const [a, b, c, d] = matrix;
  const [x = 0, y = 0] = moved([label.x, label.y], matrix);
  const [cos, sin] = [Math.cos(label.angle), Math.sin(label.angle)];
  const along = { x: a * cos + c * sin, y: b * cos + d * sin };
  const up = { x: c * cos - a * sin, y: d * cos - b * sin };
  // Mirrored text takes the same room, but stays readable.
  const isMirrored = a * d < b * c;
  const sense = isMirrored && along.x < 0 ? -1 : 1;
  const [across, down] = label.anchor;
  return {
    ...label,
    x,
    y,
    height: label.height * Math.hypot(up.x, up.y),
    width: label.width * Math.hypot(along.x, along.y),
    angle: Math.atan2(sense * along.y, sense * along.x),
    anchor: !isMirrored ? label.anchor : sense < 0 ? [1 - across, down] : [across, 1 - down],
  };
}

export function label(
  record: DxfRecord,
  lines: string[],
  [x = 0, y = 0]: number[],
  rest: Partial<Label>,
): Label {
  const height = numberOf(record, 40);
  return { kind: "label", lines, x, y, height, angle: 0, anchor: [0, 0], width: 0, ...rest };
}

export function singleLine(record: DxfRecord, downCode: number): Label {
  const [across, down] = [numberOf(record, 72), numberOf(record, downCode)];
  // Text that is fitted between two points starts at the first.
  const isAligned = (across !== 0 || down !== 0) && across !== 3 && across !== 5 && has(record, 11);
  const anchor: Label["anchor"] =
    across === 4 ? [0.5, 0.5] : [Math.min(across, 2) / 2, [1, 1, 0.5, 0][down] ?? 1];
  const lines = textOf(record, 1).split("\\P").map(plainText).filter(Boolean);
  const placed = label(record, lines, pointOf(record, isAligned ? 11 : 10), {
    angle: radians(numberOf(record, 50)),
    anchor: isAligned ? anchor : [0, 1],
  });
  return movedLabel(placed, ownAxes(record));
}

export function paragraphs(whole: DxfRecord): Label {
  // What follows code 101 is about columns, and uses the same codes again.
  const end = whole.tags.findIndex(([code]) => code === 101);
  const record = end < 0 ? whole : { ...whole, tags: whole.tags.slice(0, end) };
  const written = record.tags.flatMap(([code, value]) => (code === 3 ? value : [])).join("");
  const corner = Math.max(0, numberOf(record, 71, 1) - 1);
  return label(record, plainLines(written + textOf(record, 1)), pointOf(record, 10), {
    angle: has(record, 11)
      ? Math.atan2(numberOf(record, 21), numberOf(record, 11))
      : radians(numberOf(record, 50)),
    anchor: [(corner % 3) / 2, Math.floor(corner / 3) / 2],
    width: numberOf(record, 41),
  });
}

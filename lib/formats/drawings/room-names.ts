import { LIMITS } from "@/lib/common/limits";
import type { Point } from "@/lib/record/hall";
import type { Label } from "./dxf/text";

const AREA =
  /(\d{1,3}(?:[ ,.']\d{3})+(?:[.,]\d{1,2})?|\d+(?:[.,]\d+)?) ?(?:([mм]\^?[²2]|qm|㎡|sq\.? ?m\.?|кв\.? ?м\.?|平方米)|ft\^?[²2]|sq\.? ?f(?:ee)?t\.?|s\.?f\.?)(?!\p{L})/iu;
const BEFORE_AREA =
  /(^|[\s(,;])(([afs]|pow\.) ?[=:]|(area|fläche|ngf|surface|superficie|área|площадь|面积) ?[=:]?|ca\.|approx\.)\s*$/iu;
const SIZE = /\(?\d[\d.,]* ?m? ?[x×] ?\d[\d.,]* ?(m|ft)?\)?$/i;
const NUMBERING = /^(\d{2,}([.-]\d+)*[.:)]?|\d[.:)]|\d+ [-–]) ([-–] )?(?=\p{L})/u;

/** In square metres, if a label gives one. */
export function statedArea(labels: Label[]): number | undefined {
  const [, written, metric] = labels.flatMap(({ lines }) => lines.flatMap((line) => AREA.exec(line) ?? []));
  if (!written) return undefined;
  const value = Number(written.replace(/[ ,.'](?=\d{3}(?!\d))/g, "").replace(",", "."));
  return metric ? value : value * 0.3048 ** 2;
}

function withoutFigures(line: string): string {
  const found = AREA.exec(line);
  const before = found ? line.slice(0, found.index).replace(BEFORE_AREA, "") : line;
  const rest = (before.trim() || line.slice((found?.index ?? 0) + (found?.[0].length ?? 0))).trim();
  const words = rest.replace(/^[\s,;:|/)\]–-]+|[\s,;:|/([–-]+$/g, "");
  return words.replace(SIZE, "").trim();
}

/** Not a room's number, a level or a setting: "R-101", "+0.00", "h=6". */
const isWords = (line: string) =>
  /\p{L}/u.test(line) && !/=|^\p{L}{0,3}[ .-]?\d[\d.,'"/ -]+(\p{L}|mm|cm)?$/u.test(line);

/** The lines of a label and of those like it just above and below, since a TEXT holds only one. */
export function stackedLines(first: Label, labels: Label[]): string[] {
  const [cos, sin] = [Math.cos(first.angle), Math.sin(first.angle)];
  const down = ({ x, y }: Point) => ((y - first.y) * cos - (x - first.x) * sin) / first.height;
  const aside = ({ x, y }: Point) => ((x - first.x) * cos + (y - first.y) * sin) / first.height;
  const column = labels
    .filter((label) => Math.abs(label.height / first.height - 1) < 0.01 && Math.abs(aside(label)) < 4)
    .sort((a, b) => down(a) - down(b));
  let [top, bottom] = [column.indexOf(first), column.indexOf(first)];
  if (top < 0) return first.lines;
  const follows = (at: number) => {
    const gap = column[at - 1] && column[at] ? down(column[at]) - down(column[at - 1]!) : 0;
    return gap > 0.5 && gap < 2.2;
  };
  while (follows(top)) top--;
  while (follows(bottom + 1)) bottom++;
  return column.slice(top, bottom + 1).flatMap(({ lines }) => lines);
}

const MOST_NAMES = 12;

/** What a room may be called, the likeliest first: the largest words, and of those the nearest to its middle. */
export function roomNames(inside: Label[], middle: Point): string[] {
  const away = ({ x, y }: Point) => Math.hypot(x - middle.x, y - middle.y);
  const labels = inside
    .toSorted((a, b) => (Math.abs(a.height / b.height - 1) > 0.01 ? b.height - a.height : away(a) - away(b)))
    .slice(0, MOST_NAMES);
  const cleaned = (lines: string[]) => lines.map(withoutFigures).filter(Boolean);
  const first = labels.find(({ lines }) => cleaned(lines).some(isWords));
  const stack = first ? cleaned(stackedLines(first, labels)) : [];
  // "Line" and "2" belong together, but a remark such as "Staff: 12" ends the name.
  const start = stack.findIndex(isWords);
  const end = stack.findIndex(
    (line, at) => at > start && !/^\d\d?$/.test(line) && (!isWords(line) || /^[\d(]|:/.test(line)),
  );
  const whole = stack.slice(start, end < 0 ? undefined : end).join(" ");
  const lines = labels.flatMap((label) => cleaned(label.lines)).filter((line) => !line.includes("="));
  const names = [whole, ...lines].flatMap((name) => [name.replace(NUMBERING, ""), name]);
  return [...new Set(names)].filter((name) => name && name.length <= LIMITS.nameLength).slice(0, MOST_NAMES);
}

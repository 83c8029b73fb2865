import { LIMITS } from "@/lib/common/limits";
import { rightOf } from "@/lib/layout/hall/boxes";
import type { Point } from "@/lib/record/hall";
import type { DrawnPart } from "./drawing";
import type { Dxf } from "./dxf/read-dxf";
import { holds, isInBox } from "./polygons";
import { roomNames, stackedLines, statedArea } from "./room-names";

export type Label = Dxf["labels"][number];
type Spot = Point & { label: Label };
export type Found = Omit<DrawnPart, "id">;

/** A label belongs to the smallest outline around it that `keeps` it. */
function labelsInside(
  outlines: Found[],
  spots: Spot[],
  keeps: (outline: Found, label: Label) => boolean = () => true,
) {
  const used = new Set<Label>();
  return outlines
    .toSorted((a, b) => a.area - b.area)
    .map((outline): [Found, Label[]] => {
      const own: Label[] = [];
      for (
        let at = firstFrom(spots, outline.box.x);
        (spots[at]?.x ?? Infinity) <= rightOf(outline.box);
        at++
      ) {
        const { label } = spots[at]!;
        if (!isInBox(outline.box, spots[at]!) || used.has(label) || !holds(outline, spots[at]!)) continue;
        if (keeps(outline, label)) used.add(label);
        own.push(label);
      }
      return [outline, own];
    });
}

function firstFrom(sorted: Point[], x: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]!.x < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** From left to right. Each lies a little way into its text, since the anchor may be on a wall. */
function spotsOf(labels: Label[]): Spot[] {
  const spots = labels.map((label) => {
    const { x, y, height, angle, anchor } = label;
    const [along, down] = [(1 - 2 * anchor[0]) * height, (0.5 - anchor[1]) * height];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return { x: x + along * cos - down * sin, y: y + along * sin + down * cos, label };
  });
  return spots.sort((a, b) => a.x - b.x);
}

/** Each layer has a turn of its own, since a machine may stand under a room's name. */
export function nameRooms(outlines: Found[], labels: Label[]): void {
  const spots = spotsOf(labels);
  const isNoFrame = ({ box }: Found, { height, lines }: Label) =>
    box.height > 3 * height * lines.length || box.width < 2 * box.height;
  for (const layer of new Set(outlines.map(({ layer }) => layer))) {
    for (const [outline, inside] of labelsInside(on(outlines, layer), spots, isNoFrame)) {
      outline.names = roomNames(inside, outline.at);
      if (inside.length < 10) outline.statedArea = statedArea(inside);
    }
  }
}

const on = <Item extends { layer: string }>(items: Item[], ...layers: string[]) =>
  layers.flatMap((wanted) => items.filter(({ layer }) => layer === wanted));

/** Names are whole here, whatever they look like. A department too small for its name has its code, and a note. */
export function nameAsExported(outlines: Found[], labels: Label[]): void {
  const [, ...notes] = on(labels, "NOTES").map(({ lines }) => lines.join(" "));
  for (const [outline, inside] of [
    ...labelsInside(on(outlines, "FIXED", "DEPARTMENTS"), spotsOf(on(labels, "LABELS"))),
    ...labelsInside(on(outlines, "OBSTACLES"), spotsOf(on(labels, "OBSTACLES"))),
  ]) {
    const written = inside[0] ? stackedLines(inside[0], inside).join(" ") : "";
    const name = notes.find((note) => note.startsWith(`${written}: `))?.slice(written.length + 2) ?? written;
    outline.names = name ? [name.slice(0, LIMITS.nameLength)] : [];
  }
}

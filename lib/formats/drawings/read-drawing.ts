import { invalidAt } from "@/lib/common/errors";
import { sum } from "@/lib/common/numbers";
import { count, formatMeasure } from "@/lib/common/wording";
import { textWidth } from "@/lib/layout/drawing/labels";
import { bottomOf, boundsOf, overlapOf, rightOf } from "@/lib/layout/hall/boxes";
import type { Box } from "@/lib/record/hall";
import type { Source } from "../source";
import {
  CAD_UNITS,
  type CadUnit,
  type DrawingRead,
  type DrawnPart,
  type Layer,
  unitOfScale,
} from "./drawing";
import { combined, type Matrix, moved, type Path, turned } from "./dxf/curves";
import { type Dxf, readDxf } from "./dxf/read-dxf";
import { type Label, movedLabel } from "./dxf/text";
import { findParts, type LaidOut } from "./find-parts";
import { guessRoles } from "./guess-roles";
import { boxAround, grown, lengthOf, longerSide, sidesOf } from "./polygons";

type Scale = NonNullable<DrawingRead["scale"]>;

/** `extents` are of the building's lines and curves, as the CAD program has them: from the bottom left, with y up. */
export function readDrawing(source: Source, unit?: CadUnit): DrawingRead & { scale: Scale; extents: Box } {
  const dxf = readDxf(source);
  const lines = dxf.strokes.filter(({ kind, isNote }) => kind !== "fill" && !isNote);
  const extents = boundsOf((lines.length > 0 ? lines : dxf.strokes).map(({ paths }) => boxOfPaths(paths)));
  if (!(longerSide(extents) > 1e-9))
    throw invalidAt(source.name, ["there are no lines in it to show.", ...dxf.warnings].join(" "));
  const warnings = [...dxf.warnings];
  const exported = exportNote(dxf);

  let drawing = framed(flipped(dxf));
  const given = unit && { unitsPerMetre: CAD_UNITS[unit].perMetre, reason: "" };
  let scale: Scale = given ?? exported?.scale ?? guessScale(dxf, longerSide(drawing.frame));
  const partsIn = () => findParts(drawing, scale.unitsPerMetre, exported !== null);
  let parts = partsIn();
  const labelled = scaleOfLabels(parts);
  if (!given && labelled && labelled.unitsPerMetre !== scale.unitsPerMetre) {
    scale = labelled;
    parts = partsIn();
  }

  const exportedName = exported?.name ?? null;
  const roles = guessRoles({ parts, box: drawing.frame, exportedName }, scale.unitsPerMetre);
  const slant = slantOf(parts[roles.find(({ role }) => role === "hall")?.id ?? -1]);
  if (slant !== 0) {
    drawing = framed(turnedBack(drawing, slant));
    parts = partsIn();
    const degrees = formatMeasure(Number(Math.abs((slant * 180) / Math.PI).toPrecision(3)));
    warnings.push(`The drawing was turned by ${degrees}°, so that the hall's walls run along the axes.`);
  }
  if (drawing.strays > 0)
    warnings.push(`Left out for lying far from the rest: ${count(drawing.strays, "shape")}.`);
  const { frame: box, toCad } = drawing;
  return { box, extents, layers: layersOf(drawing), parts, scale, toCad, exportedName, warnings };
}

function boxOfPaths(paths: Path[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const path of paths) {
    for (let at = 0; at < path.length; at += 2) {
      left = Math.min(left, path[at]!);
      right = Math.max(right, path[at]!);
      top = Math.min(top, path[at + 1]!);
      bottom = Math.max(bottom, path[at + 1]!);
    }
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function boxOfLabel({ x, y, lines, height, angle, anchor, width: wrap }: Label): Box {
  const longest = lines.reduce((most, line) => Math.max(most, 1.4 * height * textWidth(line)), 0);
  const width = wrap > 0 ? Math.min(wrap, longest) : longest;
  const depth = height * 1.6 * lines.length * Math.ceil(longest / width || 1);
  const [left, top] = [-anchor[0] * width, -anchor[1] * depth];
  const corners = [left, top, left + width, top, left + width, top + depth, left, top + depth];
  return boxOfPaths([moved(corners, turned(angle, x, y))]);
}

type Placed = Pick<Dxf, "strokes" | "labels" | "placements" | "hiddenLayers"> & { toCad: Matrix };

/** With y down, and the origin in the drawing, however far from its own it lay. */
function flipped(dxf: Dxf): Placed {
  const [x = 0, y = 0] = dxf.strokes[dxf.strokes.length >> 1]?.paths[0] ?? [];
  const labels = dxf.labels.map((label) => ({
    ...label,
    x: label.x - x,
    y: y - label.y,
    angle: -label.angle,
  }));
  return { ...movedAll(dxf, [1, 0, 0, -1, -x, y]), labels, toCad: [1, 0, 0, -1, x, y] };
}

function turnedBack(drawing: Placed, angle: number): Placed {
  const labels = drawing.labels.map((label) => movedLabel(label, turned(-angle)));
  return { ...movedAll(drawing, turned(-angle)), labels, toCad: combined(drawing.toCad, turned(angle)) };
}

/** The strokes move in place, since a copy of millions of points takes seconds to clear away. */
function movedAll({ strokes, placements, hiddenLayers }: Omit<Placed, "toCad">, matrix: Matrix) {
  const [a, b, c, d, e, f] = matrix;
  for (const { paths } of strokes) {
    for (const path of paths) {
      for (let at = 0; at < path.length; at += 2) {
        const x = path[at]!;
        path[at] = a * x + c * path[at + 1]! + e;
        path[at + 1] = b * x + d * path[at + 1]! + f;
      }
    }
  }
  const placed = placements.map((placement) => {
    const [x = 0, y = 0] = moved([placement.x, placement.y], matrix);
    return { ...placement, x, y };
  });
  return { strokes, placements: placed, hiddenLayers };
}

function framed(drawing: Placed): LaidOut & Placed & { strays: number } {
  const boxes = drawing.strokes.map(({ paths }) => boxOfPaths(paths));
  const main = mainPart(boxes);
  const reach = grown(main, longerSide(main) / 4);
  const texts = drawing.labels
    .map(boxOfLabel)
    .filter((box) => touches(reach, box) && longerSide(box) < longerSide(main));
  const frame = boundsOf([main].concat(texts));
  return { ...drawing, boxes, frame, strays: boxes.filter((box) => !touches(frame, box)).length };
}

function touches(a: Box, b: Box): boolean {
  const slack = 1e-9 * longerSide(a);
  return (
    a.x <= rightOf(b) + slack &&
    b.x <= rightOf(a) + slack &&
    a.y <= bottomOf(b) + slack &&
    b.y <= bottomOf(a) + slack
  );
}

const SAMPLES = 1000;

/** Nine tenths of the ink, and whatever is in reach of it. One forgotten line can make the plan a speck otherwise. */
function mainPart(boxes: Box[]): Box {
  const stride = sum(boxes.map(longerSide)) / SAMPLES;
  const sample: Box[] = [];
  let ink = 0;
  for (const box of boxes) for (ink += longerSide(box); sample.length * stride < ink;) sample.push(box);
  const ranked = (edge: (box: Box) => number, share: number) =>
    sample.map(edge).sort((a, b) => a - b)[Math.round(share * (sample.length - 1))] ?? 0;
  const core = boxAround([
    [ranked(({ x }) => x, 0.05), ranked(({ y }) => y, 0.05)],
    [ranked(rightOf, 0.95), ranked(bottomOf, 0.95)],
  ]);
  const reach = grown(core, 4 * longerSide(core));
  return boundsOf(boxes.filter((box) => touches(reach, box)));
}

/** Our exports name their layout and their unit in their first note. */
function exportNote({ labels, strokes }: Dxf): { name: string; scale: Scale } | null {
  const note = labels.find(({ layer }) => layer === "NOTES")?.lines.join(" ") ?? "";
  const [, name, unit, share = 1] =
    /^(.*) \(units: (mm|cm|dm|m|in|ft)(?: \/ ([\d.e+-]+))?\)$/.exec(note) ?? [];
  if (name === undefined || !(Number(share) > 0) || !strokes.some(({ layer }) => layer === "BUILDING"))
    return null;
  const unitsPerMetre = CAD_UNITS[unit as CadUnit].perMetre * Number(share);
  return { name, scale: { unitsPerMetre, reason: "Layout Jury made this file, and noted its scale." } };
}

const IMPERIAL = /\d' ?-? ?\d+( \d+\/\d+)?"|\d ?(sq\.? ?ft|sf|ft²)/i;

/** Templates say millimetres or inches whatever is drawn in them, so the header counts only if it gives a building. */
function guessScale({ header, labels }: Dxf, size: number): Scale {
  const stated = Object.values(CAD_UNITS).find(({ code }) => code === header.get("$INSUNITS"));
  const metres = size / (stated?.perMetre ?? NaN);
  const [least, most] = stated?.code === CAD_UNITS.m.code ? [0, 5000] : [5, 1000];
  if (stated && metres >= least && metres <= most)
    return { unitsPerMetre: stated.perMetre, reason: `The file says that it is in ${stated.name}.` };

  const isImperial =
    [3, 4].includes(header.get("$LUNITS") ?? 0) ||
    labels.filter(({ lines }) => IMPERIAL.test(lines.join(" "))).length > 1;
  const { name, perMetre } =
    CAD_UNITS[isImperial ? (size < 500 ? "ft" : "in") : size < 1000 ? "m" : size < 10_000 ? "cm" : "mm"];
  const reason = stated
    ? `The file says ${stated.name}, which would make it ${formatMeasure(Number(metres.toPrecision(2)))} m across. It seems to be in ${name}.`
    : `The file names no unit. It seems to be in ${name}.`;
  return { unitsPerMetre: perMetre, reason, isGuess: true };
}

function scaleOfLabels(parts: DrawnPart[]): Scale | undefined {
  const units = parts.flatMap(({ area, statedArea }) =>
    statedArea ? [unitOfScale(Math.sqrt(area / statedArea), 0.03)] : [],
  );
  const unit = units.find(
    (unit) => unit && units.filter((other) => other === unit).length > Math.max(1, units.length / 2),
  );
  if (!unit) return undefined;
  const { name, perMetre } = CAD_UNITS[unit];
  return {
    unitsPerMetre: perMetre,
    reason: `The areas in its labels show that it is in ${name}.`,
    isGuess: true,
  };
}

/** The angle at which nearly all of a hall's walls stand to the axes, as on a site plan; or 0. */
function slantOf(hall: DrawnPart | undefined): number {
  const sides = sidesOf(hall?.corners ?? []).sort((a, b) => lengthOf(b) - lengthOf(a));
  const offSquare = (angle: number) => angle - (Math.PI / 2) * Math.round(angle / (Math.PI / 2) - 1e-7);
  const angles = sides.map(([a, b]) => offSquare(Math.atan2(b[1] - a[1], b[0] - a[0])));
  const [slant = 0] = angles;
  const along = sides.filter(
    (_, at) => Math.abs(offSquare(angles[at]! - slant)) < Math.min(0.002, Math.abs(slant) / 2),
  );
  return Math.abs(slant) > 1e-6 && sum(along.map(lengthOf)) >= 0.75 * sum(sides.map(lengthOf)) ? slant : 0;
}

const MOST_LABELS = 20_000;

/** Packs what there is to paint, without the points that nobody could tell apart. */
function layersOf({ strokes, labels, boxes, frame, hiddenLayers }: LaidOut): Layer[] {
  const speck = longerSide(frame) / 8_000;
  const layers = new Map<string, { lines: number[]; fills: number[]; labels: Label[]; boxes: Box[] }>();
  const layerNamed = (name: string) =>
    layers.get(name) ?? layers.set(name, { lines: [], fills: [], labels: [], boxes: [] }).get(name)!;

  strokes.forEach(({ kind, paths, layer: name }, index) => {
    if (!touches(frame, boxes[index]!)) return;
    const layer = layerNamed(name);
    layer.boxes.push(boxes[index]!);
    const packed = kind === "fill" ? layer.fills : layer.lines;
    for (const path of paths) {
      for (let at = 0; at < path.length; at += 2) {
        const isEnd = at === 0 || at === path.length - 2;
        if (isEnd || Math.abs(path[at]! - packed.at(-2)!) + Math.abs(path[at + 1]! - packed.at(-1)!) > speck)
          packed.push(path[at]!, path[at + 1]!);
      }
      if (kind !== "line" && path.length > 0) packed.push(path[0]!, path[1]!);
      packed.push(NaN, NaN);
    }
    if (kind === "fill") packed.push(NaN, NaN);
  });
  const legible = labels.filter(({ height }) => height > speck).sort((a, b) => b.height - a.height);
  for (const label of legible.slice(0, MOST_LABELS)) {
    const box = boxOfLabel(label);
    if (!touches(frame, box)) continue;
    layerNamed(label.layer).labels.push(label);
    layerNamed(label.layer).boxes.push(overlapOf(frame, box));
  }
  const areAllHidden = [...layers.keys()].every((name) => hiddenLayers.has(name));
  return [...layers].map(([name, layer]) => ({
    name,
    isOn: areAllHidden || !hiddenLayers.has(name),
    box: boundsOf(layer.boxes),
    lines: new Float32Array(layer.lines),
    fills: new Float32Array(layer.fills),
    labels: layer.labels,
  }));
}

import { LIMITS } from "@/lib/common/limits";
import { sum } from "@/lib/common/numbers";
import { boundsOf, middleOf, nearestIn } from "@/lib/layout/hall/boxes";
import type { Box, Point } from "@/lib/record/hall";
import { type Budget, closeLines, type Segment } from "./close-lines";
import type { DrawnPart } from "./drawing";
import type { Path } from "./dxf/curves";
import type { BlockCopy, Dxf } from "./dxf/read-dxf";
import { type Found, type Label, nameAsExported, nameRooms } from "./name-outlines";
import { boxAround, grown, isInBox, longerSide, pointInside, type Polygon, signedArea } from "./polygons";
import { hintFinder } from "./role-words";
import { roomNames } from "./room-names";

/** A DXF with y down, and a box for each of its strokes. */
export interface LaidOut extends Pick<Dxf, "strokes" | "labels" | "placements" | "hiddenLayers"> {
  boxes: Box[];
  frame: Box;
}

type Drawn = { layer: string; box: Box; path: Path; isClosed: boolean; isFill: boolean };
const MOST = {
  outlines: 1_000,
  columns: 3_000,
  otherCopies: 500,
  corners: 2_000,
  segments: 10_000,
  comparisons: 20e6,
};
/** In metres: a gap that is closed, and how far a dock's name may stand from it. */
const [GAP, NEAR] = [0.02, 4];
/** In square metres. */
const [SMALLEST_COLUMN, SMALLEST_ROOM] = [0.01, 2];

/** Where lines close only with those of other layers. */
const ALL_LAYERS = "All layers together";

/** The closed outlines and the blocks that could be parts of a hall, with their names. */
export function findParts(drawing: LaidOut, metre: number, isExport: boolean): DrawnPart[] {
  const hint = hintFinder();
  const { copies, inSymbol, usedLabels } = findCopies(drawing, metre);
  const labels = drawing.labels.filter((label, at) => !label.isNote && !usedLabels.has(at));
  function name(outlines: Found[]): Found[] {
    for (const outline of outlines) outline.at = pointInside(outline.corners);
    (isExport ? nameAsExported : nameRooms)(outlines, labels);
    return outlines;
  }
  // A large drawing has far more than anyone would look through.
  const worth = ({ layer, box }: { layer: string; box: Box }) =>
    box.width * box.height * (hint(layer) === "detail" ? 1e-3 : hint(layer) ? 1e3 : 1);
  const best = <Shape extends { layer: string; box: Box }>(shapes: Shape[]) =>
    largest(shapes, worth, MOST.outlines);

  const closed: Drawn[] = [];
  const lines = new Map<string, Drawn[]>();
  const gap = isExport ? 0 : GAP * metre;
  drawing.strokes.forEach(({ kind, paths, layer, isNote }, at) => {
    const box = drawing.boxes[at]!;
    if (isNote || inSymbol[at] === SYMBOL.taken || !isInBox(drawing.frame, middleOf(box))) return;
    const smallest = isExport ? 0 : (inSymbol[at] ? SMALLEST_ROOM : SMALLEST_COLUMN) * metre ** 2;
    const isWall = !isExport && kind !== "fill" && !inSymbol[at] && hint(layer) !== "detail";
    for (const path of paths.filter(({ length }) => length <= 2 * MOST.corners)) {
      const isClosed = kind !== "line" || Math.hypot(path[0]! - path.at(-2)!, path[1]! - path.at(-1)!) <= gap;
      const drawn = { layer, box, path, isClosed, isFill: kind === "fill" };
      if (isClosed && box.width * box.height > smallest) closed.push(drawn);
      if (isWall) (lines.get(layer) ?? lines.set(layer, []).get(layer)!).push(drawn);
    }
  });

  // Walls are long, and pipes and details short.
  const promise = ([layer, drawn]: [string, Drawn[]]) =>
    (sum(drawn.map(({ box }) => longerSide(box))) / drawn.length) * (hint(layer) ? 1e3 : 1);
  const budget = { left: MOST.comparisons };
  const loose = largest([...lines], promise, lines.size).flatMap(([layer, drawn]) => {
    const smallest = hint(layer) === "column" ? SMALLEST_COLUMN : SMALLEST_ROOM;
    const open = drawn.filter(({ isClosed }) => !isClosed);
    return enclosedBy(layer, open, metre, budget).filter(({ area }) => area >= smallest * metre ** 2);
  });

  const outlinesOf = (areFills: boolean) =>
    best(closed.filter(({ isFill }) => isFill === areFills)).map(({ layer, path }) =>
      outlineOf(layer, polygonOf(path)),
    );
  const traced = outlinesOf(false).concat(best(loose));
  // A hatch mostly fills an outline that is there already.
  const known = new Set(traced.map(shapeKey));
  const isNew = (outline: Found) => !known.has(shapeKey(outline));
  const outlines = name(
    best(distinct([...traced, ...outlinesOf(true).filter(isNew)].filter(({ area }) => area > 0))),
  );

  const rooms = outlines.filter(({ names, layer }) => names.length > 0 && hint(layer) !== "detail");
  if (new Set(rooms.map(({ names }) => names[0])).size < 3 && lines.size > 1) {
    const shown = [...lines].flatMap(([layer, drawn]) => (drawing.hiddenLayers.has(layer) ? [] : drawn));
    const enclosed = enclosedBy(ALL_LAYERS, shown, metre, { left: MOST.comparisons });
    const joint = name(best(distinct(enclosed.filter(({ area }) => area >= SMALLEST_ROOM * metre ** 2))));
    const lacksWalls = outlines.every(({ box }) => longerSide(box) < longerSide(drawing.frame) / 2);
    const isWanted = (outline: Found, rank: number) => outline.names.length > 0 || (rank === 0 && lacksWalls);
    outlines.push(...joint.filter(isWanted).filter(isNew));
  }
  return [...outlines.sort((a, b) => b.area - a.area), ...copies].map((part, id) => ({ ...part, id }));
}

/** The largest first. */
function largest<Item>(items: Item[], sizeOf: (item: Item) => number, most: number): Item[] {
  const sizes = items.map(sizeOf);
  const least = new Float64Array(sizes).sort().at(-most) ?? -Infinity;
  const places = [...sizes.keys()].filter((at) => sizes[at]! >= least).sort((a, b) => sizes[b]! - sizes[a]!);
  return places.slice(0, most).map((at) => items[at]!);
}

/** Where there are too many lines, the longest count. */
function enclosedBy(layer: string, drawn: Drawn[], metre: number, budget: Budget): Found[] {
  if (budget.left < 0) return [];
  const paths: Path[] = [];
  let room = MOST.segments;
  for (const { path, isClosed } of largest(drawn, ({ box }) => longerSide(box), MOST.segments)) {
    if ((room -= path.length / 2 - 1) < 0) break;
    paths.push(isClosed ? [...path, path[0]!, path[1]!] : path);
  }
  return closeLines(withDoorsShut(paths, metre).flatMap(segmentsOf), GAP * metre, budget)
    .filter(({ length }) => length <= MOST.corners)
    .map((corners) => outlineOf(layer, corners));
}

/** Without a point that repeats the one before it. */
function polygonOf(path: Path): Polygon {
  const corners: Polygon = [];
  for (let at = 0; at < path.length; at += 2) {
    const [x, y] = [path[at]!, path[at + 1]!];
    if (x !== path.at(at - 2) || y !== path.at(at - 1)) corners.push([x, y]);
  }
  return corners;
}

function segmentsOf(path: Path): Segment[] {
  return Array.from({ length: path.length / 2 - 1 }, (_, at) => path.slice(2 * at, 2 * at + 4) as Segment);
}

/** A door is a quarter circle with its leaf at the centre. A room ends at the doorway, not at the door's swing. */
function withDoorsShut(paths: Path[], metre: number): Path[] {
  if (paths.every(({ length }) => length < 20)) return paths;
  const spot = (x = 0, y = 0) => `${Math.round((10 * x) / metre)} ${Math.round((10 * y) / metre)}`;
  const ends = new Set(paths.flatMap((path) => [spot(path[0], path[1]), spot(path.at(-2), path.at(-1))]));
  return paths.map((path) => {
    const [[x1 = 0, y1 = 0], [x2 = 0, y2 = 0]] = [path, path.slice(-2)];
    const radius = Math.hypot(x2 - x1, y2 - y1) / Math.SQRT2;
    if (path.length < 20 || radius > 2.5 * metre) return path;
    for (const side of [0.5, -0.5]) {
      const [x, y] = [(x1 + x2) / 2 + side * (y2 - y1), (y1 + y2) / 2 - side * (x2 - x1)];
      const isRound = polygonOf(path).every(
        ([px, py]) => Math.abs(Math.hypot(px - x, py - y) / radius - 1) < 0.01,
      );
      if (isRound && ends.has(spot(x, y))) return [x1, y1, x, y, x2, y2];
    }
    return path;
  });
}

function outlineOf(layer: string, corners: Polygon): Found {
  const [box, area] = [boxAround(corners), Math.abs(signedArea(corners))];
  return { layer, block: null, corners, box, area, at: box, names: [] };
}

/** The same wherever an outline starts and whichever way it runs. Two Ls can share their box and their area. */
function shapeKey({ box: { x, y, width, height }, area, corners }: Found): string {
  const lean = sum(corners.map(([across, down]) => (across - x + width) * (down - y + 2 * height)));
  return [x, y, width, height, area, lean].map(Math.fround).join();
}

function distinct(outlines: Found[]): Found[] {
  return [...new Map(outlines.map((outline) => [outline.layer + shapeKey(outline), outline])).values()];
}

/** A block that is small against the drawing is a symbol. A larger one only holds a part of the plan. */
const SYMBOL = { other: 1, taken: 2 };

function findCopies({ placements, boxes, labels, frame }: LaidOut, metre: number) {
  const hint = hintFinder();
  const inSymbol = new Uint8Array(boxes.length);
  const usedLabels = new Set<number>();
  const kindOf = ({ block, layer }: BlockCopy) => hint(block) ?? hint(layer);
  const isWanted = (placement: BlockCopy) => /column|dock|door/.test(kindOf(placement) ?? "");
  const symbols: (BlockCopy & { box: Box })[] = [];
  // A block is listed after those inside it.
  for (const placement of placements.toReversed()) {
    const [from, to] = placement.strokes;
    if (from === to && placement.attributes.length === 0) continue;
    if (from < to && inSymbol[from] && (inSymbol[from] === SYMBOL.taken || !isWanted(placement))) continue;
    const box =
      from < to ? boundsOf(boxes.slice(from, to)) : { x: placement.x, y: placement.y, width: 0, height: 0 };
    if (longerSide(box) > Math.max(longerSide(frame) / 4, isWanted(placement) ? 8 * metre : 0)) continue;
    inSymbol.fill(isWanted(placement) ? SYMBOL.taken : SYMBOL.other, from, to);
    symbols.push({ ...placement, box });
    if (isWanted(placement))
      for (let at = placement.labels[0]; at < placement.labels[1]; at++) usedLabels.add(at);
  }

  symbols.reverse();
  const others = largest(
    symbols.filter((symbol) => !isWanted(symbol)),
    ({ box }) => longerSide(box),
    MOST.otherCopies,
  );
  const copies = [...symbols.filter(isWanted).slice(0, MOST.columns), ...others].map((symbol): Found => {
    const { block, layer, box, attributes } = symbol;
    // A block's base point may lie anywhere.
    const at = isInBox(grown(box, metre / 2), symbol) ? { x: symbol.x, y: symbol.y } : middleOf(box);
    const isName = ({ tag }: { tag: string }) => Number(/nam|nom|naz|bez|label|имя|назв|名/i.test(tag));
    const written = attributes.toSorted((a, b) => isName(b) - isName(a)).map(({ text }) => text);
    const own = labels.slice(...symbol.labels);
    if (written.length + own.length === 0 && kindOf(symbol) === "dock") own.push(...labelBeside(box));
    const names = [...written, ...roomNames(own, at)].map((name) => name.slice(0, LIMITS.nameLength));
    const { x, y, width, height } = box;
    // prettier-ignore
    const corners: Polygon = [[x, y], [x + width, y], [x + width, y + height], [x, y + height]];
    return { layer, block, corners, box, area: width * height, at, names: [...new Set(names)] };
  });

  function labelBeside(box: Box): Label[] {
    const away = (label: Point) =>
      Math.hypot(nearestIn(box, label).x - label.x, nearestIn(box, label).y - label.y);
    const reach = grown(box, NEAR * metre);
    const [nearest] = labels
      .filter((label) => !label.isNote && isInBox(reach, label))
      .sort((a, b) => away(a) - away(b));
    if (nearest && away(nearest) < metre) usedLabels.add(labels.indexOf(nearest));
    return nearest ? [nearest] : [];
  }
  return { copies, inSymbol, usedLabels };
}

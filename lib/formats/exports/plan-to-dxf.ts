import { tidy } from "@/lib/common/names";
import { fitLabel, LINE_HEIGHT, textWidth } from "@/lib/layout/drawing/labels";
import { type Drawing, outlineLoops, type Shape } from "@/lib/layout/drawing/outlines";
import { boxesIn, cornersOf, type Loop, middleOf, scaledBox } from "@/lib/layout/hall/boxes";
import type { Box, Hall, Point } from "@/lib/record/hall";
import { CAD_UNITS, unitOfScale } from "../drawings/drawing";
import { combined, type Matrix, moved, turned } from "../drawings/dxf/curves";
import type { Tag } from "../drawings/dxf/records";
import { boxAround, holds, longerSide, signedArea } from "../drawings/polygons";

const LAYER_COLOURS = {
  BUILDING: 7,
  OBSTACLES: 8,
  COLUMNS: 8,
  AISLES: 2,
  DOCKS: 3,
  DEPARTMENTS: 5,
  FIXED: 1,
  LABELS: 7,
  NOTES: 8,
};
type Layer = keyof typeof LAYER_COLOURS | "0";

/** CAD measures type by its capitals. */
const CAP_HEIGHT = 0.7;
/** In hundredths of the plan's longer side. */
const [SMALLEST_TYPE, LARGEST_TYPE] = [1.1, 2];

interface Plan {
  drawing: Drawing;
  departments: { code: string; name: string }[];
  hall: Hall;
}

/**
 * The plan in its hall. It lies on the coordinates of the drawing that the hall came from, or else in real units with
 * its bottom left corner at the origin. Release 12 of the format needs no handles or object tables, which makes it the
 * one that most programs open.
 */
export function planToDxf(title: string, { drawing, departments, hall }: Plan): string {
  const { cellSize } = hall;
  const real = (box: Box) => scaledBox(box, cellSize);
  const walls = hall.outline ?? cornersOf(real({ ...drawing, x: 0, y: 0 })).reverse();
  const whole = boxAround(walls);
  const origin = hall.origin ?? { x: 0, y: whole.y + whole.height, scale: 1, angle: 0 };
  const pen = penAt(origin);
  const units = unitsOf(origin.scale * CAD_UNITS[hall.unit].perMetre);
  const noteHeight = longerSide(whole) / 70;
  const fitted = (layer: Layer, words: string, box: Box) =>
    pen.label(
      layer,
      words,
      middleOf(box),
      Math.min(noteHeight, box.height / 2, (0.6 * box.width) / textWidth(words)),
    );

  const notes = [`${tidy(title)} (units: ${units.words})`];
  const drawn = drawing.shapes.flatMap((shape) => {
    const name = tidy(departments.find(({ code }) => code === shape.code)?.name ?? "") || tidy(shape.code);
    const { lines, size, upright } = labelOf(shape, name, drawing);
    if (lines.join(" ") !== name) notes.push(`${lines.join(" ")}: ${name}`);
    const middle = middleOf(real(shape.labelBox));
    const loops = outlineLoops(shape)
      .flatMap(unpinched)
      .map((loop): Loop => loop.map(([x, y]) => [x * cellSize, y * cellSize]));
    const layer = hall.fixed.some(({ code }) => code === shape.code) ? "FIXED" : "DEPARTMENTS";
    return [
      ...loops.map((loop) => pen.outline(layer, loop)),
      ...lines.map((line, at) => {
        const offset = (at - (lines.length - 1) / 2) * size * cellSize * LINE_HEIGHT;
        const place = upright ? { ...middle, y: middle.y + offset } : { ...middle, x: middle.x + offset };
        return pen.label("LABELS", line, place, size * cellSize * CAP_HEIGHT, upright ? 0 : 90);
      }),
      ...otherPieces(loops, middle).map((box) => fitted("LABELS", name, box)),
    ];
  });

  const noteAt = (line: number) => ({ x: whole.x, y: whole.y + whole.height + 2 * noteHeight * (line + 1) });
  const entities = [
    pen.outline("BUILDING", walls),
    ...hall.obstacles.flatMap((box) => [
      pen.outline("OBSTACLES", cornersOf(box)),
      tidy(box.name) ? fitted("OBSTACLES", tidy(box.name), box) : [],
    ]),
    ...hall.columns.map((box) => pen.outline("COLUMNS", cornersOf(box))),
    ...(drawing.aisles?.map(real) ?? hall.aisles).map((box) => pen.outline("AISLES", cornersOf(box))),
    ...hall.docks.map((dock) => pen.dock(dock, tidy(dock.name), noteHeight)),
    ...drawn,
    ...notes.map((note, line) => pen.note(note, noteAt(line), noteHeight)),
  ];
  const sheet = cornersOf({ ...whole, height: noteAt(notes.length).y - whole.y });
  const extents = boxAround(sheet.map(([x, y]) => pen.place({ x, y })));
  const tags: Tag[] = [
    ...section("HEADER", header(units.code, extents)),
    ...section("TABLES", tables(extents)),
    ...section("BLOCKS", DOCK_BLOCK),
    ...section("ENTITIES", entities.flat()),
    [0, "EOF"],
  ];
  const written = (value: Tag[1]) =>
    typeof value === "number"
      ? value
          .toFixed(8)
          .replace(/\.?0+$/, "")
          .replace(/^-0$/, "0")
      : value;
  return tags.map(([code, value]) => `${String(code).padStart(3)}\r\n${written(value)}\r\n`).join("");
}

/** A drawing that was to no usual scale has no unit. The note then says what part of a metre one is. */
function unitsOf(unitsPerMetre: number) {
  const unit = unitOfScale(unitsPerMetre);
  return unit ? { code: CAD_UNITS[unit].code, words: unit } : { code: 0, words: `m / ${unitsPerMetre}` };
}

/** Its size is in cells. */
function labelOf({ code, labelBox }: Shape, name: string, drawing: Drawing) {
  const stretch = Math.max(1, drawing.height / drawing.width);
  const label = fitLabel(name, tidy(code), labelBox, drawing, SMALLEST_TYPE * stretch);
  return { ...label, size: (Math.min(label.size, LARGEST_TYPE * stretch) * drawing.width) / 100 };
}

/** An outline that touches itself at a corner becomes two, since CAD programs can't fill it otherwise. */
function unpinched(loop: Loop): Loop[] {
  const [loops, open]: [Loop[], Loop] = [[], []];
  for (const corner of loop) {
    const before = open.findIndex(([x, y]) => x === corner[0] && y === corner[1]);
    if (before >= 0) loops.push(open.splice(before));
    open.push(corner);
  }
  return [open, ...loops];
}

/** A box in each piece of a department that lacks its label, so that it can be told whose that piece is. */
function otherPieces(loops: Loop[], labelled: Point): Box[] {
  const boxes = boxesIn(loops);
  return loops
    .filter((corners) => signedArea(corners) > 0 && !holds({ corners, box: boxAround(corners) }, labelled))
    .flatMap((corners) => boxes.find((box) => corners.some(([x, y]) => x === box.x && y === box.y)) ?? []);
}

/** Takes the hall's coordinates, and writes entities in the drawing's. */
function penAt({ x, y, scale, angle }: NonNullable<Hall["origin"]>) {
  const toCad: Matrix = combined(turned(angle, x, y), [scale, 0, 0, -scale, 0, 0]);
  const place = (at: Point) => moved([at.x, at.y], toCad) as [number, number];
  const degrees = (180 * angle) / Math.PI;
  const text = (words: string, at: Point, height: number, turn = 0): Tag[] => [
    ...point(10, place(at)),
    [40, height * scale],
    [1, asText(words)],
    [50, degrees + turn],
  ];
  // prettier-ignore
  return {
    place,
    outline: (layer: Layer, corners: Loop): Tag[] => [
      ...entity("POLYLINE", layer, MORE_FOLLOWS, ...point(10, [0, 0]), [30, 0], CLOSED),
      ...corners.flatMap(([x, y]) => entity("VERTEX", layer, ...point(10, place({ x, y })))),
      ...entity("SEQEND", layer),
    ],
    note: (words: string, at: Point, height: number) => entity("TEXT", "NOTES", ...text(words, at, height)),
    label: (layer: Layer, words: string, middle: Point, height: number, turn = 0) =>
      entity("TEXT", layer, ...text(words, middle, height, turn), [72, 1], ...point(11, place(middle)), [73, 2]),
    dock: (at: Point, name: string, size: number): Tag[] => [
      ...entity("INSERT", "DOCKS", MORE_FOLLOWS, [2, "DOCK"], ...point(10, place(at)), [41, size * scale], [42, size * scale]),
      ...entity("ATTRIB", "DOCKS", ...text(name, { x: at.x + size, y: at.y - size / 2 }, size), [2, "NAME"], [70, 0]),
      ...entity("SEQEND", "DOCKS"),
    ],
  };
}

const MORE_FOLLOWS: Tag = [66, 1];
const CLOSED: Tag = [70, 1];

// prettier-ignore
const DOCK_BLOCK: Tag[] = [
  ...entity("BLOCK", "0", [2, "DOCK"], [70, 2], ...point(10, [0, 0]), [30, 0], [3, "DOCK"]),
  ...entity("CIRCLE", "0", ...point(10, [0, 0]), [40, 0.6]),
  ...entity("ATTDEF", "0", ...point(10, [1, 0.5]), [40, 1], [1, ""], [3, "Name"], [2, "NAME"], [70, 0]),
  ...entity("ENDBLK", "0"),
];

function header(unitCode: number, { x, y, width, height }: Box): Tag[] {
  const variable = (name: string, ...value: Tag[]): Tag[] => [[9, name], ...value];
  return [
    ...variable("$ACADVER", [1, "AC1009"]),
    ...variable("$INSUNITS", [70, unitCode]),
    ...variable("$EXTMIN", ...point(10, [x, y])),
    ...variable("$EXTMAX", ...point(10, [x + width, y + height])),
  ];
}

function tables(extents: Box): Tag[] {
  const { x, y } = middleOf(extents);
  // prettier-ignore
  return [
    // Without a view, a program may open on empty space.
    ...table("VPORT", {
      "*ACTIVE": [
        ...point(10, [0, 0]), ...point(11, [1, 1]), ...point(12, [x, y]),
        [40, 1.1 * extents.height], [41, extents.width / extents.height],
      ],
    }),
    ...table("LTYPE", { CONTINUOUS: [[3, "Solid line"], [72, 65], [73, 0], [40, 0]] }),
    ...table("LAYER", Object.fromEntries(
      Object.entries(LAYER_COLOURS).map(([layer, colour]) => [layer, [[62, colour], [6, "CONTINUOUS"]]]),
    )),
    // The default font has Latin letters only.
    ...table("STYLE", { STANDARD: [[40, 0], [41, 1], [50, 0], [71, 0], [42, 1], [3, "arial.ttf"], [4, ""]] }),
  ];
}

function section(name: string, tags: Tag[]): Tag[] {
  return [[0, "SECTION"], [2, name], ...tags, [0, "ENDSEC"]];
}

function table(kind: string, entries: Record<string, Tag[]>): Tag[] {
  const rows = Object.entries(entries).map(([name, tags]): Tag[] => [[0, kind], [2, name], [70, 0], ...tags]);
  return [[0, "TABLE"], [2, kind], [70, rows.length], ...rows.flat(), [0, "ENDTAB"]];
}

function entity(kind: string, layer: Layer, ...tags: Tag[]): Tag[] {
  return [[0, kind], [8, layer], ...tags];
}

function point(code: number, [x, y]: [number, number]): Tag[] {
  return [
    [code, x],
    [code + 10, y],
  ];
}

/**
 * `%%`, `^` and `\` start control codes. An invisible mark parts the percent signs, since not every program knows the
 * escape `%%%`. All but ASCII goes by number, so that no code page is involved.
 */
function asText(words: string): string {
  return words
    .replace(/%(?=%)/g, "%\u200c")
    .replaceAll("^", "^ ")
    .replace(/[^ -~]|\\/g, (unit) => `\\U+${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`);
}

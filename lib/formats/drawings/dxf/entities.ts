import {
  arc,
  bulged,
  combined,
  FULL_TURN,
  type Matrix,
  moved,
  type Path,
  radians,
  spline,
  sweepBetween,
  turned,
  type Vertex,
} from "./curves";
import { type DxfRecord, has, numberOf, ownAxes, pointOf, type Tag, textOf } from "./records";
import { label, type Label, paragraphs, plainLines, plainText, singleLine } from "./text";

/** A line or curve; or a filled shape, whose further paths may be holes. */
export interface Stroke {
  kind: "line" | "loop" | "fill";
  paths: Path[];
  /** Dimensions and leaders are drawn, but are no part of the building. */
  isNote?: boolean;
}

export interface Insert {
  kind: "insert";
  block: string;
  /** From the block, with its base point at the origin, to where a copy lies. */
  place: (column: number, row: number) => Matrix;
  columns: number;
  rows: number;
  attributes: (Label & { layer: string; tag: string; isHidden: boolean })[];
  isNote: boolean;
}

export type Entity = Stroke | Label | Insert;

const valuesOf = ({ tags }: DxfRecord, ...codes: number[]) =>
  tags.filter(([code]) => codes.includes(code)).map(([, value]) => Number(value));
const hasFlag = (record: DxfRecord, flag: number) => (numberOf(record, 70) & flag) !== 0;
const stroke = (isClosed: boolean, path: Path): Stroke => ({
  kind: isClosed ? "loop" : "line",
  paths: [path],
});

/** Cuts a record into one for each tag with this code, and drops what comes before the first. */
function splitAt({ type, tags }: DxfRecord, first: number): DxfRecord[] {
  const groups: Tag[][] = [];
  for (const tag of tags) {
    if (tag[0] === first) groups.push([]);
    groups.at(-1)?.push(tag);
  }
  return groups.map((group) => ({ type, tags: group }));
}

function vertexOf(record: DxfRecord): Vertex {
  return { x: numberOf(record, 10), y: numberOf(record, 20), bulge: numberOf(record, 42) };
}

function flatPolyline(record: DxfRecord, vertices: DxfRecord[]): Stroke {
  const isClosed = hasFlag(record, 1);
  return stroke(isClosed, moved(bulged(vertices.map(vertexOf), isClosed), ownAxes(record)));
}

function oldPolyline(record: DxfRecord, vertices: DxfRecord[]): Stroke[] {
  if (hasFlag(record, 64)) {
    // A mesh of faces, which count its vertices from 1.
    const faces = vertices.map((face) => valuesOf(face, 71, 72, 73, 74).filter(Boolean));
    const corner = (number: number) => pointOf(vertices[Math.abs(number) - 1] ?? record, 10);
    return faces.filter((face) => face.length > 1).map((face) => stroke(true, face.flatMap(corner)));
  }
  // A smoothed polyline also lists the frame that it was made from.
  const drawn = vertices.filter((vertex) => !hasFlag(vertex, 16));
  if (!hasFlag(record, 8 | 16)) return [flatPolyline(record, drawn)];
  return [
    stroke(
      hasFlag(record, 1),
      drawn.flatMap((vertex) => pointOf(vertex, 10)),
    ),
  ];
}

function ellipse(record: DxfRecord, ratio: number, start: number, sweep: number): Path {
  const [[x = 0, y = 0], [dx = 0, dy = 0]] = [pointOf(record, 10), pointOf(record, 11)];
  return moved(arc(0, 0, 1, start, sweep), [dx, dy, -dy * ratio, dx * ratio, x, y]);
}

function splineOf(record: DxfRecord, degreeCode: number, weightCode: number): Path {
  const controls = valuesOf(record, 10, 20);
  if (controls.length === 0) return valuesOf(record, 11, 21);
  return spline(numberOf(record, degreeCode), valuesOf(record, 40), controls, valuesOf(record, weightCode));
}

function hatchEdge(edge: DxfRecord): Path {
  const kind = numberOf(edge, 72);
  if (kind === 1) return [...pointOf(edge, 10), ...pointOf(edge, 11)];
  if (kind === 4) return splineOf(edge, 94, 42);
  // A clockwise edge counts its angles clockwise too.
  const sense = numberOf(edge, 73, 1) === 0 ? -1 : 1;
  const [from, to] = [radians(numberOf(edge, 50)), radians(numberOf(edge, 51))];
  const size = numberOf(edge, 40);
  if (kind === 2)
    return arc(numberOf(edge, 10), numberOf(edge, 20), size, sense * from, sense * sweepBetween(from, to));
  const along = (angle: number) => Math.atan2(Math.sin(angle) / size, Math.cos(angle));
  return ellipse(edge, size, sense * along(from), sense * sweepBetween(along(from), along(to)));
}

function hatch(record: DxfRecord): Stroke {
  // The pattern and its seed points follow the boundaries.
  const end = record.tags.findIndex(([code]) => code === 75 || code === 98);
  const boundaries = splitAt({ ...record, tags: end < 0 ? record.tags : record.tags.slice(0, end) }, 92);
  const paths = boundaries.map((boundary) =>
    numberOf(boundary, 92) & 2
      ? bulged(splitAt(boundary, 10).map(vertexOf), true)
      : splitAt(boundary, 72).flatMap(hatchEdge),
  );
  const axes = ownAxes(record);
  return { kind: "fill", paths: paths.map((path) => moved(path, axes)) };
}

/** Parallel lines, as walls are often drawn. At each vertex, each line lies some way along the mitre. */
function multiline(record: DxfRecord): Stroke[] {
  const paths: Path[] = [];
  for (const vertex of splitAt(record, 11)) {
    const [[x = 0, y = 0], [dx = 0, dy = 0]] = [pointOf(vertex, 11), pointOf(vertex, 13)];
    splitAt(vertex, 74).forEach((line, at) => {
      const offset = numberOf(line, 41);
      (paths[at] ??= []).push(x + dx * offset, y + dy * offset);
    });
  }
  return paths.map((path) => stroke((numberOf(record, 71) & 2) !== 0, path));
}

function insert(record: DxfRecord, attributes: DxfRecord[]): Insert {
  const [x, y] = pointOf(record, 10);
  const at = combined(ownAxes(record), turned(radians(numberOf(record, 50)), x, y));
  const [wide, high] = [numberOf(record, 41) || 1, numberOf(record, 42) || 1];
  const [columnGap, rowGap] = [numberOf(record, 44), numberOf(record, 45)];
  return {
    kind: "insert",
    block: textOf(record, 2).trim(),
    place: (column, row) => combined(at, [wide, 0, 0, high, column * columnGap, row * rowGap]),
    columns: Math.max(1, numberOf(record, 70) || 1),
    rows: Math.max(1, numberOf(record, 71) || 1),
    attributes: attributes.map((attribute) => ({
      ...singleLine(attribute, 74),
      layer: layerOf(attribute),
      tag: textOf(attribute, 2),
      isHidden: hasFlag(attribute, 1),
    })),
    isNote: false,
  };
}

/** A dimension or a table keeps its looks in a block of its own. */
function note(record: DxfRecord, [x = 0, y = 0]: number[]): Insert[] {
  const [block, place] = [textOf(record, 2).trim(), () => turned(0, x, y)];
  return block ? [{ kind: "insert", block, place, columns: 1, rows: 1, attributes: [], isNote: true }] : [];
}

function round(record: DxfRecord, start: number, sweep: number): Stroke {
  const path = arc(numberOf(record, 10), numberOf(record, 20), numberOf(record, 40), start, sweep);
  return stroke(sweep === FULL_TURN, moved(path, ownAxes(record)));
}

const corners = (record: DxfRecord, ...codes: number[]) =>
  codes.flatMap((code) => (has(record, code) ? pointOf(record, code) : []));

function solid(record: DxfRecord): Stroke {
  return { kind: "fill", paths: [moved(corners(record, 10, 11, 13, 12), ownAxes(record))] };
}

function multileader(record: DxfRecord): Entity[] {
  const text = label(record, plainLines(textOf(record, 304)), pointOf(record, 12), {
    height: numberOf(record, 41),
  });
  return textOf(record, 304) === "LEADER_LINE{" ? [] : [text];
}

/** `followers` are a polyline's vertices or an insert's attributes. */
type EntityReader = (record: DxfRecord, followers: DxfRecord[]) => Entity | Entity[];

export const ENTITY_READERS: Partial<Record<string, EntityReader>> = {
  LINE: (record) => stroke(false, [...pointOf(record, 10), ...pointOf(record, 11)]),
  LWPOLYLINE: (record) => flatPolyline(record, splitAt(record, 10)),
  POLYLINE: oldPolyline,
  MLINE: multiline,
  CIRCLE: (record) => round(record, 0, FULL_TURN),
  ARC(record) {
    const start = radians(numberOf(record, 50));
    return round(record, start, sweepBetween(start, radians(numberOf(record, 51))));
  },
  ELLIPSE(record) {
    const sweep = sweepBetween(numberOf(record, 41), numberOf(record, 42));
    const ratio = numberOf(record, 40) * Math.sign(numberOf(record, 230, 1));
    return stroke(sweep > FULL_TURN - 1e-6, ellipse(record, ratio, numberOf(record, 41), sweep));
  },
  SPLINE: (record) => stroke(hasFlag(record, 1), splineOf(record, 71, 41)),
  "3DFACE": (record) => stroke(true, corners(record, 10, 11, 12, 13)),
  SOLID: solid,
  TRACE: solid,
  HATCH: hatch,
  TEXT: (record) => singleLine(record, 73),
  MTEXT: paragraphs,
  INSERT: insert,
  DIMENSION: (record) => note(record, [0, 0]),
  ARC_DIMENSION: (record) => note(record, [0, 0]),
  ACAD_TABLE: (record) => note(record, pointOf(record, 10)),
  LEADER: (record) => ({ ...stroke(false, valuesOf(record, 10, 20)), isNote: true }),
  MULTILEADER: multileader,
  MLEADER: multileader,
};

export const layerOf = (record: DxfRecord) => plainText(textOf(record, 8)) || "0";

import { invalidAt } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { count, listOf, quote } from "@/lib/common/wording";
import { checkFileSize, type Source } from "../../source";
import { combined, type Matrix, moved, UNMOVED } from "./curves";
import { type Entity, ENTITY_READERS, type Insert, layerOf, type Stroke } from "./entities";
import { type DxfRecord, numberOf, readRecords, textOf } from "./records";
import { type Label, movedLabel, plainText } from "./text";

/** One copy of a block. */
export interface BlockCopy {
  block: string;
  layer: string;
  x: number;
  y: number;
  attributes: { tag: string; text: string }[];
  /** Its strokes and labels, as places in the drawing's lists: the first, and the one after the last. */
  strokes: [number, number];
  labels: [number, number];
}

/** What a DXF shows in its model, with every block in its place. It is in the file's own units, with y up. */
export interface Dxf {
  /** The header's numbers, such as `$INSUNITS`. */
  header: Map<string, number>;
  /** Those that are off or frozen. */
  hiddenLayers: Set<string>;
  strokes: (Stroke & { layer: string })[];
  labels: (Label & { layer: string })[];
  placements: BlockCopy[];
  warnings: string[];
}

interface Block {
  name: string;
  base: Matrix;
  entities: { layer: string; entity: Entity }[];
  isElsewhere: boolean;
  /** The type of each entity that can't be drawn. */
  unknown: string[];
}

/** These have nothing to show on a floor plan, or are read with the entity before them. */
const UNSEEN = /^(POINT|XLINE|RAY|VIEWPORT|ATTDEF|ATTRIB|VERTEX|SEQEND|WIPEOUT|LIGHT|ENDBLK)$/;

/** Our own reader, since the libraries drop attributes, misplace mirrored blocks or can't read binary files. */
export function readDxf(source: Source): Dxf {
  checkFileSize(source.name, source.bytes.length);
  const { header, layers, blocks, model, paper } = readSections(source);
  const top = model.entities.length > 0 ? model : paper;
  const used = usedBlocks(source.name, top, blocks);
  const hiddenLayers = new Set([...layers.values()].flatMap(({ name, isHidden }) => (isHidden ? name : [])));
  const dxf: Dxf = {
    header,
    hiddenLayers,
    strokes: [],
    labels: [],
    placements: [],
    warnings: omissions(used),
  };

  // Layers' names ignore case, and what a block has on layer 0 goes on the layer of its copy.
  const layerIn = (own: string, outer: string) =>
    own === "0" ? outer : (layers.get(own.toUpperCase())?.name ?? own);

  function place({ entities }: Block, matrix: Matrix, outerLayer: string, isNote: boolean): void {
    for (const { entity, layer: own } of entities) {
      const layer = layerIn(own, outerLayer);
      if (entity.kind === "insert") placeCopies(entity, matrix, layer, isNote || entity.isNote);
      else if (entity.kind === "label") dxf.labels.push({ ...movedLabel(entity, matrix), layer, isNote });
      else {
        const paths = entity.paths.map((path) => moved(path, matrix));
        if (paths.every((path) => path.every(isPlace)))
          dxf.strokes.push({ kind: entity.kind, paths, layer, isNote: isNote || entity.isNote });
      }
    }
  }

  function placeCopies(insert: Insert, outer: Matrix, layer: string, isNote: boolean): void {
    const block = blocks.get(insert.block.toUpperCase());
    if (!block) return;
    for (let copy = 0; copy < insert.columns * insert.rows; copy++) {
      const [firstStroke, firstLabel] = [dxf.strokes.length, dxf.labels.length];
      const matrix = combined(outer, insert.place(copy % insert.columns, Math.floor(copy / insert.columns)));
      place(block, combined(matrix, block.base), layer, isNote);
      const attributes = copy === 0 ? insert.attributes.filter(({ lines }) => lines.length > 0) : [];
      for (const attribute of attributes.filter(({ isHidden }) => !isHidden))
        dxf.labels.push({ ...movedLabel(attribute, outer), layer: layerIn(attribute.layer, layer) });
      if (isNote || !isPlace(matrix[4]) || !isPlace(matrix[5])) continue;
      dxf.placements.push({
        block: plainText(block.name),
        layer,
        x: matrix[4],
        y: matrix[5],
        attributes: attributes.map(({ tag, lines }) => ({ tag, text: lines.join(" ") })),
        strokes: [firstStroke, dxf.strokes.length],
        labels: [firstLabel, dxf.labels.length],
      });
    }
  }

  place(top, UNMOVED, "0", false);
  return dxf;
}

const isPlace = (value: number) => Math.abs(value) < 1e12;
const blockNamed = (name: string): Block => ({
  name,
  base: UNMOVED,
  entities: [],
  isElsewhere: false,
  unknown: [],
});

function readSections(source: Source) {
  const header = new Map<string, number>();
  const layers = new Map<string, { name: string; isHidden: boolean }>();
  const blocks = new Map<string, Block>();
  const [model, paper] = [blockNamed(""), blockNamed("")];
  let [section, block, points, isWhole] = ["", model, 0, false];

  for (const [record, followers] of withFollowers(readRecords(source))) {
    const { type, tags } = record;
    if (type === "SECTION") section = textOf(record, 2).trim().toUpperCase();
    if (type === "ENDSEC") [section, isWhole] = ["", isWhole || section === "ENTITIES"];
    else if (section === "HEADER") {
      tags.forEach(
        ([code, name], at) => code === 9 && header.set(`${name}`.trim(), Number(tags[at + 1]?.[1])),
      );
    } else if (section === "TABLES" && type === "LAYER") {
      const name = plainText(textOf(record, 2));
      const isHidden = numberOf(record, 62) < 0 || (numberOf(record, 70) & 1) !== 0;
      layers.set(name.toUpperCase(), { name, isHidden });
    } else if (type === "BLOCK") {
      block = blockNamed(textOf(record, 2).trim());
      block.base = [1, 0, 0, 1, -numberOf(record, 10), -numberOf(record, 20)];
      block.isElsewhere = (numberOf(record, 70) & 4) !== 0;
      blocks.set(block.name.toUpperCase(), block);
    } else if ((section === "BLOCKS" || section === "ENTITIES") && type !== "SECTION") {
      const owner = section === "BLOCKS" ? block : numberOf(record, 67) === 1 ? paper : model;
      const read = ENTITY_READERS[type];
      if (!read && !UNSEEN.test(type)) owner.unknown.push(type);
      if (!read || numberOf(record, 60) === 1) continue;
      for (const entity of [read(record, followers)].flat()) {
        if (
          entity.kind === "label" ? entity.lines.length > 0 : entity.kind === "insert" || pointsIn(entity) > 1
        )
          owner.entities.push({ layer: layerOf(record), entity });
        points += pointsIn(entity);
      }
      if (points > LIMITS.drawingPoints) throw tooMuch(source.name);
    }
  }
  if (!isWhole)
    throw invalidAt(source.name, "the file ends before its drawing does. Copy it again, or save it again.");
  return { header, layers, blocks, model, paper };
}

function* withFollowers(records: Iterable<DxfRecord>): Generator<[DxfRecord, DxfRecord[]]> {
  let last: [DxfRecord, DxfRecord[]] | undefined;
  for (const record of records) {
    if (record.type === "VERTEX" || record.type === "ATTRIB") last?.[1].push(record);
    else {
      if (last) yield last;
      last = [record, []];
    }
  }
  if (last) yield last;
}

function pointsIn(entity: Entity): number {
  if (entity.kind === "insert") return 0;
  if (entity.kind === "label") return entity.lines.join().length;
  return entity.paths.reduce((points, path) => points + path.length / 2, 0);
}

function tooMuch(file: string) {
  const limits = `${count(LIMITS.drawingShapes, "shape")} or ${count(LIMITS.drawingPoints, "point")}`;
  return invalidAt(
    file,
    `with its blocks in place it has more than ${limits}, which is the limit. Save only the floor plan, without the machines' details.`,
  );
}

/** Counts what the blocks come to before any is placed, since a few lines of a file can ask for billions. */
function usedBlocks(file: string, top: Block, blocks: Map<string, Block>): Block[] {
  const sizes = new Map<Block, { shapes: number; points: number; depth: number }>();
  const tooDeep = () =>
    invalidAt(file, `its blocks nest more than ${LIMITS.blockDepth} deep, which is the limit. Explode some.`);

  function sizeOf(block: Block, around: Block[]) {
    const known = sizes.get(block);
    if (known) return known;
    if (around.includes(block))
      throw invalidAt(file, `the block ${quote(block.name)} holds itself, so it would nest without end.`);
    if (around.length > LIMITS.blockDepth) throw tooDeep();
    const size = { shapes: 0, points: 0, depth: 0 };
    for (const { entity } of block.entities) {
      size.points += pointsIn(entity);
      size.shapes += entity.kind === "insert" ? entity.attributes.length : 1;
      if (entity.kind !== "insert") continue;
      const inner = blocks.get(entity.block.toUpperCase());
      const { shapes = 0, points = 0, depth = 0 } = inner ? sizeOf(inner, [...around, block]) : {};
      size.shapes += entity.columns * entity.rows * (1 + shapes);
      size.points += entity.columns * entity.rows * points;
      size.depth = Math.max(size.depth, depth + 1);
    }
    if (size.depth > LIMITS.blockDepth) throw tooDeep();
    if (size.shapes > LIMITS.drawingShapes || size.points > LIMITS.drawingPoints) throw tooMuch(file);
    sizes.set(block, size);
    return size;
  }

  sizeOf(top, []);
  return [...sizes.keys()];
}

function omissions(used: Block[]): string[] {
  const elsewhere = used.filter(({ isElsewhere, entities }) => isElsewhere && entities.length === 0);
  const types = new Set(used.flatMap(({ unknown }) => unknown));
  const warnings: string[] = [];
  if (elsewhere.length > 0) {
    const names = listOf(elsewhere.map(({ name }) => quote(name)));
    warnings.push(`It refers to other drawings, which are left out: ${names}. Bind them, and save it again.`);
  }
  if (types.delete("IMAGE")) warnings.push("It refers to a picture in another file, which is left out.");
  if (types.size > 0) {
    const names = listOf([...types].map(quote));
    warnings.push(`Objects of the type ${names} can't be shown. If they matter, explode them into lines.`);
  }
  return warnings;
}

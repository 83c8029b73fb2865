import { inflateRawSync } from "node:zlib";
import { utils } from "@e965/xlsx";
import { LIMITS } from "../limits";
import { invalidAt } from "../messages";
import { tooMany } from "./sheet";

const END_OF_DIRECTORY = Buffer.from("504b0506", "hex");
const DEFLATED = 8;
const SIZE_ELSEWHERE = 0xffffffff;

/**
 * Refuses a zipped workbook that unpacks past the limits, before the spreadsheet library, which has no
 * limits, sees it. The sizes that an archive declares can be wrong, so each part is really unpacked.
 * A damaged archive throws a plain error.
 */
export function checkArchive(file: string, zip: Buffer): void {
  const tooLarge = () =>
    invalidAt(
      file,
      `it unpacks to more than ${LIMITS.unpackedBytes / 2 ** 20} MB, which is the limit. Copy the table to a new workbook.`,
    );
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new Error("The archive has no directory.");
  let entry = zip.readUInt32LE(end + 16);
  let room: number = LIMITS.unpackedBytes;
  let cells = 0;

  for (let left = zip.readUInt16LE(end + 8); left > 0; left--) {
    const header = zip.readUInt32LE(entry + 42);
    const declared = zip.readUInt32LE(header + 22);
    if (declared > room && declared !== SIZE_ELSEWHERE) throw tooLarge();
    const data = zip.subarray(header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28));
    const part =
      zip.readUInt16LE(header + 8) === DEFLATED ? inflateWithin(data, room) : data.subarray(0, declared);
    if (part === null || part.length >= room) throw tooLarge();
    room -= part.length;
    cells += impliedCells(part);
    if (cells > LIMITS.fileCells) throw tooMany(file, LIMITS.fileCells, "cells");
    entry += 46 + zip.readUInt16LE(entry + 28) + zip.readUInt16LE(entry + 30) + zip.readUInt16LE(entry + 32);
  }
}

function inflateWithin(data: Buffer, room: number): Buffer | null {
  try {
    return inflateRawSync(data, { maxOutputLength: room });
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

/** A few bytes can stand for many cells: ods repeats rows and cells, and an xlsx link covers a range. */
function impliedCells(part: Buffer): number {
  if (!part.includes("-repeated") && !part.includes("hyperlink")) return 0;
  let rows = 1;
  let cells = 0;
  for (const [tag, kind] of part
    .toString("latin1")
    .matchAll(/<(?:\w+:)?(table-row|table-cell|hyperlink)\b[^<>]*>/g)) {
    const repeats = Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);
    if (kind === "table-row") rows = repeats;
    else if (kind === "table-cell")
      cells += tag.endsWith("/>") && !tag.includes("value") ? 0 : rows * repeats;
    else {
      const { s, e } = utils.decode_range(/\bref=["']([^"']+)/.exec(tag)?.[1] ?? "A1");
      cells += Math.abs((e.r - s.r + 1) * (e.c - s.c + 1));
    }
  }
  return cells;
}

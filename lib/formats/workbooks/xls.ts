import * as XLSX from "@e965/xlsx";
import { memoized } from "@/lib/common/maps";
import type { Cell } from "../sheets/worksheet";
import { type CellSink, isWanted, numbersIn, paint, type Tab, textCell } from "./tab";

/** The sheets of an Excel 97–2003 file. */
export function xlsTabs(bytes: Uint8Array): Tab[] {
  const stream = xlsStream(Buffer.from(bytes));
  const book = XLSX.read(keepValuesOnly(Buffer.from(stream)), {
    type: "buffer",
    dense: true,
    cellNF: true,
    cellFormula: false,
    cellHTML: false,
  });
  const paintSheet = colourReader(stream);
  return book.SheetNames.map((name, at) => ({
    name,
    isHidden: Boolean(book.Workbook?.Sheets?.[at]?.Hidden),
    read(sink) {
      readSheet(book.Sheets[name] ?? {}, sink);
      paintSheet(at, sink);
    },
  }));
}

function readSheet(sheet: XLSX.WorkSheet, sink: CellSink): void {
  const inFormat = memoized((format) => numbersIn(String(format)));
  function toCell(cell: XLSX.CellObject | undefined): Cell {
    if (cell?.t === "e") return cell.w ?? "#ERROR";
    if (cell?.v === undefined) return "";
    if (typeof cell.v !== "number" || !Number.isFinite(cell.v)) return textCell(String(cell.w ?? cell.v));
    return inFormat(cell.z ?? "")(cell.v);
  }

  // forEach passes over the holes in these sparse arrays.
  (sheet as Partial<XLSX.DenseSheet>)["!data"]?.forEach((cells, row) =>
    cells?.forEach((found, column) => {
      const cell = isWanted(sink, row, column) ? toCell(found) : "";
      if (cell !== "") sink.put(row, column, cell);
    }),
  );
  for (const { s, e } of sheet["!merges"] ?? []) sink.patch({ top: s.r, left: s.c, bottom: e.r, right: e.c });
}

const HEADER_FAT_SLOTS = 109;
const ENTRY_SIZE = 128;
const MINI_SECTOR = 64;
const MINI_STREAM_LIMIT = 4096;

/**
 * The workbook inside an xls file, which is a small file system of its own ([MS-CFB]). The spreadsheet
 * library can open that too, but one damaged link sends it round a loop for ever.
 * A damaged or encrypted file throws a plain error.
 */
function xlsStream(file: Buffer): Buffer {
  const size = file.readUInt16LE(30) === 12 ? 4096 : 512;
  const sectors = file.subarray(size);
  const sector = (at: number) => sectors.subarray(at * size, (at + 1) * size);

  const slots = [file.subarray(76, 76 + 4 * HEADER_FAT_SLOTS)];
  const mostSlotSectors = sectors.length / (size * (size / 4 - 1) * (size / 4));
  for (let at = file.readInt32LE(68); at >= 0 && slots.length <= mostSlotSectors + 1;) {
    slots.push(sector(at).subarray(0, size - 4));
    at = sector(at).readInt32LE(size - 4);
  }
  const addresses = Buffer.concat(slots);
  const fat = Buffer.concat(
    Array.from({ length: addresses.length / 4 }, (_, slot) => addresses.readInt32LE(4 * slot))
      .filter((at) => at >= 0)
      .map(sector),
  );
  const stream = (start: number) => follow(start, fat, sectors, size);

  const directory = stream(file.readInt32LE(48));
  const entries = new Map<string, { start: number; length: number }>();
  for (let at = ENTRY_SIZE; at + ENTRY_SIZE <= directory.length; at += ENTRY_SIZE) {
    const name =
      directory
        .toString("utf16le", at, at + 64)
        .split("\0")[0]
        ?.toLowerCase() ?? "";
    // An embedded object can have a workbook of its own, further on.
    if (!entries.has(name))
      entries.set(name, { start: directory.readInt32LE(at + 116), length: directory.readUInt32LE(at + 120) });
  }
  if (entries.has("encryptedpackage")) throw new Error("The workbook is encrypted.");
  const book = entries.get("workbook") ?? entries.get("book");
  if (!book) throw new Error("The file holds no workbook.");

  const data =
    book.length >= MINI_STREAM_LIMIT
      ? stream(book.start)
      : follow(book.start, stream(file.readInt32LE(60)), stream(directory.readInt32LE(116)), MINI_SECTOR);
  // Anything but the opening record would be taken for some other format.
  if (data.length < book.length || data[0] !== 0x09 || (data[1] ?? 0) > 0x08)
    throw new Error("The workbook is damaged.");
  return data.subarray(0, book.length);
}

/** Joins a chain of sectors. `links` holds the number of the sector after each, negative at the end. */
function follow(start: number, links: Buffer, sectors: Buffer, size: number): Buffer {
  const parts: Buffer[] = [];
  for (let at = start; at >= 0; at = links.readInt32LE(4 * at)) {
    if (parts.length * size > sectors.length) throw new Error("A chain of sectors runs in a circle.");
    parts.push(sectors.subarray(at * size, (at + 1) * size));
  }
  return Buffer.concat(parts);
}

/** The record types ([MS-XLS] 2.3) that sheets, cell values and number formats need. */
const NEEDED = {
  begin: 0x809,
  end: 0x0a,
  continuation: 0x3c,
  password: 0x2f,
  codePage: 0x42,
  numberFormat: 0x41e,
  cellFormat: 0xe0,
  sheet: 0x85,
  sharedTexts: 0xfc,
  sharedText: 0xfd,
  text: 0x204,
  richText: 0xd6,
  number: 0x203,
  shortNumber: 0x27e,
  shortNumbers: 0xbd,
  truthOrError: 0x205,
  formula: 0x06,
  formulaText: 0x207,
  mergedCells: 0xe5,
};
const KEPT = new Set(Object.values(NEEDED));
const MEANS_NOTHING = 0xe2;
const FORMULA_LENGTH_AT = 20;
const NO_FORMULA = 0xffff;

const [BLANK, BLANKS] = [0x201, 0xbe];
const ONE_CELL = new Set([
  BLANK,
  NEEDED.sharedText,
  NEEDED.text,
  NEEDED.number,
  NEEDED.shortNumber,
  NEEDED.formula,
]);
const WHITES = [1, 9, 65];
const FORMAT_SIZE = 20;

/** Gives the function that reports a sheet's coloured cells. The library leaves out the colours of blank ones. */
function colourReader(stream: Buffer): (sheet: number, sink: CellSink) => void {
  function walk(from: number, to: number, visit: (type: number, data: Buffer) => void): void {
    for (let at = from; at + 4 <= Math.min(to, stream.length);) {
      const [type, end] = [stream.readUInt16LE(at), at + 4 + stream.readUInt16LE(at + 2)];
      if (type === NEEDED.end) return;
      visit(type, stream.subarray(at + 4, end));
      at = end;
    }
  }
  const starts: number[] = [];
  const colours: (string | undefined)[] = [];
  walk(0, Infinity, (type, data) => {
    if (type === NEEDED.sheet) starts.push(data.readUInt32LE(0));
    if (type !== NEEDED.cellFormat || data.length < FORMAT_SIZE) return;
    const [pattern, colour] = [data.readUInt8(17) >> 2, data.readUInt8(18) & 0x7f];
    colours.push(pattern === 0 || WHITES.includes(colour) ? undefined : String(colour));
  });
  return (sheet, sink) => {
    const start = starts[sheet];
    if (start === undefined || !colours.some(Boolean)) return;
    walk(start, starts[sheet + 1] ?? Infinity, (type, data) => {
      const step = type === BLANKS ? 2 : type === NEEDED.shortNumbers ? 6 : ONE_CELL.has(type) ? Infinity : 0;
      const end = step === Infinity ? data.length : data.length - 2;
      for (let at = 4, column = 0; step > 0 && at + 2 <= end; at += step, column++)
        paint(sink, data.readUInt16LE(0), data.readUInt16LE(2) + column, colours[data.readUInt16LE(at)]);
    });
  };
}

/**
 * Disarms, in place, all of an xls workbook but its values: the library's parsers for formulas, links and
 * drawings can loop for ever on a damaged record. Nothing is cut out, as sheets are found by position.
 */
function keepValuesOnly(stream: Buffer): Buffer {
  for (let at = 0; at + 4 <= stream.length; at += 4 + stream.readUInt16LE(at + 2)) {
    const type = stream.readUInt16LE(at);
    if (type === NEEDED.formula) {
      if (stream.readUInt16LE(at + 2) < FORMULA_LENGTH_AT + 2) throw new Error("A formula is cut short.");
      stream.writeUInt16LE(NO_FORMULA, at + 4 + FORMULA_LENGTH_AT);
    } else if (!KEPT.has(type)) stream.writeUInt16LE(MEANS_NOTHING, at);
  }
  return stream;
}

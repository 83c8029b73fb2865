import iconv from "iconv-lite";
import { invalidAt } from "@/lib/common/errors";
import { quote } from "@/lib/common/wording";
import { chosenEncoding, guessCodePage } from "../../sheets/decode-text";
import type { Source } from "../../source";
import { type Matrix, UNMOVED } from "./curves";

/** A DXF file is a list of tags, each a group code and its value. */
export type Tag = [code: number, value: string | number];

/** The tags from one code 0 to the next: an entity, a row of a table, or the start of a section. */
export interface DxfRecord {
  type: string;
  tags: Tag[];
}

export function numberOf({ tags }: DxfRecord, code: number, otherwise = 0): number {
  return Number(tags.find((tag) => tag[0] === code)?.[1] ?? otherwise);
}

export function textOf({ tags }: DxfRecord, code: number): string {
  return String(tags.find((tag) => tag[0] === code)?.[1] ?? "");
}

const BINARY_MARK = "AutoCAD Binary DXF\r\n\x1a\0";

/** One character for each byte, so that only the few values that are text need decoding. */
function bytesAsText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const mark = buffer.toString("hex", 0, 2);
  if (mark !== "fffe" && mark !== "feff") return buffer.toString("latin1").replace(/^\xef\xbb\xbf/, "");
  return Buffer.from(iconv.decode(buffer, "utf-16")).toString("latin1");
}

/** Told from the first bytes. A DWG counts, so that it gets the message that is meant for it. */
export function isCadFile({ bytes }: Source): boolean {
  const opening = bytesAsText(bytes.subarray(0, 8192));
  const firstSection = /^\s*(999[ \t]*[\r\n]+[^\r\n]*[\r\n]\s*)*0[ \t]*[\r\n]\s*SECTION\s/i;
  return isDwg(opening) || opening.startsWith(BINARY_MARK) || firstSection.test(opening);
}

const isDwg = (opening: string) => /^AC(10\d\d|[12]\.\d\d?)\0/.test(opening);

export function* readRecords(source: Source): Generator<DxfRecord> {
  const file = bytesAsText(source.bytes);
  if (isDwg(file)) {
    throw invalidAt(
      source.name,
      "this is a DWG, which can't be read. Open it in your CAD program, choose Save As, and pick DXF as the type of file. Any version will do.",
    );
  }
  const tags = () => (file.startsWith(BINARY_MARK) ? binaryTags(source, file) : textTags(source, file));
  const encoding = chosenEncoding(source) ?? encodingOf(tags(), file);
  let record: DxfRecord | undefined;
  for (const tag of tags()) {
    const [code, value] = tag;
    if (typeof value === "string" && NOT_ASCII.test(value))
      tag[1] = iconv.decode(Buffer.from(value, "latin1"), encoding);
    if (code !== 0) {
      record?.tags.push(tag);
      continue;
    }
    if (record) yield record;
    record = { type: String(value).trim().toUpperCase(), tags: [] };
    if (record.type === "EOF") return;
  }
  if (record) yield record;
}

const NOT_ASCII = /[\x80-\xff]/;
const TEXT_CODES = [1, 2, 3, 8];

/** The text itself comes first: many programs write UTF-8 under a header that names a code page. */
function encodingOf(tags: Iterable<Tag>, file: string): string {
  if (!NOT_ASCII.test(file)) return "utf-8";
  const samples: string[] = [];
  for (const [code, value] of tags) {
    if (code === 0 && value === "EOF") break;
    if (TEXT_CODES.includes(code) && NOT_ASCII.test(String(value)) && samples.push(String(value)) > 200)
      break;
  }
  const sample = Buffer.from(samples.join("\n"), "latin1");
  const tally = (pattern: RegExp) => sample.toString("utf8").match(pattern)?.length ?? 0;
  // A long text is cut into several tags, sometimes inside a character.
  if (tally(/[\u0080-\ufffc]/g) >= 10 * tally(/\ufffd/g)) return "utf-8";
  const stated = `cp${/\$DWGCODEPAGE[^]{1,12}?(?:ANSI_|DOS)(\d+)/i.exec(file)?.[1]}`;
  return iconv.encodingExists(stated) ? stated : guessCodePage(sample);
}

type NumberKind = "double" | "int16" | "int32" | "int64" | "flag";

// prettier-ignore
const NUMBER_CODES: Record<NumberKind, [first: number, last: number][]> = {
  double: [[10, 59], [110, 149], [210, 239], [460, 469], [1010, 1059]],
  int16: [[60, 79], [170, 179], [270, 289], [370, 389], [400, 409], [1060, 1070]],
  int32: [[90, 99], [420, 429], [440, 459], [1071, 1071]],
  int64: [[160, 169]],
  flag: [[290, 299]],
};
const KIND_OF_CODE = Array.from({ length: 1072 }, (_, code) =>
  (Object.keys(NUMBER_CODES) as NumberKind[]).find((kind) =>
    NUMBER_CODES[kind].some(([first, last]) => first <= code && code <= last),
  ),
);

function* textTags({ name }: Source, file: string): Generator<Tag> {
  const lineEnd = file.includes("\n") ? "\n" : "\r";
  let [at, line] = [0, 0];
  function nextLine(): string {
    const start = at;
    const found = file.indexOf(lineEnd, at);
    let end = found < 0 ? file.length : found;
    at = end + 1;
    line++;
    while (end > start && file[end - 1] === "\r") end--;
    return file.slice(start, end);
  }

  while (at < file.length) {
    const written = nextLine().trim();
    if (written === "" || written === "\x1a") continue;
    const code = Number(written);
    if (!Number.isInteger(code)) {
      const cause = `${quote(written)} stands where a DXF has a group code, so the file is damaged. Save it again from your CAD program.`;
      throw invalidAt(`${name}, line ${line}`, cause);
    }
    const value = nextLine();
    // Some programs write the decimal comma of the computer that they run on.
    yield [code, KIND_OF_CODE[code] ? Number(value) || Number(value.replace(",", ".")) : value];
  }
}

const BYTES_OF: Record<NumberKind, number> = { double: 8, int16: 2, int32: 4, int64: 8, flag: 1 };

function* binaryTags({ bytes }: Source, file: string): Generator<Tag> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let at = BINARY_MARK.length;
  // Up to Release 12 a code is one byte, or 255 and two more.
  const hasShortCodes = /[A-Za-z]/.test(file.charAt(at + 1)) || file.startsWith("\xff\xe7\x03", at);
  while (at + 3 <= bytes.length) {
    const isShort = hasShortCodes && bytes[at] !== 255;
    if (hasShortCodes && !isShort) at++;
    const code = isShort ? view.getUint8(at) : view.getUint16(at, true);
    at += isShort ? 1 : 2;
    const kind = KIND_OF_CODE[code];
    if (kind) {
      if (at + BYTES_OF[kind] > bytes.length) return;
      if (kind === "double") yield [code, view.getFloat64(at, true)];
      else if (kind === "int16") yield [code, view.getInt16(at, true)];
      else yield [code, kind === "flag" ? view.getUint8(at) : view.getInt32(at, true)];
      at += BYTES_OF[kind];
    } else if ((code >= 310 && code <= 319) || code === 1004) {
      at += 1 + (bytes[at] ?? 0);
    } else {
      const end = file.indexOf("\0", at);
      if (end < 0) return;
      yield [code, file.slice(at, end)];
      at = end + 1;
    }
  }
}

export const pointOf = (record: DxfRecord, code: number) => [
  numberOf(record, code),
  numberOf(record, code + 10),
];
export const has = ({ tags }: DxfRecord, wanted: number) => tags.some(([code]) => code === wanted);
/** Flat entities have axes of their own, which follow from their normal. Mirroring in CAD often turns that over. */
export function ownAxes(record: DxfRecord): Matrix {
  const [x, y, z] = [numberOf(record, 210), numberOf(record, 220), numberOf(record, 230, 1)];
  if (x === 0 && y === 0 && z >= 0) return UNMOVED;
  const unit = (...vector: number[]) => vector.map((value) => value / Math.hypot(...vector));
  const [nx = 0, ny = 0, nz = 1] = unit(x, y, z);
  const isUpright = Math.abs(nx) < 1 / 64 && Math.abs(ny) < 1 / 64;
  const [ax = 1, ay = 0, az = 0] = isUpright ? unit(nz, 0, -nx) : unit(-ny, nx, 0);
  const elevation = numberOf(record, 38, numberOf(record, 30));
  return [ax, ay, ny * az - nz * ay, nz * ax - nx * az, nx * elevation, ny * elevation];
}

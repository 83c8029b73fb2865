const END_OF_DIRECTORY = Buffer.from("504b0506", "hex");
const ENTRY = 0x02014b50;
const DEFLATED = 8;
const ZIP64_FIELD = 1;
const GIVEN_ELSEWHERE = 0xffffffff;

export interface ZipEntry {
  data: Uint8Array;
  isDeflated: boolean;
  /** Of the unpacked part, as the archive declares them. */
  size: number;
  checksum: number;
}

/** The parts of a zip archive, still packed, by their paths in lower case. Damage throws a plain error. */
export function zipDirectory(bytes: Uint8Array): Map<string, ZipEntry> {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new Error("The archive has no directory.");
  const longAt = (at: number) => Number(zip.readBigUInt64LE(at));
  const start = zip.readUInt32LE(end + 16);
  const entries = new Map<string, ZipEntry>();

  let at = start === GIVEN_ELSEWHERE ? longAt(longAt(end - 12) + 48) : start;
  while (zip.readUInt32LE(at) === ENTRY) {
    const extra = at + 46 + zip.readUInt16LE(at + 28);
    const comment = extra + zip.readUInt16LE(at + 30);
    // Programs that write a workbook as a stream use the long form of a size, however small it is.
    let field = extra;
    while (field < comment && zip.readUInt16LE(field) !== ZIP64_FIELD)
      field += 4 + zip.readUInt16LE(field + 2);
    let longs = 0;
    const [size = 0, packed = 0, header = 0] = [24, 20, 42].map((offset) => {
      const value = zip.readUInt32LE(at + offset);
      return value === GIVEN_ELSEWHERE ? longAt(field + 4 + 8 * longs++) : value;
    });
    const data = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const path = zip.toString("utf8", at + 46, extra).replaceAll("\\", "/");
    entries.set(path.toLowerCase(), {
      data: bytes.subarray(data, data + packed),
      isDeflated: zip.readUInt16LE(at + 10) === DEFLATED,
      size,
      checksum: zip.readUInt32LE(at + 16),
    });
    at = comment + zip.readUInt16LE(at + 32);
  }
  return entries;
}

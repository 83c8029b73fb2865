const HEADER_FAT_SLOTS = 109;
const ENTRY_SIZE = 128;
const MINI_SECTOR = 64;
const MINI_STREAM_LIMIT = 4096;

/**
 * The workbook inside an xls file, which is a small file system of its own ([MS-CFB]). The spreadsheet
 * library can open that too, but one damaged link sends it round a loop for ever.
 * A damaged or encrypted file throws a plain error.
 */
export function xlsStream(file: Buffer): Buffer {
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

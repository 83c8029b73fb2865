import { createHash, randomUUID } from "node:crypto";
import { createWriteStream, rmSync } from "node:fs";
import { open, rename } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { constants, createGzip } from "node:zlib";
import type { Header, Part, Section } from "./format";

/** The file appears whole or not at all, and only its owner can read it. */
export async function writeBackupFile(
  file: string,
  header: Header,
  parts: AsyncIterable<Part> | Iterable<Part>,
): Promise<void> {
  const draft = `${file}.${randomUUID().slice(0, 8)}.part`;
  const discard = () => rmSync(draft, { force: true });
  const handle = await open(draft, "wx", 0o600);
  // Ctrl-C doesn't wait for us.
  process.once("exit", discard);
  try {
    await pipeline(
      withChecksum(linesOf(header, parts)),
      // Attachments are compressed already, and trying harder takes several times as long.
      createGzip({ level: constants.Z_BEST_SPEED, chunkSize: 256 * 1024 }),
      createWriteStream(draft, { fd: handle, flush: true }),
    );
    await rename(draft, file);
    await flushFolder(dirname(file));
  } finally {
    process.off("exit", discard);
    discard();
  }
}

const line = (value: unknown) => `${JSON.stringify(value)}\n`;

async function* linesOf(header: Header, parts: AsyncIterable<Part> | Iterable<Part>) {
  yield line(header);
  let current: Section | undefined;
  for await (const { section, rows } of parts) {
    if (section !== current) yield line((current = section));
    yield rows.map(line).join("");
  }
}

async function* withChecksum(texts: AsyncIterable<string>) {
  const hash = createHash("sha256");
  for await (const text of texts) {
    const bytes = Buffer.from(text);
    hash.update(bytes);
    yield bytes;
  }
  yield line({ sha256: hash.digest("hex") });
}

/** Makes the new name outlast a power cut, on systems that can. */
async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => null);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

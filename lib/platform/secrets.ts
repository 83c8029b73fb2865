import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { link, readFile, rename, rm, writeFile } from "node:fs/promises";

/** The secret kept in a file that only its owner can read, made on first use. */
export async function keptSecret(file: string): Promise<string> {
  if (!existsSync(file)) {
    const draft = `${file}.${process.pid}`;
    await writeFile(draft, `${randomBytes(32).toString("hex")}\n`, { mode: 0o600, flush: true });
    // A link appears whole and never replaces, so two starts at once agree on one secret.
    await link(draft, file).catch(async () => {
      // Some file systems have no links.
      if (!existsSync(file)) await rename(draft, file);
    });
    await rm(draft, { force: true });
  }
  return (await readFile(file, "utf8")).trim();
}

import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { copyFile, link, readFile, rename, rm, writeFile } from "node:fs/promises";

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

/** A different secret that was there is kept beside it, since it may be all that is left of some other install's key. */
export async function replaceSecret(file: string, secret: string): Promise<void> {
  if (existsSync(file)) {
    if ((await keptSecret(file)) === secret) return;
    await copyFile(file, `${file}.replaced-${Date.now()}`);
  }
  const draft = `${file}.${process.pid}`;
  await writeFile(draft, `${secret}\n`, { mode: 0o600, flush: true });
  await rename(draft, file);
}

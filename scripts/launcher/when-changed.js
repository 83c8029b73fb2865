import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./run.js";
import { withLock } from "./with-lock.js";

/** Makes the output folder, unless it was made from inputs with the same content. Paths start at the checkout. */
export async function whenChanged({ name, inputs, output }, make) {
  // The stamp lives in the output, so that deleting one deletes the other.
  const stamp = join(root, output, ".made-from");
  const isMadeFrom = (hash) => existsSync(stamp) && readFileSync(stamp, "utf8") === hash;
  if (isMadeFrom(hashOf(inputs))) return;

  await withLock(name, async () => {
    const hash = hashOf(inputs);
    if (isMadeFrom(hash)) return;
    rmSync(stamp, { force: true });
    await make();
    writeFileSync(stamp, hash);
  });
}

function hashOf(inputs) {
  const hash = createHash("sha256");
  const add = (path) => {
    const file = join(root, path);
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats || basename(path).startsWith(".")) return;
    if (stats.isFile()) hash.update(`${path}\0${stats.size}\0`).update(readFileSync(file));
    else for (const entry of readdirSync(file).sort()) add(`${path}/${entry}`);
  };
  inputs.forEach(add);
  return hash.digest("hex");
}

import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { root, say } from "./run.js";

const BEAT_MS = 2000;
const SILENCE_MS = 60_000;

/** Does the work while no other launcher does. Each signs first and looks second, so two never both get in. */
export async function withLock(name, work) {
  const claims = join(root, "dist", "claims", name);
  const own = join(claims, String(process.pid));
  const sign = () => writeFileSync(own, "");
  mkdirSync(claims, { recursive: true });

  for (let tries = 1; ; tries++) {
    sign();
    if (!readdirSync(claims).some((pid) => Number(pid) !== process.pid && isHeld(claims, pid))) break;
    rmSync(own, { force: true });
    if (tries === 5) say(`Waiting for another run to finish with the ${name}`);
    await sleep(100 + Math.random() * 300);
  }
  const beat = setInterval(sign, BEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(beat);
    rmSync(own, { force: true });
  }
}

/** A killed launcher's id may pass to another program, so a claim also has to be kept fresh. */
function isHeld(claims, pid) {
  try {
    if (Date.now() - statSync(join(claims, pid)).mtimeMs > SILENCE_MS) return false;
    return process.kill(Number(pid), 0);
  } catch (error) {
    return error.code === "EPERM";
  }
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, lstatSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort } from "@/lib/platform/postgres/address";
import { childrenCpuMs, RELEASE, report, shown, timed } from "./parts/figures";
import { cloneAt, git, ownEnvironment } from "./parts/release";

export default async function () {
  console.log("`npm start` in a fresh clone of the last commit, with an empty npm cache");
  const now = await firstStart("HEAD");
  const before = await firstStart(RELEASE);
  const both = (figure, unit) =>
    `${shown(now[figure])} ${unit}, against ${shown(before[figure])} at ${RELEASE}`;
  const aim = (figure) => ["two thirds", now[figure] <= (2 / 3) * before[figure]];
  report("Until it serves", both("seconds", "s"), ...aim("seconds"));
  report("Processor time", both("cpuSeconds", "s"));
  report("Packages on disk", both("megabytes", "MB"), ...aim("megabytes"));
  report("Left untracked", now.untracked || "nothing", "nothing", !now.untracked);
}

async function firstStart(commit) {
  const scratch = mkdtempSync(join(tmpdir(), "layout-jury-first-start-"));
  // Under root, Postgres runs as another user.
  chmodSync(scratch, 0o755);
  const cwd = join(scratch, "clone");
  try {
    cloneAt(commit, cwd);
    const own = {
      PORT: String(await freePort()),
      DATA_DIR: join(scratch, "data"),
      npm_config_cache: join(scratch, "npm"),
    };

    const cpuBefore = childrenCpuMs();
    const npm = spawn("npm", ["start"], { cwd, env: { ...ownEnvironment(), ...own } });
    const ended = once(npm, "close");
    const ms = await timed(() => serving(npm));
    npm.kill();
    await ended;

    const files = readdirSync(join(cwd, "node_modules"), { recursive: true, withFileTypes: true });
    const blocks = files.reduce(
      (sum, { parentPath, name }) => sum + lstatSync(join(parentPath, name)).blocks,
      0,
    );
    return {
      seconds: ms / 1000,
      cpuSeconds: (childrenCpuMs() - cpuBefore) / 1000,
      megabytes: (512 * blocks) / 1e6,
      // Unlike `git status`, this shows empty folders.
      untracked: git("-C", cwd, "clean", "--dry-run", "-d").replaceAll("Would remove ", ""),
    };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function serving(npm) {
  return new Promise((resolve, reject) => {
    let output = "";
    for (const stream of [npm.stdout, npm.stderr])
      stream.on("data", (text) => (output += text).includes("Press Ctrl-C") && resolve());
    npm.once("close", () => reject(new Error(`It didn't start:\n${output}`)));
  });
}

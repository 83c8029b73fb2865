import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { RELEASE } from "./figures";

export const git = (...args) => execFileSync("git", args, { encoding: "utf8" }).trim();

export function cloneAt(commit: string, folder: string): void {
  git("clone", "--quiet", "--no-checkout", ".", folder);
  git("-C", folder, "checkout", "--quiet", "--detach", git("rev-parse", commit));
}

/** `npm run` hands this checkout's settings down, and the developer's own servers stay out of it. */
export const ownEnvironment = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|(DATABASE|SMTP)_URL$|CI$)/.test(name)),
  );

/** Runs among the release's own benchmarks, whose code makes what its database holds. */
const serving = (sizes) => `
  import { once } from "node:events";
  import { largeProject } from "../support/large-project";
  import { onStage } from "./parts/stage";
  export default () => onStage(async ({ app }) => {
    const projects = [];
    for (const size of ${JSON.stringify(sizes)}) projects.push(await largeProject(size));
    console.log(JSON.stringify({ url: app.url, pid: app.pid, projects }));
    await once(process.stdin.resume(), "end");
  });`;

/**
 * The first release's server, with a `largeProject` of each size. Installing and building it takes minutes,
 * which are spared the next time if RELEASE_CHECKOUT names a clone at that commit.
 */
export async function startRelease(sizes, atEnd) {
  const kept = process.env.RELEASE_CHECKOUT;
  const cwd = kept ?? mkdtempSync(join(tmpdir(), "layout-jury-release-"));
  const program = join(cwd, "tests/bench/serving.bench.ts");
  atEnd(() => rmSync(kept ? program : cwd, { recursive: true, force: true }));
  if (!kept) {
    // Under root, Postgres runs as another user.
    chmodSync(cwd, 0o755);
    cloneAt(RELEASE, cwd);
  }
  if (git("-C", cwd, "rev-parse", "HEAD") !== git("rev-parse", RELEASE))
    throw new Error(`${cwd} is not at ${RELEASE}`);
  writeFileSync(program, serving(sizes));

  const options = { cwd, env: ownEnvironment(), stdio: ["pipe", "pipe", "inherit"] };
  const child = spawn(process.execPath, ["scripts/bench.js", "serving"], options);
  const ended = once(child, "close");
  atEnd(() => child.stdin.end() && ended);
  for await (const line of createInterface(child.stdout)) if (line.startsWith("{")) return JSON.parse(line);
  throw new Error(`${RELEASE} didn't start`);
}

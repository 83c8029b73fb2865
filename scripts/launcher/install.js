import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { mustRun, root, say } from "./run.js";
import { withLock } from "./with-lock.js";

/** npm's own note of what it installed, written last. */
const INSTALLED = join(root, "node_modules", ".package-lock.json");

// The build needs the development packages whatever NODE_ENV says. No package needs its install script,
// and Prisma's would download an engine.
const FLAGS = ["--include=dev", "--include=optional", "--ignore-scripts", "--no-audit"];
// Within another npm command, such as a global install from git, that command's options are inherited.
const HERE = ["--global=false", "--location=project", "--dry-run=false"];

export async function install() {
  if (isInstalled()) return;
  await withLock("packages", async () => {
    if (isInstalled()) return;
    say("Installing packages (the first time takes a minute or so)");
    const args = [...(existsSync(INSTALLED) ? ["install", "--no-save"] : ["ci"]), ...FLAGS, ...HERE];
    await mustRun("install the packages", "npm", args, { shell: process.platform === "win32" });
  });
}

function isInstalled() {
  if (!existsSync(INSTALLED)) return false;
  const packagesIn = (file) => JSON.parse(readFileSync(file, "utf8")).packages;
  const installed = packagesIn(INSTALLED);
  return Object.entries(packagesIn(join(root, "package-lock.json"))).every(([path, wanted]) =>
    // Optional packages are mostly other systems' binaries.
    installed[path] ? installed[path].version === wanted.version : path === "" || wanted.optional,
  );
}

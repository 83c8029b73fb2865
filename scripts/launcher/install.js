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

/** With `tools`, also the workspace `scripts/tools`: what only the tests and checks need. */
export async function install({ tools }) {
  if (isInstalled(tools)) return;
  await withLock("packages", async () => {
    if (isInstalled(tools)) return;
    say("Installing packages (the first time takes a minute or so)");
    const args = [...(existsSync(INSTALLED) ? ["install", "--no-save"] : ["ci"]), ...FLAGS, ...HERE];
    // Next names Playwright as a peer, and Prisma's client its command.
    if (!tools) args.push("--workspaces=false", "--legacy-peer-deps");
    await mustRun("install the packages", "npm", args, { shell: process.platform === "win32" });
  });
}

function isInstalled(tools) {
  if (!existsSync(INSTALLED)) return false;
  const packagesIn = (file) => JSON.parse(readFileSync(file, "utf8")).packages;
  const installed = packagesIn(INSTALLED);
  const { "": own, ...locked } = packagesIn(join(root, "package-lock.json"));
  const named = Object.keys({ ...own.dependencies, ...own.devDependencies }).map(
    (name) => `node_modules/${name}`,
  );
  // Optional packages are mostly other systems' binaries.
  const isNeeded = (path) => (tools ? !locked[path].optional : named.includes(path));
  return Object.entries(locked).every(([path, { version }]) =>
    installed[path] ? installed[path].version === version : !isNeeded(path),
  );
}

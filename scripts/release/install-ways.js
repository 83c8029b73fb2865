import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { mustRun, root } from "../launcher/run.js";

/** The last commit, since git doesn't see the working files. */
const GIT_URL = `git+${pathToFileURL(root).href.replace(/\/$/, "")}`;

/** Each installs into a new folder, and returns the command's path. */
export const WAYS = {
  // As on a server that lets no package run a script.
  "tarball-global": async (folder) => globally(folder, await tarball(dirname(folder)), "--ignore-scripts"),
  "tarball-dependency": async (folder) => asDependency(folder, await tarball(dirname(folder))),
  "git-global": (folder) => globally(folder, GIT_URL),
  "git-dependency": (folder) => asDependency(folder, GIT_URL),
};

async function tarball(folder) {
  const find = () => readdirSync(folder).find((name) => name.endsWith(".tgz"));
  if (!find()) await mustRun("pack", "npm", ["pack", "--pack-destination", folder]);
  return join(folder, find());
}

async function globally(folder, ...args) {
  mkdirSync(join(folder, "lib"), { recursive: true });
  await install(folder, ["--global", "--prefix", folder, ...args]);
  return join(folder, "bin", "layout-jury");
}

async function asDependency(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}\n");
  await install(folder, [source]);
  return join(folder, "node_modules", ".bin", "layout-jury");
}

function install(cwd, args) {
  // `npm run` hands this checkout's settings down, and a user has none of them.
  const inherited = Object.keys(process.env).filter((name) => name.startsWith("npm_"));
  const env = Object.fromEntries(inherited.map((name) => [name, undefined]));
  return mustRun("install", "npm", ["install", "--prefer-offline", "--no-audit", ...args], { cwd, env });
}

import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundleOptions, PROGRAM } from "../launcher/bundle.js";
import { root, say } from "../launcher/run.js";
import { buildPages, prepare } from "../launcher/steps.js";
import { copyPages } from "./copy-pages.js";

const RELEASE = join(root, "dist", "release");

// `overrides` don't reach whoever installs the package, so it brings the two packages that need one. next-auth is
// compiled in. The PDF reader loads files of its own, so it is copied to where it finds our canvas and no other.
const PDF_READER = [
  "package.json",
  "LICENSE",
  "legacy/build/pdf.mjs",
  "legacy/build/pdf.worker.mjs",
  "cmaps",
  "iccs",
  "standard_fonts",
  "wasm",
].map((path) => `node_modules/pdfjs-dist/${path}`);

// next-auth is CommonJS, and requires Node's own modules.
const REQUIRE = `import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);`;

/** Makes `dist/release`: all that an installed package runs, with nothing left to build or download. */
export async function buildRelease() {
  await prepare();
  await buildPages();
  say("Putting the release together");
  rmSync(RELEASE, { recursive: true, force: true });

  const { version, dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const { build } = await import("esbuild");
  await build({
    ...bundleOptions({ ...PROGRAM, "next.config": "next.config.js" }, RELEASE),
    packages: "bundle",
    external: [...Object.keys(dependencies), "pdfjs-dist"],
    banner: { js: REQUIRE },
    sourcemap: false,
  });
  for (const path of ["public", "prisma/migrations", ...PDF_READER])
    cpSync(join(root, path), join(RELEASE, path), { recursive: true });
  copyPages(root, RELEASE);
  // The program takes the nearest package.json for its root.
  writeFileSync(join(RELEASE, "package.json"), `${JSON.stringify({ type: "module", version })}\n`);
}

import { rmSync } from "node:fs";
import { join } from "node:path";
import { fail, root, say } from "./run.js";
import { whenChanged } from "./when-changed.js";

/** The server finds its worker threads' program beside its own, as `thread.js`. */
export const PROGRAM = { main: "lib/cli/main.ts", thread: "lib/cli/thread.ts" };

export function bundleOptions(entryPoints, output) {
  return {
    absWorkingDir: root,
    entryPoints,
    outdir: output,
    bundle: true,
    // Without chunks, every command would load the packages of all of them.
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    sourcemap: true,
    logLevel: "error",
  };
}

/** Compiles a TypeScript program into `dist/NAME`, and returns the file to import. */
export async function bundle({ name, entries, inputs }) {
  const output = `dist/${name}`;
  await whenChanged({ name, inputs, output }, async () => {
    say(`Building the ${name}`);
    const { build } = await import("esbuild");
    rmSync(join(root, output), { recursive: true, force: true });
    await build(bundleOptions(entries, output)).catch((error) =>
      // esbuild has already printed its own errors.
      fail(error.errors ? `Couldn't build the ${name}.` : error.message),
    );
  });
  return join(root, output, "main.js");
}

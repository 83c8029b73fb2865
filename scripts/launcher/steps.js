import { rmdir } from "node:fs/promises";
import { join } from "node:path";
import { bundle, PROGRAM } from "./bundle.js";
import { install } from "./install.js";
import { generateClient, isClientCurrent } from "./prisma-client.js";
import { mustRun, root, say } from "./run.js";
import { whenChanged } from "./when-changed.js";

const TOOLS = ["package-lock.json", "tsconfig.json", "scripts/launcher"];
const SOURCE = [...TOOLS, "lib", "examples"];

/** What every command needs: the packages, and a database client that fits the schema. */
export async function prepare({ tools = false } = {}) {
  tools ||= !isClientCurrent();
  await install({ tools });
  if (tools) await generateClient();
}

export function buildPages() {
  const inputs = [...SOURCE, "app", "components", "public", "next.config.js", "postcss.config.js"];
  return whenChanged({ name: "pages", inputs, output: ".next" }, async () => {
    say("Building the pages (half a minute or so, and only after a change)");
    const env = { NODE_ENV: "production" };
    await mustRun("build the pages", process.execPath, ["node_modules/next/dist/bin/next", "build"], { env });
    // In a container, Next leaves this folder behind, empty.
    await rmdir(join(root, "cache")).catch(() => {});
  });
}

export function buildCommands() {
  return bundle({ name: "commands", entries: PROGRAM, inputs: SOURCE });
}

export function buildSchemaTools() {
  return bundle({
    name: "schema-tools",
    entries: { main: "scripts/schema/main.js" },
    inputs: [...SOURCE, "scripts/schema"],
  });
}

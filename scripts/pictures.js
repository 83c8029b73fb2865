// The browser test that follows the tutorial saves the manual's pictures on its way.
import { join } from "node:path";
import { root } from "./launcher/run.js";

process.env.PICTURES = join(root, "docs", "images");
process.argv.splice(2, Infinity, "e2e/l-hall.spec.ts");
await import("./test.js");

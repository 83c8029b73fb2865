import { importBuilt } from "./launcher/import-built.js";
import { buildSchemaTools, prepare } from "./launcher/steps.js";

await prepare();
await importBuilt(await buildSchemaTools());

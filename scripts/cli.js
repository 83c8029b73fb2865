import { launch } from "./launcher/launch.js";

// npm runs scripts in the package's folder, but the user named files from where they stood.
process.chdir(process.env.INIT_CWD ?? ".");
await launch();

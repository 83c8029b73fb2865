import { buildRelease } from "./release/build-release.js";
import { removeStrayLink } from "./release/remove-stray-link.js";

// npm's `prepare` script, the only one that it runs both for `npm pack` and for an install from git. It also runs
// after a plain `npm install`, which needs no release. Only packing names the folder that is being packed.
const packing = ![undefined, "null"].includes(process.env.npm_package_resolved);

if (packing) await buildRelease();
else removeStrayLink();

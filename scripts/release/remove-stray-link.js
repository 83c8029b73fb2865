import { lstatSync, mkdirSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "../launcher/run.js";

/**
 * `npm install --global GIT_URL` runs `npm install` in a temporary clone. That inherits --global, and so puts a link
 * to the clone where the package should go, which dangles once the clone is deleted.
 *
 * It also deletes whatever npm had unpacked there. `bundleDependencies` in package.json is what makes npm finish
 * with this package before it unpacks any other.
 */
export function removeStrayLink() {
  const { _PACOTE_NO_PREPARE_: fromGit, npm_config_global_prefix: prefix } = process.env;
  if (!fromGit || !prefix) return;
  const place = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "layout-jury");
  if (!lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (realpathSync(place) !== realpathSync(root)) return;
  rmSync(place);
  mkdirSync(place);
}

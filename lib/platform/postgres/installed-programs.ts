import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import { promisify } from "node:util";
import { invalidSetting, readPostgresBin } from "../config";

/** A cluster opens only under the major version that made it, so this is part of the data folder's format. */
export const MAJOR_VERSION = 18;

const DEBIAN_FOLDER = `/usr/lib/postgresql/${MAJOR_VERSION}/bin`;
const TIMEOUT_MS = 30_000;

/** Who is to run the programs, and with which variables. */
interface Runner {
  uid?: number;
  gid?: number;
  env: NodeJS.ProcessEnv;
}

/** The folder of an installed Postgres that can serve, or null for the npm package's. A wrong setting is refused. */
export async function installedPrograms(runner: Runner): Promise<string | null> {
  const setting = readPostgresBin();
  if (setting === "packaged") return null;
  if (setting !== null) {
    const fault = await faultOf(setting, runner);
    if (fault) throw invalidSetting("POSTGRES_BIN", `names ${setting}, ${fault}.`);
    return setting;
  }
  const onPath = (runner.env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  for (const folder of [DEBIAN_FOLDER, ...onPath]) {
    if ((await faultOf(folder, runner)) === null) return folder;
  }
  return null;
}

async function faultOf(folder: string, runner: Runner): Promise<string | null> {
  const needed =
    process.platform === "win32" ? ["postgres.exe", "initdb.exe", "pg_ctl.exe"] : ["postgres", "initdb"];
  const missing = needed.find((name) => !existsSync(join(folder, name)));
  if (missing) return `which has no program named ${missing}`;
  try {
    const { stdout } = await promisify(execFile)(join(folder, "postgres"), ["--version"], {
      ...runner,
      cwd: folder,
      timeout: TIMEOUT_MS,
      windowsHide: true,
    });
    // With the dot, since a beta's clusters differ from the release's.
    if (stdout.includes(`(PostgreSQL) ${MAJOR_VERSION}.`)) return null;
    return `which holds "${stdout.trim()}". The data folder needs version ${MAJOR_VERSION}`;
  } catch (error) {
    const who = runner.uid === undefined ? "this user" : `user ${runner.uid}, who runs Postgres for root,`;
    const { code, message } = error as NodeJS.ErrnoException;
    return `where ${who} can't run postgres. ${whyItFailed(code, message.trim()).replace(/\.$/, "")}`;
  }
}

/** Windows's statuses for a library that is missing, too old, or made for another processor. */
const UNLOADABLE = [0xc0000135, 0xc0000139, 0xc000007b];

/** The end of a message about one of Postgres's programs. `paths` are the folders that it was to work with. */
export function whyItFailed(code: unknown, output: string, paths: string[] = []): string {
  if (typeof code === "number" && UNLOADABLE.includes(code >>> 0)) {
    return "Windows lacks a library that it needs. Install Microsoft's Visual C++ runtime, from https://aka.ms/vs/17/release/vc_redist.x64.exe, and start again.";
  }
  const said = output ? `It said:\n${output}` : `It said nothing, and ended with the code ${String(code)}.`;
  // Postgres sees a path in the system's code page, which has some alphabets and not others.
  const foreign = process.platform === "win32" && paths.find((path) => /[^ -~]/.test(path));
  return foreign
    ? `${said}\nIt may not know every letter in ${foreign}. Try a folder with a plain name, such as C:\\layout-jury.`
    : said;
}

import { type ChildProcess, spawn } from "node:child_process";
import { closeSync, existsSync, openSync, statSync } from "node:fs";
import { chmod, lchown, readdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { log } from "../log";
import { installedPrograms, whyItFailed } from "./installed-programs";
import { packagedPrograms } from "./packaged-programs";

const NOBODY = process.platform === "darwin" ? { uid: -2, gid: -2 } : { uid: 65534, gid: 65534 };
const KEPT_VARIABLES = ["PATH", "SystemRoot", "ComSpec", "TEMP", "TMP"];
const KEPT_OUTPUT = 2000;
const LAST_WORDS_MS = 1000;

interface Run {
  pid: number | undefined;
  /** Settles with the exit code, which is null after a signal or a failure to start. */
  ended: Promise<number | null>;
  hasEnded: () => boolean;
  /** Why it ended, for a message. */
  failure: () => Promise<string>;
}

export interface Programs {
  run(program: "initdb" | "postgres" | "pg_ctl", args: string[]): Run;
  /** How the programs must name an entry of the folder. */
  pathTo(name: string): string;
  /** Makes an entry of the folder, and all that it holds, belong to the programs' user. */
  handOver(name: string): Promise<void>;
}

/** Postgres's programs, set up to work in a folder. They refuse to run as root, so root lends them another user. */
export async function programsFor(folder: string): Promise<Programs> {
  const asRoot = process.getuid?.() === 0;
  const user = asRoot ? userFor(join(folder, "cluster")) : undefined;
  const bin =
    (await installedPrograms({ ...user, env: plainEnvironment() })) ??
    join(await packagedPrograms(asRoot, join(folder, "programs")), "bin");
  log.debug({ binaries: bin }, "Chose Postgres's programs");
  // That user can't walk down through a private folder such as root's home. Linux lets it start from one we open.
  const throughHandle = asRoot && existsSync("/proc/self/fd");
  if (asRoot) await chmod(folder, 0o711);
  if (asRoot && !throughHandle) await chmod(dirname(folder), statSync(dirname(folder)).mode | 0o001);

  return {
    pathTo: (name) => join(throughHandle ? "/proc/self/fd/3" : folder, name),

    async handOver(name) {
      const path = join(folder, name);
      if (!user) return;
      const stats = statSync(path);
      if (stats.uid === user.uid) return;
      const within = stats.isDirectory() ? await readdir(path, { recursive: true }) : [];
      for (const entry of [...within, ""]) await lchown(join(path, entry), user.uid >>> 0, user.gid >>> 0);
    },

    run(program, args) {
      const handles = throughHandle ? [openSync(folder, "r")] : [];
      const child = spawn(join(bin, program), args, {
        ...user,
        cwd: bin,
        env: plainEnvironment(),
        stdio: ["ignore", "pipe", "pipe", ...handles],
        // Ctrl-C must reach only the app, which stops Postgres last. On Windows a hidden console of its own sees to
        // that. Detached, it would have none, and each of its processes would open a window.
        detached: process.platform !== "win32",
        windowsHide: true,
      });
      handles.forEach((handle) => closeSync(handle));
      return follow(child, [bin, folder]);
    },
  };
}

/** A cluster that an ordinary user made stays theirs. */
function userFor(cluster: string): { uid: number; gid: number } {
  const owner = statSync(cluster, { throwIfNoEntry: false });
  return owner && owner.uid !== 0 ? { uid: owner.uid | 0, gid: owner.gid | 0 } : NOBODY;
}

/** Neither our secrets nor anyone's PGPORT or PGDATA reach Postgres. */
function plainEnvironment(): NodeJS.ProcessEnv {
  const kept = KEPT_VARIABLES.map((name) => [name, process.env[name]] as const);
  return { ...Object.fromEntries(kept), NODE_ENV: process.env.NODE_ENV, LC_ALL: "C", TZ: "UTC" };
}

function follow(child: ChildProcess, paths: string[]): Run {
  let output = "";
  let hasEnded = false;
  const note = (text: Buffer | string) => {
    output = (output + text.toString()).slice(-KEPT_OUTPUT);
    log.debug({ from: "postgres" }, text.toString().trim());
  };
  child.stdout?.on("data", note);
  child.stderr?.on("data", note);
  const ended = new Promise<number | null>((resolve) => {
    const end = (code: number | null) => {
      hasEnded = true;
      resolve(code);
    };
    child.once("exit", end);
    child.once("error", (error) => {
      note(error.message);
      end(null);
    });
  });
  const closed = new Promise((resolve) => child.once("close", resolve));
  async function failure() {
    const code = await ended;
    // Its last words may still be on their way. A process that it left behind can keep the pipes open.
    await Promise.race([closed, sleep(LAST_WORDS_MS, null, { ref: false })]);
    return whyItFailed(code ?? child.signalCode, output.trim(), paths);
  }
  return { pid: child.pid, ended, hasEnded: () => hasEnded, failure };
}

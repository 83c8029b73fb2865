import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, realpathSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** Notes a process in a file. A process id alone won't do: after a crash, another program may have it. */
export function recordProcess(file: string, pid: number): void {
  writeFileSync(`${file}.draft`, `${pid}\n${fingerprint(file, pid)}`);
  renameSync(`${file}.draft`, file);
}

export function readRecord(file: string): { pid: number; running: boolean } | null {
  const [id, recorded] = (readIfThere(file) ?? "").split("\n");
  const pid = Number(id);
  return pid > 0 ? { pid, running: recorded === fingerprint(file, pid) } : null;
}

/** The folder is part of it, so that a copy of the folder doesn't claim the original's processes. */
function fingerprint(file: string, pid: number): string | null {
  const start = startOf(pid);
  return start ? JSON.stringify([start, realpathSync(dirname(file))]) : null;
}

/** When the process began, or nothing if it has ended. */
function startOf(pid: number): string | undefined {
  if (existsSync("/proc/self/stat")) {
    const stat = readIfThere(`/proc/${pid}/stat`);
    const fields = stat?.slice(stat.lastIndexOf(")") + 2).split(" ");
    // A container with no init leaves dead processes listed for ever, as zombies.
    if (!fields || fields[0] === "Z") return undefined;
    return `${readIfThere("/proc/sys/kernel/random/boot_id")?.trim()} ${fields[19]}`;
  }
  const [command, args]: [string, string[]] =
    process.platform === "win32"
      ? ["powershell", ["-NoProfile", "-Command", `(Get-Process -Id ${pid}).StartTime.ToFileTimeUtc()`]]
      : ["ps", ["-o", "lstart=", "-p", String(pid)]];
  try {
    const env = { ...process.env, LC_ALL: "C", TZ: "UTC" };
    return execFileSync(command, args, { encoding: "utf8", stdio: "pipe", env }).trim();
  } catch {
    return undefined;
  }
}

function readIfThere(file: string): string | undefined {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return undefined;
  }
}

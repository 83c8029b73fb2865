import childProcess from "node:child_process";
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { readPostmaster } from "@/lib/platform/postgres/address";
import { whyItFailed } from "@/lib/platform/postgres/installed-programs";
import { packagedPrograms } from "@/lib/platform/postgres/packaged-programs";
import { readRecord, recordProcess } from "@/lib/platform/postgres/process-record";
import { startPostgres } from "@/lib/platform/postgres/start-postgres";
import { query } from "../../support/postgres";

// Windows's branches, run on this system against programs that fail as Windows's do.

const { platform } = process;
let scratch, real;

beforeEach(async () => {
  scratch = mkdtempSync(join(tmpdir(), "layout-jury-windows-"));
  chmodSync(scratch, 0o755);
  real = await packagedPrograms(process.getuid() === 0, scratch);
  Object.defineProperty(process, "platform", { value: "win32" });
});

afterEach(() => {
  Object.defineProperty(process, "platform", { value: platform });
  vi.restoreAllMocks().unstubAllEnvs();
  syncBuiltinESMExports();
  rmSync(scratch, { recursive: true });
});

function install(scripts) {
  const bin = join(scratch, "bin");
  mkdirSync(bin, { recursive: true });
  for (const [name, script] of Object.entries(scripts))
    for (const file of [name, `${name}.exe`])
      writeFileSync(join(bin, file), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return bin;
}

/** An administrator's shell, and Postgres's files under a folder whose name is in the Western code page. */
function installForJürgen() {
  const home = Buffer.from(join(scratch, "Jürgen"), "latin1");
  const share = [join(real, "share", "postgresql"), join(real, "share")].find((at) =>
    existsSync(join(at, "postgres.bki")),
  );
  symlinkSync(share, home);
  const bin = install({
    initdb: `exec ${real}/bin/initdb --no-sync -L ${scratch}/J*rgen "$@"`,
    postgres: `[ "$1" = --version ] && exec ${real}/bin/postgres --version
      echo "Execution of PostgreSQL by a user with administrative permissions is not permitted." >&2; exit 1`,
    pg_ctl: `exec ${real}/bin/pg_ctl "$@"`,
  });
  vi.stubEnv("POSTGRES_BIN", bin);
}

test("Postgres starts for an administrator named Jürgen, opens no window, comes back after a crash, and stops", async () => {
  installForJürgen();
  const spawn = vi.spyOn(childProcess, "spawn");
  syncBuiltinESMExports();
  const folder = join(scratch, "data");
  const postgres = await startPostgres(folder);
  try {
    await query(postgres.url, "CREATE TABLE names AS SELECT upper('öfen 倉庫') AS name");
    expect(
      spawn.mock.calls.map(([program, , { detached, windowsHide }]) => [
        program.split("/").at(-1),
        detached,
        windowsHide,
      ]),
    ).toEqual(["initdb", "initdb", "pg_ctl"].map((program) => [program, false, true]));

    process.kill((await readPostmaster(folder)).pid, "SIGKILL");
    await expect
      .poll(() => query(postgres.url, "SELECT name, length(name) FROM names"), { timeout: 50_000 })
      .toEqual([{ name: "ÖFEN 倉庫", length: 7 }]);
  } finally {
    await postgres.stop();
  }
  await expect(query(postgres.url, "SELECT")).rejects.toThrow("ECONNREFUSED");
});

test("a process is known by PowerShell's time of its start, or where that is blocked by its id", () => {
  const file = join(scratch, "process");
  vi.stubEnv("PATH", install({ powershell: "echo 1" }));
  recordProcess(file, process.pid);
  expect(readRecord(file).running).toBe(true);
  install({ powershell: "echo 2" });
  expect(readRecord(file).running).toBe(false);

  install({ powershell: "exit 1" });
  recordProcess(file, process.pid);
  expect(readRecord(file).running).toBe(true);
  recordProcess(file, childProcess.spawnSync("/bin/sh", ["-c", ""]).pid);
  expect(readRecord(file).running).toBe(false);
});

test("a program that ends without a word is explained", async () => {
  // No program on this system can end with so large a code.
  for (const code of [3221225781, -1073741515]) expect(whyItFailed(code, "")).toContain("Visual C++ runtime");

  vi.stubEnv(
    "POSTGRES_BIN",
    install({ postgres: 'echo "postgres (PostgreSQL) 18.1"', initdb: "exit 53", pg_ctl: "" }),
  );
  await expect(startPostgres(join(scratch, "倉庫"))).rejects.toThrow(
    /It said nothing, and ended with the code 53\.\nIt may not know every letter in .*倉庫/,
  );
});

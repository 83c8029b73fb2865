import { existsSync } from "node:fs";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { UserError } from "@/lib/common/errors";
import {
  type Config,
  publishSettings,
  readDataDir,
  readSettings,
  type Settings,
} from "@/lib/platform/config";
import { closeDatabase } from "@/lib/platform/database/client";
import { withConnection } from "@/lib/platform/database/connect-checked";
import { findPending, readHistory, readMigrations } from "@/lib/platform/database/migrate";
import { borrowPostgres } from "@/lib/platform/postgres/start-postgres";
import { keptSecret } from "@/lib/platform/secrets";
import { DATA_FOLDER } from "@/lib/record/install";
import { migrationsFolder } from "../package-root";
import { SIGNALS } from "../start/run-until-signalled";

const ADVICE = "Run this command with the server's settings";

/**
 * Gives a command the install's database and secret, whether or not the server is running: within the work,
 * `config()` and `db()` answer as they do in the server. It never makes an install, and never migrates one.
 * `anyRelease` is for work that doesn't depend on the schema.
 */
export async function withStorage<Result>(
  work: (config: Config) => Promise<Result>,
  { anyRelease = false } = {},
): Promise<Result> {
  const settings = readSettings();
  const { dataDir } = settings;
  if (settings.databaseUrl === null && !existsSync(join(dataDir, "postgres", "cluster"))) {
    throw new UserError(
      "not-found",
      `Found no Layout Jury data in ${dataDir}. ${ADVICE} (DATA_DIR or DATABASE_URL), as the server's user.`,
    );
  }
  return withDatabase(settings, async (databaseUrl) => {
    const history = await withConnection(databaseUrl, readHistory);
    if (history.length === 0)
      throw new UserError("not-found", `The database holds no Layout Jury data. ${ADVICE}.`);
    if (!anyRelease && findPending(history, await readMigrations(migrationsFolder())).length > 0) {
      throw new UserError(
        "conflict",
        "The database is from an earlier release. Start this Layout Jury once, which brings it up to date.",
      );
    }
    const config = { ...settings, databaseUrl, secret: await findSecret(settings) };
    publishSettings(config);
    return work(config).finally(closeDatabase);
  });
}

async function findSecret({ secret, dataDir }: Settings): Promise<string> {
  if (secret !== null) return secret;
  const file = join(dataDir, "secret");
  if (!existsSync(file))
    throw new UserError("not-found", `SECRET is not set, and there is no ${file}. ${ADVICE}.`);
  return keptSecret(file).catch(explainFileError);
}

/** Does a command's work on the database that the settings name. A Postgres started for it stops after Ctrl-C too. */
export async function withDatabase<Result>(
  { databaseUrl, dataDir }: Settings,
  work: (databaseUrl: string) => Promise<Result>,
  openPostgres = borrowPostgres,
): Promise<Result> {
  const stopping = new AbortController();
  const interrupt = () => stopping.abort(new UserError("conflict", "Stopped before it had finished."));
  const untilInterrupted = (url: string) =>
    new Promise<Result>((resolve, reject) => {
      stopping.signal.throwIfAborted();
      stopping.signal.addEventListener("abort", () => reject(stopping.signal.reason as UserError));
      work(url).then(resolve, reject);
    });

  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    if (databaseUrl !== null) return await untilInterrupted(databaseUrl);
    await openDataFolder(dataDir).catch(explainFileError);
    const postgres = await openPostgres(join(dataDir, "postgres")).catch(explainFileError);
    return await untilInterrupted(postgres.url).finally(postgres.stop);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

const FILE_ERRORS: Record<string, string> = {
  EACCES: "this user may not use it",
  EPERM: "this user may not use it",
  EEXIST: "it isn't a folder",
  ENOTDIR: "it isn't a folder",
  EROFS: "it is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk is full",
};

export async function openDataFolder(dataDir: string): Promise<void> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const file = join(dataDir, "format");
  if (!existsSync(file)) {
    await writeFile(`${file}.${process.pid}`, `${DATA_FOLDER.version}\n`, { flush: true });
    await rename(`${file}.${process.pid}`, file);
  }
  DATA_FOLDER.parse({ version: Number(await readFile(file, "utf8")) }, `The data in ${dataDir}`);
}

/** Rethrows, in plain words where the administrator can mend it. */
export function explainFileError(error: NodeJS.ErrnoException): never {
  const reason = FILE_ERRORS[error.code ?? ""];
  if (!reason) throw error;
  // A failed write names no file.
  const place = error.path ?? readDataDir();
  const advice = reason === FILE_ERRORS.ENOSPC ? "Free some room there" : "Check DATA_DIR";
  throw new UserError("invalid", `Can't keep data in ${place}: ${reason}. ${advice}.`);
}

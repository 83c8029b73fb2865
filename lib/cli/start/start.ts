import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { encrypterFor } from "@/lib/platform/backup/encryption";
import { config, publishSettings, readSettings, type Settings } from "@/lib/platform/config";
import { closeDatabase, pool } from "@/lib/platform/database/client";
import { migrate } from "@/lib/platform/database/migrate";
import { noteServerKey } from "@/lib/platform/database/server-keys";
import { log } from "@/lib/platform/log";
import { startPostgres } from "@/lib/platform/postgres/start-postgres";
import { keptSecret } from "@/lib/platform/secrets";
import { serverFingerprint } from "@/lib/platform/signing";
import { findThreadsAt } from "@/lib/platform/threads/pool";
import { migrationsFolder, packageRoot } from "../package-root";
import { keepDailyBackups } from "../storage/daily-backups";
import { explainFileError, openDataFolder } from "../storage/with-storage";
import { listen } from "./listen";
import { loadNext, replaceNextKeys } from "./next";
import { type Lifetime, runUntilSignalled } from "./run-until-signalled";
import { startServices } from "./services";
import { unlikelySettings, unreachableServers } from "./warnings";

const warn = (message: string) => log.warn(message);

/** Runs the whole app in this process, and returns when a signal has stopped it. */
export async function start({ dev }: { dev: boolean }): Promise<void> {
  const settings = readSettings();
  // A mistyped key is refused now, and not at night.
  encrypterFor(settings.backupKeys);
  const root = packageRoot();
  findThreadsAt(fileURLToPath(new URL("thread.js", import.meta.url)));

  await runUntilSignalled(async (life) => {
    unlikelySettings(settings).forEach(warn);
    const listener = await listen(settings);
    const databaseUrl = await openStorage(settings, life).catch(explainFileError);

    life.step("Checking the database");
    const applied = await migrate(databaseUrl, migrationsFolder());
    for (const name of applied) life.step(`Applied ${name}`);
    life.atEnd("the database connections", closeDatabase);
    if ((await noteServerKey(pool(), serverFingerprint())).changed) {
      warn(
        "The last start had another secret, so sessions end and the key that signs has changed. Every instance needs the same SECRET.",
      );
    }

    life.step("Starting the server");
    if (!dev) replaceNextKeys(root, config().secret);
    const next = await loadNext({ root, dev, settings, server: listener.server });
    life.atEnd("Next", next.close);
    const services = await startServices(listener.server);
    life.atEnd("the server", () => Promise.all([listener.close(), services.stop()]));
    listener.open(next.handle);
    if (settings.backupSchedule)
      life.atEnd("the daily backups", keepDailyBackups(config(), settings.backupSchedule));

    console.log(`\nLayout Jury is running at ${settings.appUrl}`);
    if (services.setupUrl)
      console.log(`Make the first account with this one-time link:\n${services.setupUrl}`);
    console.log("Press Ctrl-C to stop.\n");
    // Not waited for: a mail server may take minutes to fail.
    void unreachableServers(settings).then((complaints) => complaints.forEach(warn));
  });
}

/** Makes what the administrator left unset. */
async function openStorage(settings: Settings, life: Lifetime): Promise<string> {
  const { dataDir } = settings;
  let { databaseUrl, secret } = settings;
  if (databaseUrl === null || secret === null) await openDataFolder(dataDir);
  secret ??= await keptSecret(join(dataDir, "secret"));
  if (databaseUrl === null) {
    life.step(`Starting Postgres in ${dataDir}`);
    const postgres = await startPostgres(join(dataDir, "postgres"));
    life.atEnd("Postgres", postgres.stop);
    databaseUrl = postgres.url;
  }
  publishSettings({ ...settings, databaseUrl, secret });
  return databaseUrl;
}

import { stat } from "node:fs/promises";
import { join } from "node:path";
import { UserError } from "@/lib/common/errors";
import { count } from "@/lib/common/wording";
import { readKeyFile, writeKeyFile } from "@/lib/platform/backup/encryption";
import { checkBackupFile, isBackupFile } from "@/lib/platform/backup/file";
import { migrationsOf, restoreBackup } from "@/lib/platform/backup/restore-backup";
import { takeBackup } from "@/lib/platform/backup/take-backup";
import { type Config, readSettings, type Settings } from "@/lib/platform/config";
import { readMigrations } from "@/lib/platform/database/migrate";
import { noteSuccess } from "@/lib/platform/database/upkeep";
import { startPostgres } from "@/lib/platform/postgres/start-postgres";
import { replaceSecret } from "@/lib/platform/secrets";
import type { BackupHeader } from "@/lib/record/install";
import { migrationsFolder, releaseNumber } from "../package-root";
import { explainFileError, openDataFolder, withDatabase, withStorage } from "./with-storage";

/** Returns what to tell the administrator. */
export async function backUp(file: string): Promise<string> {
  if (file === "-") throw new UserError("invalid", "A backup can't go to standard output. Name a file.");
  await requireReplaceable(file).catch(cannot("write", file));
  return withStorage(
    async (config) => {
      const { projects, accounts } = await writeBackup(file, config);
      const megabytes = Math.max(0.1, (await stat(file)).size / 1e6).toFixed(1);
      return [
        `Backed up ${count(projects, "project")} and ${count(accounts, "account")} to ${file} (${megabytes} MB).`,
        config.backupKeys.length > 0
          ? "It is encrypted, and can't be restored without the key that belongs to BACKUP_PUBLIC_KEY."
          : "It holds the server's secret and everyone's ratings, so keep it private.",
      ].join("\n");
    },
    { anyRelease: true },
  );
}

/** For the command and for the schedule. */
export async function writeBackup(file: string, config: Config, signal?: AbortSignal) {
  const { databaseUrl, secret, backupKeys: publicKeys } = config;
  const source = { databaseUrl, secret, release: releaseNumber(), publicKeys, signal };
  const summary = await takeBackup(file, source).catch(cannot("write", file));
  await noteSuccess("backup");
  return summary;
}

/** A slip in the name must not cost some other file. An empty one is what `mktemp` leaves. */
async function requireReplaceable(file: string): Promise<void> {
  const stats = await stat(file).catch(() => null);
  if (!stats || (stats.isFile() && (stats.size === 0 || (await isBackupFile(file))))) return;
  throw new UserError("conflict", `${file} exists, and isn't a backup. Name another file.`);
}

/** Returns what to tell the administrator. */
export async function makeBackupKey(file: string): Promise<string> {
  const publicKey = await writeKeyFile(file).catch(cannot("write", file));
  return [
    `Wrote a key to ${file}. Keep it away from the server, in two places: without it, no backup can be restored.`,
    "Add this to the server's settings:",
    `BACKUP_PUBLIC_KEY=${publicKey}`,
  ].join("\n");
}

const timeOf = ({ takenAt }: BackupHeader) => `${takenAt.slice(0, 16).replace("T", " ")} UTC`;

export async function checkBackup(file: string, keyFile?: string): Promise<string> {
  const { header } = await readChecked(file, keyFile);
  return `${file} is sound. Layout Jury ${header.release} made it at ${timeOf(header)}, and this one can restore it.`;
}

/** Returns what to tell the administrator. */
export async function restore(file: string, keyFile?: string): Promise<string> {
  const settings = readSettings();
  const { header, migrations, key } = await readChecked(file, keyFile);
  if (settings.secret !== null && settings.secret !== header.secret) {
    throw new UserError(
      "conflict",
      "SECRET isn't the backup's secret, which signed its receipts. Unset it, here and for the server, or set it to the old one.",
    );
  }
  const keep = (secret: string) => keepSecret(settings, secret).catch(explainFileError);
  const { projects, accounts, applied, leftOut } = await withDatabase(
    settings,
    (databaseUrl) => restoreBackup(file, { databaseUrl, migrations, keepSecret: keep }, key),
    // Not borrowed: a running server must be stopped first.
    startPostgres,
  );
  const place = settings.databaseUrl === null ? settings.dataDir : "the database in DATABASE_URL";
  return [
    `Restored ${count(projects, "project")} and ${count(accounts, "account")}, as of ${timeOf(header)}, into ${place}.`,
    ...applied.map((name) => `Applied ${name}.`),
    ...leftOut.map((name) => `Left out the table ${JSON.stringify(name)}, which isn't Layout Jury's.`),
    ...(settings.secret === null ? [`The secret is in ${join(settings.dataDir, "secret")}.`] : []),
  ].join("\n");
}

/** The whole file is read once before anything is touched. */
async function readChecked(file: string, keyFile?: string) {
  const key = keyFile ? await readKeyFile(keyFile).catch(cannot("read", keyFile)) : undefined;
  const header = await checkBackupFile(file, key).catch(cannot("read", file));
  const migrations = await readMigrations(migrationsFolder());
  migrationsOf(header, migrations);
  return { header, migrations, key };
}

async function keepSecret({ secret: given, dataDir }: Settings, secret: string): Promise<void> {
  if (given !== null) return;
  await openDataFolder(dataDir);
  await replaceSecret(join(dataDir, "secret"), secret);
}

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EEXIST: "a file of that name exists",
  EISDIR: "it is a folder",
  ESPIPE: "it is a pipe, not a file",
  EACCES: "this user may not",
  EPERM: "this user may not",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk is full",
  EFBIG: "the file would be too large",
};

/** Rethrows, in plain words where the administrator can mend it. */
export function cannot(act: "read" | "write", file: string) {
  return (error: NodeJS.ErrnoException): never => {
    const reason = REASONS[error.code ?? ""];
    throw reason ? new UserError("invalid", `Can't ${act} ${file}: ${reason}.`) : error;
  };
}

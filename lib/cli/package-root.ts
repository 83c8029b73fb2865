import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { z } from "zod";
import { readDataDir } from "@/lib/platform/config";
import { readJson } from "@/lib/record/format";

/** The folder with the built pages and the migrations, wherever below it the bundler has put this code. */
export function packageRoot(folder: string = import.meta.dirname): string {
  if (existsSync(join(folder, "package.json"))) return folder;
  if (dirname(folder) === folder) throw new Error("Layout Jury's package.json is missing");
  return packageRoot(dirname(folder));
}

export function migrationsFolder(): string {
  return join(packageRoot(), "prisma", "migrations");
}

export function releaseNumber(): string {
  const file = join(packageRoot(), "package.json");
  return readJson(z.object({ version: z.string() }), readFileSync(file, "utf8"), file).version;
}

/**
 * Next looks for its build in the working folder. The job queue's library looks there for settings as it loads, and
 * fails if it may not, as when root runs a command as the server's user from root's home.
 */
export function leaveWorkingFolder(): void {
  process.env.DATA_DIR = readDataDir();
  const backups = process.env.BACKUP_DIR?.trim();
  if (backups) process.env.BACKUP_DIR = resolve(backups);
  process.chdir(packageRoot());
}

import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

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
  return (JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8")) as { version: string })
    .version;
}

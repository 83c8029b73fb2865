import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, inject, vi } from "vitest";
import { closeDatabase } from "@/lib/platform/database/client";
import { createDatabase, query } from "../../support/postgres";

export const FIXTURE = "tests/fixtures/backup/backup-v1.gz";

const folder = mkdtempSync(join(tmpdir(), "layout-jury-backup-"));
afterAll(() => rmSync(folder, { recursive: true }));
export const scratch = (name = randomUUID()) => join(folder, name);

/** A database whose owner is no superuser, and whose defaults would spoil values written carelessly. */
export async function plainDatabase() {
  const { url: server } = inject("postgres");
  const user = `user_${randomUUID().slice(0, 8)}`;
  await query(
    server,
    `CREATE ROLE ${user} LOGIN PASSWORD 'sesame'; ALTER ROLE ${user} SET extra_float_digits = 0;
     ALTER ROLE ${user} SET DateStyle = 'SQL, DMY'; ALTER ROLE ${user} SET TimeZone = 'Asia/Kathmandu'`,
  );
  const { url } = await createDatabase(server, `OWNER ${user}`);
  return Object.assign(new URL(url), { username: user, password: "sesame" }).href;
}

/** From here on, commands and use cases work on another install, with no secret yet. Returns its data folder. */
export async function moveTo(databaseUrl) {
  await closeDatabase();
  vi.stubEnv("DATABASE_URL", databaseUrl);
  vi.stubEnv("SECRET", "");
  vi.stubEnv("DATA_DIR", scratch());
  return process.env.DATA_DIR;
}

/** Every trigger and constraint, with its state. */
export const rulesOf = (url) =>
  query(
    url,
    `SELECT pg_get_triggerdef(oid) || tgenabled::text AS rule FROM pg_trigger WHERE NOT tgisinternal
     UNION ALL SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint
     WHERE connamespace = 'public'::regnamespace ORDER BY 1`,
  );

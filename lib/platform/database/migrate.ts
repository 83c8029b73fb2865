import { randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { Logger, runMigrations } from "graphile-worker";
import type pg from "pg";
import { UserError } from "@/lib/common/errors";
import { sha256 } from "@/lib/common/hash";
import { log } from "../log";
import { withConnection } from "./connect-checked";
import { createPool } from "./create-pool";

// Prisma's own lock and history table, so that its tools see a clean history.
const MIGRATION_LOCK = 72707369;
const HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

type AppliedMigration = Pick<Migration, "name" | "checksum">;

/**
 * Brings the database up to date, and returns the names of the migrations that took.
 * `prisma migrate deploy` would do the same, but downloads an engine first.
 */
export async function migrate(databaseUrl: string, folder: string): Promise<string[]> {
  const migrations = await readMigrations(folder);
  return withConnection(databaseUrl, async (client) => {
    // Ending the session frees the lock, and rolls back a migration that failed.
    await lockMigrations(client);
    return applyMigrations(client, databaseUrl, migrations);
  });
}

const LOCK_NOT_AVAILABLE = "55P03";

/** Takes the lock for the session, and returns the way to free it. A holder that never lets go is named. */
export async function lockMigrations(client: pg.ClientBase, { shared = false, seconds = 30 } = {}) {
  const lock = `lock${shared ? "_shared" : ""}(${MIGRATION_LOCK})`;
  try {
    // Statements that are sent together are one transaction, with which the limit ends.
    await client.query(
      `SET LOCAL statement_timeout = 0; SET LOCAL lock_timeout = '${seconds}s'; SELECT pg_advisory_${lock}`,
    );
  } catch (error) {
    if ((error as pg.DatabaseError).code !== LOCK_NOT_AVAILABLE) throw error;
    const { rows } = await client.query<{ pid: number }>(
      `SELECT pid FROM pg_locks JOIN pg_database ON pg_database.oid = database
       WHERE locktype = 'advisory' AND objid = $1 AND granted AND datname = current_database()`,
      [MIGRATION_LOCK],
    );
    const ending = rows.map(({ pid }) => `pg_terminate_backend(${pid})`).join(", ");
    throw new UserError(
      "conflict",
      `Another connection has held the database's lock for ${seconds} seconds. If a restore or an upgrade is under way, try again when it has ended.` +
        (ending && ` If not, a pooler may have kept the lock. Free it with: SELECT ${ending};`),
    );
  }
  return () => client.query(`SELECT pg_advisory_un${lock}`);
}

/** The client must hold the lock. */
export async function applyMigrations(
  client: pg.ClientBase,
  databaseUrl: string,
  migrations: Migration[],
): Promise<string[]> {
  await client.query(HISTORY);
  const pending = findPending(await readHistory(client), migrations);
  const pgPool = createPool(databaseUrl);
  const logger = new Logger(() => (_level, message) => log.debug(message));
  await runMigrations({ pgPool, logger }).finally(() => pgPool.end());
  for (const migration of pending) await apply(client, migration);
  return pending.map(({ name }) => name);
}

/** The migrations that the database has run, oldest first. */
export async function readHistory(client: pg.ClientBase): Promise<AppliedMigration[]> {
  const { rowCount } = await client.query("SELECT WHERE to_regclass('_prisma_migrations') IS NOT NULL");
  if (rowCount === 0) return [];
  const { rows } = await client.query<AppliedMigration>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name COLLATE "C"`,
  );
  return rows;
}

export function findPending(applied: AppliedMigration[], migrations: Migration[]): Migration[] {
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new UserError(
        "conflict",
        `The database is newer than this Layout Jury: it has the migration ${name}. Upgrade Layout Jury.`,
      );
    }
    if (known.checksum !== checksum) {
      throw new UserError(
        "conflict",
        `The migration ${name} was changed after this database ran it. Restore the file, and put the change in a new migration.`,
      );
    }
  }
  return migrations.filter((migration) => !applied.some(({ name }) => name === migration.name));
}

async function apply(client: pg.ClientBase, { name, sql, checksum }: Migration): Promise<void> {
  try {
    await client.query("BEGIN");
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksum, name],
    );
    await client.query("COMMIT");
  } catch (error) {
    throw new UserError(
      "conflict",
      `The migration ${name} failed and was undone: ${(error as Error).message}`,
    );
  }
}

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

/** The folder's migrations, oldest first. */
export async function readMigrations(folder: string): Promise<Migration[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  return Promise.all(
    names.sort().map(async (name) => {
      // Git on Windows changes line ends, which mustn't count as a change to the migration.
      const sql = (await readFile(join(folder, name, "migration.sql"), "utf8")).replaceAll("\r\n", "\n");
      return { name, sql, checksum: sha256(sql) };
    }),
  );
}

import pg from "pg";
import { UserError } from "@/lib/common/errors";
import { BACKUP_NAME, type BackupHeader } from "@/lib/record/install";
import { withConnection } from "../database/connect-checked";
import { lockMigrations, readHistory } from "../database/migrate";
import { lastServerKey } from "../database/server-keys";
import { serverFingerprint } from "../signing";
import {
  findTables,
  prepareSession,
  readQueue,
  readSequences,
  readTable,
  summarise,
  type Summary,
  type Table,
} from "./contents";
import { writeBackupFile } from "./file";

interface Source {
  databaseUrl: string;
  secret: string;
  release: string;
  /** To encrypt it for. */
  publicKeys?: string[];
  signal?: AbortSignal;
}

/** Copies the database as it stood at one moment, and holds up nobody who is using it. */
export function takeBackup(
  file: string,
  { databaseUrl, secret, release, ...writing }: Source,
): Promise<Summary> {
  return withConnection(databaseUrl, async (client) => {
    await prepareSession(client);
    const tables = await openSnapshot(client);
    await requireSecret(client, secret);
    const header: BackupHeader = {
      format: BACKUP_NAME,
      release,
      takenAt: new Date().toISOString(),
      migrations: await readHistory(client),
      secret,
    };
    const summary = await summarise(client);
    await writeBackupFile(file, header, partsOf(client, tables), writing);
    return summary;
  }).catch((error: Error) => {
    const fromPostgres = error instanceof pg.DatabaseError || /connection/i.test(error.message);
    if (error instanceof UserError || !fromPostgres) throw error;
    throw new UserError("conflict", `No backup was made. Postgres failed: ${error.message}.`);
  });
}

/** A migration can change a table under a snapshot. One under way is waited for, and the locks keep later ones off. */
async function openSnapshot(client: pg.ClientBase): Promise<Table[]> {
  const unlock = await lockMigrations(client, { shared: true });
  const tables = await findTables(client);
  await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY");
  await client.query(
    `LOCK ${tables.map(({ name }) => pg.escapeIdentifier(name)).join(", ")} IN ACCESS SHARE MODE`,
  );
  await unlock();
  return tables;
}

/** With the wrong secret a backup would look sound, and have lost the key that signs. */
async function requireSecret(client: pg.ClientBase, secret: string): Promise<void> {
  const last = await lastServerKey(client);
  if (last === null || last === serverFingerprint(secret)) return;
  throw new UserError(
    "conflict",
    "The server last started with another secret. Run this command with the server's SECRET and DATA_DIR.",
  );
}

async function* partsOf(client: pg.ClientBase, tables: Table[]) {
  for (const table of tables) yield* readTable(client, table);
  yield await readSequences(client);
  yield* readQueue(client);
}

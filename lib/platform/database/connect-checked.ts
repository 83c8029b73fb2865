import type pg from "pg";
import { UserError } from "@/lib/common/errors";
import { createPool } from "./create-pool";

const OLDEST_POSTGRES = 15;

interface ServerFacts {
  major: number;
  encoding: string;
  mayCreate: boolean;
}

/** Does the work on a checked connection of its own. Closing that undoes whatever wasn't committed. */
export async function withConnection<Result>(
  databaseUrl: string,
  work: (client: pg.PoolClient) => Promise<Result>,
): Promise<Result> {
  const pool = createPool(databaseUrl);
  try {
    const client = await connectChecked(pool);
    return await work(client).finally(() => client.release(true));
  } finally {
    await pool.end();
  }
}

/** A connection to a Postgres that the app can run on, or a plain reason why not. */
async function connectChecked(pool: pg.Pool): Promise<pg.PoolClient> {
  const client = await connect(pool);
  try {
    if (await sharesSessions(pool, client)) {
      throw new UserError(
        "invalid",
        "DATABASE_URL leads to a pooler that shares connections between clients, as PgBouncer does in transaction mode. " +
          "That loses the locks and notifications that Layout Jury relies on. Connect to Postgres directly, or use session mode.",
      );
    }
    const { rows } = await client.query<ServerFacts>(`
      SELECT current_setting('server_version_num')::int / 10000 AS major,
             current_setting('server_encoding') AS encoding,
             has_database_privilege(current_database(), 'CREATE') AND current_schema() IS NOT NULL
               AND has_schema_privilege(current_schema(), 'CREATE') AS "mayCreate"`);
    rows.forEach(checkServer);
    return client;
  } catch (error) {
    client.release(true);
    throw error;
  }
}

const UNKNOWN_AUTHORITY = /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)/;

async function connect(pool: pg.Pool): Promise<pg.PoolClient> {
  try {
    return await pool.connect();
  } catch (error) {
    // A name with several addresses fails with a code and no message.
    const { message, code = "" } = error as NodeJS.ErrnoException;
    const advice = UNKNOWN_AUTHORITY.test(code)
      ? "If a private authority signed its certificate, add &sslrootcert=/path/to/authority.pem to DATABASE_URL."
      : "Check DATABASE_URL.";
    throw new UserError("invalid", `Can't connect to Postgres (${message || code}). ${advice}`);
  }
}

/**
 * A pooler that lends out its connections in turn gives one client two of them. One that lends the last used gives two
 * clients the same. The test leaves nothing behind in either.
 */
async function sharesSessions(pool: pg.Pool, client: pg.PoolClient): Promise<boolean> {
  const serverOf = async (asker: pg.PoolClient) =>
    (await asker.query<{ pid: number }>("SELECT pg_backend_pid() AS pid")).rows[0]?.pid;
  // Postgres greets a client with its process's id, and a pooler with one that it made up.
  if ((await serverOf(client)) === (client as { processID?: number }).processID) return false;

  const other = await connect(pool);
  try {
    const [first, again, others] = [await serverOf(client), await serverOf(client), await serverOf(other)];
    return first !== again || again === others;
  } finally {
    other.release(true);
  }
}

export function checkServer({ major, encoding, mayCreate }: ServerFacts): void {
  if (major < OLDEST_POSTGRES) {
    throw new UserError(
      "invalid",
      `Layout Jury needs Postgres ${OLDEST_POSTGRES} or later; this one is ${major}.`,
    );
  }
  if (encoding !== "UTF8") {
    throw new UserError("invalid", `The database's encoding must be UTF8; this one's is ${encoding}.`);
  }
  if (!mayCreate) {
    throw new UserError(
      "invalid",
      "The user in DATABASE_URL may not create tables. Make it the database's owner.",
    );
  }
}

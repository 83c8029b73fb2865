import pg from "pg";
import { log } from "../log";

/** How long the holder of a broken connection has to give it back by itself. */
const RELEASE_GRACE_MS = 500;

const SESSION = [
  // Prisma's adapter sends times without an offset, and ignores the offset of those it reads.
  "SET TIME ZONE 'UTC'",
  "SET DateStyle = 'ISO'",
  // Else an instance whose machine has vanished would hold a project's lock for hours.
  "SET tcp_keepalives_idle = 10",
  "SET tcp_keepalives_interval = 5",
  "SET tcp_keepalives_count = 3",
  // Compiling a query takes longer than any of ours runs.
  "SET jit = off",
  // An acknowledged rating must outlast a crash. A stricter setting of the server's stays.
  `SELECT set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'on'), false)`,
  // The tables are made in the user's first schema. One that is put before it later mustn't hide them.
  `SELECT set_config('search_path', relnamespace::regnamespace::text, false) FROM (
     SELECT relnamespace FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
     WHERE relname = 'SetupLink' AND nspname = ANY (current_schemas(false))
     ORDER BY nspname <> 'public' LIMIT 1) AS ours`,
].join("; ");

/** A pool that outlives a restart of Postgres. */
export function createPool(connectionString: string, max = 20, settings = ""): pg.Pool {
  const pool = new pg.Pool({
    connectionString,
    application_name: "layout-jury",
    max,
    connectionTimeoutMillis: 15_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    // oxlint-disable-next-line typescript/no-misused-promises -- the pool does await it
    onConnect: (client) => client.query(`${SESSION}; ${settings}`),
  });

  const lent = new WeakSet<pg.PoolClient>();
  pool.on("acquire", (client) => lent.add(client));
  pool.on("release", (_error, client) => lent.delete(client));
  pool.on("error", (error) => {
    // `end` doesn't wait for its connections to close, so stopping Postgres just after can still cut one.
    if (!pool.ending) log.warn({ reason: error.message }, "Lost an idle database connection");
  });
  pool.on("connect", (client) => {
    // Socket.IO's adapter neither hears its connection's errors nor gives a broken one back.
    client.on("error", (error) => {
      setTimeout(() => {
        if (!lent.has(client)) return;
        client.release(error);
        // A second release throws, and a slow holder may still try one.
        client.release = () => undefined;
      }, RELEASE_GRACE_MS);
    });
  });
  return pool;
}

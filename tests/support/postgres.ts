import { randomBytes } from "node:crypto";
import { fileURLToPath } from "node:url";
import pg from "pg";

export const MIGRATIONS = fileURLToPath(new URL("../../prisma/migrations", import.meta.url));

/** Runs SQL on a connection of its own. */
export async function query<Row extends pg.QueryResultRow>(
  url: string,
  sql: string,
  values?: unknown[],
): Promise<Row[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query<Row>(sql, values)).rows;
  } finally {
    await client.end();
  }
}

/** A new database on the same server. `options` are those of CREATE DATABASE. */
export async function createDatabase(
  serverUrl: string,
  options = "",
): Promise<{ name: string; url: string }> {
  const name = `test_${randomBytes(8).toString("hex")}`;
  await query(serverUrl, `CREATE DATABASE ${name} ${options}`);
  return { name, url: new URL(name, serverUrl).href };
}

/** Saves the rows of the app's tables, and returns a way back to them: far quicker than making them again. */
export async function saveRows(sql: (text: string) => Promise<pg.QueryResultRow[]>) {
  const tables = await sql(
    `SELECT quote_ident(tablename) AS name FROM pg_tables WHERE schemaname = 'public'`,
  );
  const inEach = (statement) => tables.map(({ name }) => statement(name)).join(";");
  await sql(
    `DROP SCHEMA IF EXISTS saved CASCADE; CREATE SCHEMA saved;
     ${inEach((name) => `CREATE TABLE saved.${name} AS TABLE public.${name}`)}`,
  );
  // A row's xmin is the transaction that last wrote it, so one that is older than this is as it was saved.
  const [{ now }] = await sql("SELECT pg_current_xact_id() AS now");
  const restore = (name) => `DELETE FROM public.${name} WHERE xmin::text::bigint > ${now};
    INSERT INTO public.${name} TABLE saved.${name} ON CONFLICT DO NOTHING`;
  // A replica runs no triggers, so it checks no foreign keys and lets permanent rows go.
  return () => sql(`BEGIN; SET LOCAL session_replication_role = replica; ${inEach(restore)}; COMMIT`);
}

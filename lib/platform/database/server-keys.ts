import type pg from "pg";

/** The fingerprint of the key that a server last started with. */
export async function lastServerKey(client: pg.ClientBase | pg.Pool): Promise<string | null> {
  const { rowCount } = await client.query(`SELECT WHERE to_regclass('"ServerKey"') IS NOT NULL`);
  if (rowCount === 0) return null;
  const { rows } = await client.query<{ fingerprint: string }>(
    `SELECT fingerprint FROM "ServerKey" ORDER BY "startedAt" DESC LIMIT 1`,
  );
  return rows[0]?.fingerprint ?? null;
}

/** Notes a start, and says whether the one before it had another key. */
export async function noteServerKey(pool: pg.Pool, fingerprint: string): Promise<{ changed: boolean }> {
  const last = await lastServerKey(pool);
  await pool.query(
    `INSERT INTO "ServerKey" VALUES ($1, now()) ON CONFLICT (fingerprint) DO UPDATE SET "startedAt" = now()`,
    [fingerprint],
  );
  return { changed: last !== null && last !== fingerprint };
}

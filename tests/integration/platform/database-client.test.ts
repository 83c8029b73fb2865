import { expect, test, vi } from "vitest";
import { config } from "@/lib/platform/config";
import { closeDatabase, db, pool } from "@/lib/platform/database/client";
import { log } from "@/lib/platform/log";
import { query } from "@/tests/support/postgres";

test("a time keeps its meaning on a server in another time zone", async () => {
  const { databaseUrl } = config();
  await query(
    databaseUrl,
    `ALTER DATABASE ${new URL(databaseUrl).pathname.slice(1)} SET timezone = 'Asia/Tokyo'`,
  );
  await closeDatabase();

  const expiresAt = new Date("2030-01-02T03:04:05.678Z");
  expect(await db().setupLink.create({ data: { tokenHash: "a", expiresAt } })).toMatchObject({ expiresAt });
  expect(await query(databaseUrl, `SELECT "expiresAt" FROM "SetupLink"`)).toEqual([{ expiresAt }]);
});

test("a connection that breaks while lent out leaves the pool, and a late release is harmless", async () => {
  await closeDatabase();
  const client = await pool().connect();
  const { rows } = await client.query("SELECT pg_backend_pid() AS pid");
  await query(config().databaseUrl, "SELECT pg_terminate_backend($1)", [rows[0].pid]);

  await expect.poll(() => pool().totalCount, { timeout: 30_000 }).toBe(0);
  expect(() => client.release()).not.toThrow();
  expect(await db().account.count()).toBe(0);
});

test("a connection that Postgres ends while it is being closed gives no warning", async () => {
  const client = await pool().connect();
  client.release();
  await closeDatabase();
  const warn = vi.spyOn(log, "warn");
  client.emit("error", new Error("terminating connection due to administrator command"));
  expect(warn).not.toHaveBeenCalled();
});

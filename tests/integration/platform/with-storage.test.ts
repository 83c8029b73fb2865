import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { withStorage } from "@/lib/cli/storage/with-storage";
import { config } from "@/lib/platform/config";
import { db } from "@/lib/platform/database/client";
import { keptSecret } from "@/lib/platform/secrets";
import { createDatabase, query } from "@/tests/support/postgres";

const { DATABASE_URL } = process.env;
let scratch;

beforeEach(async () => {
  scratch = await mkdtemp(join(tmpdir(), "layout-jury-storage-"));
  vi.stubEnv("DATA_DIR", join(scratch, "data"));
});

afterEach(async () => {
  vi.unstubAllEnvs();
  await rm(scratch, { recursive: true });
});

const countAccounts = () => db().account.count();

test("a command sees an outside database, and the secret in the data folder", async () => {
  vi.stubEnv("SECRET", "");
  vi.stubEnv("DATA_DIR", scratch);
  const secret = await keptSecret(join(scratch, "secret"));
  expect(await withStorage(async () => [config().secret, await countAccounts()])).toEqual([secret, 0]);
});

test("where there is no install, none is made", async () => {
  vi.stubEnv("SECRET", "");
  await expect(withStorage(countAccounts)).rejects.toThrow("SECRET is not set");

  const { url } = await createDatabase(DATABASE_URL);
  vi.stubEnv("DATABASE_URL", url);
  await expect(withStorage(countAccounts)).rejects.toThrow("holds no Layout Jury data");
  expect(await query(url, "SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);

  vi.stubEnv("DATABASE_URL", "");
  await expect(withStorage(countAccounts)).rejects.toThrow(`Found no Layout Jury data in ${scratch}`);
  expect(existsSync(join(scratch, "data"))).toBe(false);
});

test("a database from an earlier release is left for the server to migrate", async () => {
  await query(
    DATABASE_URL,
    "DELETE FROM _prisma_migrations WHERE migration_name = (SELECT max(migration_name) FROM _prisma_migrations)",
  );
  await expect(withStorage(countAccounts)).rejects.toThrow("from an earlier release");
  expect(await withStorage(countAccounts, { anyRelease: true })).toBe(0);
});

import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { backUp, restore } from "@/lib/cli/storage/backup-and-restore";
import { PART, readBackupFile } from "@/lib/platform/backup/file";
import { restoreBackup } from "@/lib/platform/backup/restore-backup";
import { takeBackup } from "@/lib/platform/backup/take-backup";
import { closeDatabase, pool } from "@/lib/platform/database/client";
import { withConnection } from "@/lib/platform/database/connect-checked";
import { applyMigrations, readMigrations } from "@/lib/platform/database/migrate";
import { noteServerKey } from "@/lib/platform/database/server-keys";
import { serverFingerprint } from "@/lib/platform/signing";
import { verifyProject } from "@/lib/workflow/proof/verify-project";
import { MIGRATIONS, query } from "../../support/postgres";
import { everyRow, projectWithOpenRound, rate } from "../../support/world";
import { moveTo, plainDatabase, rulesOf, scratch } from "./installs";

const { DATABASE_URL, SECRET } = process.env;
let world;

beforeAll(async () => {
  world = await projectWithOpenRound();
  await noteServerKey(pool(), serverFingerprint());
});

afterEach(async () => {
  await closeDatabase();
  vi.unstubAllEnvs();
});

test("a backup taken while a designer rates is of one moment", async () => {
  const file = scratch();
  let [rating, saves] = [true, 0];
  const designer = (async () => {
    while (rating) await rate(world, world.designers[0], [saves++ % 5]);
  })();
  await takeBackup(file, { databaseUrl: DATABASE_URL, secret: SECRET, release: "1" });
  rating = false;
  await designer;
  expect(saves).toBeGreaterThan(1);

  const target = await plainDatabase();
  const dataDir = await moveTo(target);
  expect(await restore(file)).toContain("Restored 1 project and 2 accounts");
  expect(readFileSync(`${dataDir}/secret`, "utf8")).toBe(`${SECRET}\n`);
  expect([file, `${dataDir}/secret`].map((path) => statSync(path).mode & 0o777)).toEqual([0o600, 0o600]);
  expect(await rulesOf(target)).toEqual(await rulesOf(DATABASE_URL));

  vi.stubEnv("SECRET", SECRET);
  // The chain and its head are in two tables, which are read at different times.
  expect(await verifyProject(world.lead, world)).toMatchObject({ ok: true });
  await rate(world, world.designers[1], [3]);
});

test("a table added later comes back exactly, and later migrations then run on its rows", async () => {
  const later = (name, sql) => ({ name, sql, checksum: name });
  const then = [
    ...(await readMigrations(MIGRATIONS)),
    later(
      "9001",
      `CREATE TYPE mood AS ENUM ('low');
       CREATE TABLE "Odd one" (id int PRIMARY KEY GENERATED ALWAYS AS IDENTITY, next int REFERENCES "Odd one",
         twice int GENERATED ALWAYS AS (2 * id) STORED, "a ""text""" text, words text[], number float8, bytes bytea,
         at timestamptz, mood mood, json jsonb);
       INSERT INTO "Odd one" DEFAULT VALUES`,
    ),
    later("9002", "ALTER TYPE mood ADD VALUE 'high'"),
  ];
  const [source, target] = [await plainDatabase(), await plainDatabase()];
  await withConnection(source, (client) => applyMigrations(client, source, then));
  const insert = `INSERT INTO "Odd one" ("a ""text""", words, number, bytes, at, mood, json)`;
  await query(
    source,
    `${insert} SELECT $1, $2, 0.1::float8 + 0.2, $3, '2026-03-04 05:06:07.123456Z', 'high', 'null' FROM generate_series(1, 2)`,
    ['\\N\t"NULL"\r\n\u2028😀', ["NULL", null, "", "{a,b}"], randomBytes(PART.bytes / 2 + 1)],
  );
  await query(source, `INSERT INTO "Odd one" (words) SELECT '{}' FROM generate_series(1, ${PART.rows})`);
  await query(
    source,
    `UPDATE "Odd one" SET next = ${PART.rows} WHERE id = 2; CREATE TABLE stray AS SELECT 1`,
  );

  const file = scratch();
  await takeBackup(file, { databaseUrl: source, secret: SECRET, release: "1" });
  const migrations = [...then, later("9003", `INSERT INTO "Odd one" (next) SELECT max(id) FROM "Odd one"`)];
  const restored = await restoreBackup(file, { databaseUrl: target, migrations, keepSecret: async () => {} });
  expect(restored).toMatchObject({ applied: ["9003"], leftOut: ["stray"] });

  const rows = `SELECT id, next, md5(t::text), number = 0.1::float8 + 0.2 AS exact FROM "Odd one" t ORDER BY id`;
  const before = await query(source, rows);
  expect(await query(target, rows)).toEqual([
    ...before,
    expect.objectContaining({ id: before.length + 1, next: before.length }),
  ]);
});

test("a backup replaces only a backup, and leaves nothing behind when it is refused", async () => {
  const [file, notes] = [scratch("nightly"), scratch("notes")];
  writeFileSync(notes, "Not to be lost");
  await expect(backUp(notes)).rejects.toThrow("exists, and isn't a backup");
  await expect(backUp(scratch("missing/file"))).rejects.toThrow("no such file or folder");

  const before = await everyRow();
  const takenAt = () => readBackupFile(file, (header) => header.takenAt);
  await backUp(file);
  const first = await takenAt();
  expect(await backUp(file)).toContain("Backed up 1 project and 2 accounts");
  const second = await takenAt();
  expect(second).not.toBe(first);
  expect(await everyRow()).toEqual({ ...before, Upkeep: expect.stringContaining("backup") });

  vi.stubEnv("SECRET", "another secret, which the server never had");
  await expect(backUp(file)).rejects.toThrow("last started with another secret");
  expect(await takenAt()).toBe(second);
  expect(readdirSync(scratch(".")).filter((name) => name.endsWith(".part"))).toEqual([]);
});

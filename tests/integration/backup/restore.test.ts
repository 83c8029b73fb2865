import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { checkBackup, restore } from "@/lib/cli/storage/backup-and-restore";
import { readBackupFile, writeBackupFile } from "@/lib/platform/backup/file";
import { closeDatabase, db, pool } from "@/lib/platform/database/client";
import { noteServerKey } from "@/lib/platform/database/server-keys";
import { keptSecret } from "@/lib/platform/secrets";
import { serverFingerprint } from "@/lib/platform/signing";
import { issueSetupLink } from "@/lib/workflow/accounts/internal/one-time-links";
import { startSeat } from "@/lib/workflow/panel/start-seat";
import { exportBundle } from "@/lib/workflow/proof/export-bundle";
import { verifyProject } from "@/lib/workflow/proof/verify-project";
import { query } from "../../support/postgres";
import { startMailServer } from "../../support/servers/mail-server";
import { everyRow, finishJobs, holderOf, rate, textFile } from "../../support/world";
import { verify } from "../proof/forgery";
import { FIXTURE, moveTo, plainDatabase, scratch } from "./installs";

const known = JSON.parse(readFileSync("tests/fixtures/backup/backup-v1.json", "utf8"));
const zipped = readFileSync(FIXTURE);
const text = gunzipSync(zipped).toString();

afterEach(async () => {
  await closeDatabase();
  vi.unstubAllEnvs();
});

function saved(bytes) {
  const file = scratch();
  writeFileSync(file, bytes);
  return file;
}

/** The fixture, changed, with a checksum that fits. */
async function rewritten({ header = (same) => same, rows = (_section, same) => same }) {
  const file = scratch();
  await readBackupFile(FIXTURE, (original, parts) =>
    writeBackupFile(
      file,
      header(original),
      (async function* () {
        for await (const part of parts) yield { ...part, rows: rows(part.section, part.rows) };
      })(),
    ),
  );
  return file;
}

test("a backup of format 1 restores into an install that was started once, and all of it still works", async () => {
  await noteServerKey(pool(), serverFingerprint());
  await issueSetupLink();
  await query(
    process.env.DATABASE_URL,
    "CREATE TYPE later AS ENUM (); CREATE TABLE later_one (id serial, kind later)",
  );
  await query(process.env.DATABASE_URL, "INSERT INTO _prisma_migrations VALUES ('1', '', now(), 'later')");
  vi.stubEnv("SECRET", "");
  vi.stubEnv("DATA_DIR", scratch("."));
  const replaced = await keptSecret(scratch("secret"));
  await expect(restore(FIXTURE)).rejects.toThrow("is running on this database");
  await closeDatabase();

  expect(await restore(FIXTURE)).toContain("Restored 3 projects");
  const kept = readdirSync(scratch(".")).find((name) => name.startsWith("secret.replaced"));
  expect(await keptSecret(scratch(kept))).toBe(replaced);
  vi.stubEnv("SECRET", await keptSecret(scratch("secret")));
  // Links and sessions that were good when the backup was taken.
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(known.at), shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());

  const { approved, open } = known;
  for (const world of [approved, open])
    expect(await verifyProject(world.lead, world)).toMatchObject({ ok: true });
  const { bytes } = await exportBundle(approved.lead, approved);
  expect(verify(bytes, textFile(known.receipt))).toMatchObject({
    ok: true,
    receipt: { holds: true, sameKey: true },
  });
  await rate(open, open.designer, [4, 4, 4]);

  const smtp = await startMailServer();
  onTestFinished(smtp.stop);
  vi.stubEnv("SMTP_URL", smtp.url);
  await query(process.env.DATABASE_URL, "UPDATE graphile_worker._private_jobs SET run_at = '2000-01-01'");
  await finishJobs();
  await startSeat(holderOf(smtp.to("late@example.com")[0].link), {});
  expect(await db().job.findUnique({ where: { id: known.jobId } })).toMatchObject({ status: "done" });

  const before = await everyRow();
  await expect(restore(FIXTURE)).rejects.toThrow("isn't empty");
  expect(await everyRow()).toEqual(before);
});

const flipped = (at) => zipped.map((byte, index) => (index === at ? byte ^ 1 : byte));
const withHeader = (change) => () => rewritten({ header: (header) => ({ ...header, ...change(header) }) });

test.each([
  ["empty", () => saved(""), "is not a Layout Jury backup"],
  ["a bundle", () => "tests/fixtures/proof/bundle-v1.zip", "is not a Layout Jury backup"],
  ["a folder", () => "tests", "it is a folder"],
  ["missing", () => scratch(), "no such file"],
  ["cut in half", () => saved(zipped.subarray(0, zipped.length / 2)), "cut short"],
  ["a byte short", () => saved(zipped.subarray(0, -1)), "cut short"],
  [
    "cut at a line's end",
    () => saved(gzipSync(text.slice(0, text.lastIndexOf("\n", text.length - 2) + 1))),
    "cut short",
  ],
  ["wrong in one bit", () => saved(flipped(zipped.length >> 1)), "is damaged"],
  ["edited", () => saved(text.replace("Test plant", "Best plant")), "checksum doesn't match"],
  ["doubled", () => saved(Buffer.concat([zipped, zipped])), "something follows its end"],
  ["of a later format", () => saved(text.replace('"version":1', '"version":2')), "is of version 2"],
  [
    "of a later release",
    withHeader(({ migrations }) => ({ migrations: [...migrations, { name: "9001", checksum: "" }] })),
    "newer than this Layout Jury",
  ],
])("a file that is %s is refused before anything is made", async (_, make, words) => {
  const dataDir = await moveTo("");
  await expect(restore(await make())).rejects.toMatchObject({
    name: "UserError",
    message: expect.stringContaining(words),
  });
  expect(existsSync(dataDir)).toBe(false);
});

test("another SECRET is refused, as it would change the key that signs", async () => {
  vi.stubEnv("SECRET", "another secret, which the backup never had");
  await expect(restore(FIXTURE)).rejects.toThrow("SECRET isn't the backup's");
});

test("a restore that fails at its last step leaves the install empty, and the next one works", async () => {
  const target = await plainDatabase();
  const dataDir = await moveTo(target);
  const orphans = await rewritten({ rows: ({ name }, rows) => (name === "Member" ? [] : rows) });
  await expect(restore(orphans)).rejects.toThrow(/^Nothing was restored: .*foreign key/);
  expect(await query(target, `SELECT FROM "Project" UNION ALL SELECT FROM graphile_worker.jobs`)).toEqual([]);
  expect(existsSync(dataDir)).toBe(false);

  const unzipped = saved(text);
  expect(await checkBackup(unzipped)).toContain("is sound");
  expect(await restore(unzipped)).toContain("Restored 3 projects");
});

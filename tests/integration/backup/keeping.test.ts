import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { Decrypter, Encrypter } from "age-encryption";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { backUp, checkBackup, makeBackupKey, restore } from "@/lib/cli/storage/backup-and-restore";
import { dailyBackups } from "@/lib/cli/storage/daily-backups";
import { withDatabase } from "@/lib/cli/storage/with-storage";
import { config, readSettings } from "@/lib/platform/config";
import { closeDatabase, db } from "@/lib/platform/database/client";
import { recordProcess } from "@/lib/platform/postgres/process-record";
import { viewAdministration } from "@/lib/workflow/administration/view-administration";
import { newAccount } from "../../support/world";
import { FIXTURE, moveTo, plainDatabase, scratch } from "./installs";

const { SECRET } = process.env;

afterEach(async () => {
  await closeDatabase();
  vi.unstubAllEnvs();
});

function saved(bytes, file = scratch()) {
  writeFileSync(file, bytes);
  return file;
}

async function newKey(file = scratch()) {
  return { file, publicKey: /BACKUP_PUBLIC_KEY=(\w+)/.exec(await makeBackupKey(file))[1] };
}

function schedule(folder) {
  vi.stubEnv("BACKUP_DIR", folder).stubEnv("BACKUP_KEEP", "2");
  return dailyBackups(config(), config().backupSchedule);
}

test("an install with no account makes no daily backup, which could only push out a good one", async () => {
  const folder = scratch();
  mkdirSync(folder);
  await schedule(folder)(new Date());
  expect(readdirSync(folder)).toEqual([]);
});

describe("with an account", () => {
  let administrator;
  beforeAll(async () => void (administrator = await newAccount("Ann", { isAdministrator: true })));
  const shown = async () => (await viewAdministration(administrator, {})).upkeep.backups;

  test("each day gets one backup, also if the machine was off at the hour, and only old ones are removed", async () => {
    const folder = scratch();
    expect(await shown()).toMatchObject({ succeededAt: null, folder: null });
    const backUpIfDue = schedule(folder);
    await backUpIfDue(new Date(2030, 0, 1, 1, 59));
    const first = join(folder, "layout-jury-2029-12-31.gz");
    expect(await checkBackup(first)).toContain("is sound");
    const { ino } = statSync(first);
    await schedule(folder)(new Date(2030, 0, 1, 1, 59));
    expect(statSync(first).ino).toBe(ino);

    for (const name of ["before-upgrade.gz", "layout-jury-2029-12-30.gz.1a2b3c4d.part"])
      saved("", join(folder, name));
    await backUpIfDue(new Date(2030, 0, 1, 2, 0));
    await backUpIfDue(new Date(2030, 0, 7, 9, 30));
    expect(readdirSync(folder).sort()).toEqual([
      "before-upgrade.gz",
      "layout-jury-2030-01-01.gz",
      "layout-jury-2030-01-07.gz",
    ]);
    expect(await shown()).toMatchObject({ succeededAt: expect.any(Date), isOverdue: false, folder });
    await db().upkeep.updateMany({ data: { succeededAt: new Date(Date.now() - 28 * 3_600_000) } });
    expect(await shown()).toMatchObject({ isOverdue: true });
  });

  test("a daily backup that fails is shown, and tried again after an hour", async () => {
    const disk = scratch();
    symlinkSync(`${disk}-real`, disk);
    const backUpIfDue = schedule(join(disk, "backups"));
    await backUpIfDue(new Date(2030, 0, 1, 2, 0));
    expect((await shown()).failure).toMatch(/^Can't write .*backups: there is no such/);
    mkdirSync(`${disk}-real`);
    await backUpIfDue(new Date(2030, 0, 1, 2, 59));
    expect(readdirSync(disk)).toEqual([]);
    await backUpIfDue(new Date(2030, 0, 1, 3, 0));
    expect((await shown()).failure).toBeNull();
  });

  describe("an encrypted backup", () => {
    const file = scratch();
    let key, spare;
    beforeAll(async () => {
      [key, spare] = [await newKey(), await newKey()];
      vi.stubEnv("BACKUP_PUBLIC_KEY", `${key.publicKey}, ${spare.publicKey}`);
      await backUp(file);
    });

    test("is a plain one inside a file of age, and restores with either key", async () => {
      const age = new Decrypter();
      age.addIdentity(/AGE-SECRET\S+/.exec(readFileSync(key.file, "utf8"))[0]);
      expect(gunzipSync(await age.decrypt(readFileSync(file))).toString()).toContain(SECRET);
      expect(statSync(key.file).mode & 0o777).toBe(0o600);

      const dataDir = await moveTo(await plainDatabase());
      const fromPowerShell = Buffer.from(
        `\ufeff${readFileSync(spare.file)}`.replaceAll("\n", "\r\n"),
        "utf16le",
      );
      expect(await restore(file, saved(fromPowerShell))).toContain("1 account");
      expect(readFileSync(join(dataDir, "secret"), "utf8").trim()).toBe(SECRET);
    });

    test("says why it can't be opened", async () => {
      const [bytes, keyText] = [readFileSync(file), readFileSync(key.file, "utf8")];
      await expect(checkBackup(file)).rejects.toThrow(
        "is encrypted. Name the file that holds its key: --key",
      );
      await expect(checkBackup(file, (await newKey()).file)).rejects.toThrow("encrypted for another key");
      await expect(checkBackup(file, saved(key.publicKey))).rejects.toThrow("holds no line that starts with");
      await expect(checkBackup(file, saved(keyText.slice(0, -3)))).rejects.toThrow("mistyped, or cut short");
      const flipped = bytes.map((byte, at) => (at === bytes.length - 30 ? byte ^ 1 : byte));
      for (const damaged of [flipped, bytes.subarray(0, -1), bytes.subarray(0, 60)])
        await expect(checkBackup(saved(damaged), key.file)).rejects.toThrow("is damaged");
      expect(await checkBackup(FIXTURE, key.file)).toContain("is sound");
    });

    test("may be replaced, but neither a key nor another file of age", async () => {
      const age = new Encrypter();
      age.addRecipient(key.publicKey);
      await expect(backUp(saved(await age.encrypt("Not to be lost")))).rejects.toThrow("isn't a backup");
      await expect(makeBackupKey(key.file)).rejects.toThrow("a file of that name exists");
      vi.stubEnv(
        "BACKUP_PUBLIC_KEY",
        key.publicKey.replace(/.$/, (last) => (last === "q" ? "p" : "q")),
      );
      await expect(backUp(file)).rejects.toThrow("BACKUP_PUBLIC_KEY is mistyped");
      vi.stubEnv("BACKUP_PUBLIC_KEY", key.publicKey);
      expect(await backUp(saved(readFileSync(file)))).toContain("It is encrypted");
    });
  });
});

test.runIf(process.platform === "linux")(
  "with the data folder's disk full, a command reaches the running app's Postgres, or says why it can't start one",
  async () => {
    const settings = readSettings({ DATA_DIR: scratch() });
    const folder = join(settings.dataDir, "postgres");
    for (const name of ["claims", "cluster"]) mkdirSync(join(folder, name), { recursive: true });
    symlinkSync("/dev/full", join(folder, "claims", `${process.pid}.draft`));
    const address = () => withDatabase(settings, async (url) => url);
    await expect(address()).rejects.toThrow(/^Can't keep data in .*: the disk is full/);

    recordProcess(join(folder, "claims", String(process.ppid)), process.ppid);
    saved("sesame", join(folder, "password"));
    saved("1\n\n\n5432\n\n\n\nready\n", join(folder, "cluster", "postmaster.pid"));
    expect(await address()).toContain("sesame@127.0.0.1:5432");
  },
);

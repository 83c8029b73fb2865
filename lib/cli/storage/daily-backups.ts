import { existsSync } from "node:fs";
import { mkdir, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "@/lib/common/errors";
import type { BackupSchedule, Config } from "@/lib/platform/config";
import { db } from "@/lib/platform/database/client";
import { noteFailure } from "@/lib/platform/database/upkeep";
import { log } from "@/lib/platform/log";
import { cannot, writeBackup } from "./backup-and-restore";

const LOOK_MS = 60_000;
const RETRY_MS = 60 * 60_000;
const DAILY = /^layout-jury-\d{4}-\d\d-\d\d\.gz(\.age)?$/;

/** Looks each minute, and not at the hour alone, since a laptop is asleep then. Returns the way to stop. */
export function keepDailyBackups(config: Config, schedule: BackupSchedule): () => Promise<void> {
  const stopping = new AbortController();
  const backUpIfDue = dailyBackups(config, schedule, stopping.signal);
  async function keep() {
    do await backUpIfDue(new Date());
    while (await sleep(LOOK_MS, true, { signal: stopping.signal }).catch(() => false));
  }
  const keeping = keep();
  return () => {
    stopping.abort();
    return keeping;
  };
}

/** The folder says whether the day has its backup, so neither a restart nor a full database upsets the schedule. */
export function dailyBackups(config: Config, { folder, hour, kept }: BackupSchedule, signal?: AbortSignal) {
  let done = "";
  let retryAt = 0;
  return async (now: Date): Promise<void> => {
    const name = `layout-jury-${dayOf(now, hour)}.gz${config.backupKeys.length > 0 ? ".age" : ""}`;
    const file = join(folder, name);
    if (name === done || now.getTime() < retryAt || existsSync(file)) return;
    try {
      // An install that has lost its data mustn't push out the backups that would bring it back.
      if ((await db().account.count()) === 0) return;
      await mkdir(folder, { recursive: true, mode: 0o700 }).catch(cannot("write", folder));
      await writeBackup(file, config, signal);
      done = name;
      log.info({ file }, "Made the day's backup");
      await removeOld(folder, name, kept).catch(cannot("write", folder));
    } catch (err) {
      if (signal?.aborted) return;
      retryAt = now.getTime() + RETRY_MS;
      log.error({ err }, "The day's backup failed");
      await noteFailure(
        "backup",
        err instanceof UserError ? err.message : "The server's log has the reason.",
      );
    }
  };
}

/** By this machine's clock, in days that begin at the hour. */
function dayOf(now: Date, hour: number): string {
  const date = now.getDate() - (now.getHours() < hour ? 1 : 0);
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), date)).toISOString().slice(0, 10);
}

/** Only files of the schedule's own naming: earlier backups, and what a crash left of one. */
async function removeOld(folder: string, newest: string, kept: number): Promise<void> {
  const earlier = (await readdir(folder)).filter((name) => name < newest).sort();
  const whole = earlier.filter((name) => DAILY.test(name));
  const drafts = earlier.filter((name) => !DAILY.test(name) && DAILY.test(name.replace(/\.\w+\.part$/, "")));
  for (const name of [...whole.reverse().slice(kept - 1), ...drafts])
    await rm(join(folder, name), { force: true });
}

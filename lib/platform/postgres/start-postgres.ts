import { mkdir } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { log } from "../log";
import { freePort, readPostmaster, runningDatabaseUrl } from "./address";
import { finishCluster, prepareCluster } from "./cluster";
import { FolderInUse, isClaimed, lockFolder } from "./lock-folder";
import { type Postmaster, startPostmaster, stopPostmaster } from "./postmaster";
import { programsFor } from "./programs";

const RESTART_PAUSE_MS = 500;

interface EmbeddedPostgres {
  url: string;
  stop: () => Promise<void>;
}

/** Runs a private Postgres in the folder, on loopback, and keeps it running until it is stopped. */
export async function startPostgres(folder: string): Promise<EmbeddedPostgres> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const unlock = await lockFolder(folder);
  try {
    const programs = await programsFor(folder);
    await prepareCluster(folder, programs);
    const port = await freePort();
    const launch = () => startPostmaster(folder, programs, port);
    const stopping = new AbortController();
    const watching = restartAfterCrashes(await launch(), launch, stopping.signal);
    async function stop() {
      stopping.abort();
      await watching;
      await stopPostmaster(folder, programs);
      await unlock();
    }
    const url = await runningDatabaseUrl(folder);
    await finishCluster(folder, url).catch(async (error: unknown) => {
      await stop();
      throw error;
    });
    return { url, stop };
  } catch (error) {
    await unlock();
    throw error;
  }
}

async function restartAfterCrashes(
  first: Postmaster,
  launch: () => Promise<Postmaster>,
  signal: AbortSignal,
): Promise<void> {
  const stopped = new Promise((resolve) => signal.addEventListener("abort", resolve));
  for (let run = first; ;) {
    await Promise.race([run.ended, stopped]);
    // A service manager signals us and Postgres together, and ours may arrive second.
    await Promise.race([sleep(RESTART_PAUSE_MS), stopped]);
    if (signal.aborted) return;
    try {
      run = await launch();
      log.warn("The embedded Postgres had stopped, and was started again");
    } catch (err) {
      log.error({ err }, "The embedded Postgres has stopped, and didn't start again");
    }
  }
}

const BORROW_TIMEOUT_MS = 60_000;
const POLL_MS = 250;

/** The folder's Postgres for a short while: the running app's, which `stop` leaves alone, or else one of our own. */
export async function borrowPostgres(folder: string): Promise<EmbeddedPostgres> {
  const deadline = Date.now() + BORROW_TIMEOUT_MS;
  for (;;) {
    // First, since it writes nothing: a backup matters most when the data folder's disk is full.
    if ((await readPostmaster(folder))?.ready && (await isClaimed(folder)))
      return { url: await runningDatabaseUrl(folder), stop: () => Promise.resolve() };
    try {
      return await startPostgres(folder);
    } catch (error) {
      if (!(error instanceof FolderInUse) || Date.now() > deadline) throw error;
    }
    // The app is starting or stopping.
    await sleep(POLL_MS);
  }
}

import { setTimeout as sleep } from "node:timers/promises";
import { readPostmaster, runningDatabaseUrl } from "./address";
import { FolderInUse } from "./lock-folder";
import { type EmbeddedPostgres, startPostgres } from "./start-postgres";

const PATIENCE_MS = 60_000;
const POLL_MS = 250;

/** The folder's Postgres for a short while: the running app's, which `stop` leaves alone, or else one of our own. */
export async function borrowPostgres(folder: string): Promise<EmbeddedPostgres> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await startPostgres(folder);
    } catch (error) {
      if (!(error instanceof FolderInUse) || Date.now() > deadline) throw error;
    }
    if ((await readPostmaster(folder))?.ready)
      return { url: await runningDatabaseUrl(folder), stop: () => Promise.resolve() };
    // The app is starting or stopping.
    await sleep(POLL_MS);
  }
}

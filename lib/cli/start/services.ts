import type { Server } from "node:http";
import { setFlagsFromString } from "node:v8";
import { attempt } from "@/lib/platform/attempt";
import { MAILS_AT_ONCE } from "@/lib/platform/mail";
import { runQueue } from "@/lib/platform/queue";
import { createSocketServer } from "@/lib/platform/sockets/socket-server";
import { stopThreads } from "@/lib/platform/threads/pool";
import { issueSetupLink } from "@/lib/workflow/accounts";
import { resumeJobs } from "@/lib/workflow/jobs";
import { keepSchedules } from "@/lib/workflow/rounds";
import { tasks } from "@/lib/workflow/runner/tasks";
import { serveSockets } from "./sockets";

const SWEEP_MS = 5000;
/** They mostly wait, for a thread. */
const JOBS_AT_ONCE = 12;

/** Whatever falls due with time. A failure is logged, and the next sweep tries again. */
async function sweep(): Promise<void> {
  await attempt(keepSchedules);
  await attempt(resumeJobs);
}

/** Everything that runs beside Next in the server's process. */
export async function startServices(
  server: Server,
): Promise<{ setupUrl: string | null; stop(): Promise<void> }> {
  // Where memory is plentiful, V8 lets garbage grow to three times the live heap before it collects any.
  setFlagsFromString("--heap-growing-percent=40");
  // First, since nothing would stop the sockets and the runner if this failed after them.
  const setupUrl = await issueSetupLink();
  const sockets = createSocketServer(server);
  serveSockets(sockets.io);
  const shutdown = new AbortController();
  const { "run-job": job, ...mail } = tasks(shutdown.signal);
  // Apart, so that a silent mail server holds up no ranking.
  const runners = [await runQueue({ "run-job": job }, JOBS_AT_ONCE), await runQueue(mail, MAILS_AT_ONCE)];
  let sweeping = sweep();
  const clock = setInterval(() => void (sweeping = sweeping.then(sweep)), SWEEP_MS);
  return {
    setupUrl,
    async stop() {
      clearInterval(clock);
      await sweeping;
      shutdown.abort();
      await sockets.close();
      await Promise.all(runners.map(({ stop }) => stop()));
      await stopThreads();
    },
  };
}

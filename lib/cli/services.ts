import type { Server } from "node:http";
import { attempt } from "@/lib/platform/attempt";
import { runJobs } from "@/lib/platform/jobs";
import { createSocketServer } from "@/lib/platform/sockets/socket-server";
import { stopThreads } from "@/lib/platform/threads/pool";
import { issueSetupLink } from "@/lib/workflow/accounts/internal/setup-link";
import { tasks } from "@/lib/workflow/internal/tasks";
import { resumeJobs, SILENT_MS } from "@/lib/workflow/jobs/internal/run-job";
import { serveSockets } from "./sockets";

/** Everything that runs beside Next in the server's process. */
export async function startServices(
  server: Server,
): Promise<{ setupUrl: string | null; stop(): Promise<void> }> {
  const sockets = createSocketServer(server);
  serveSockets(sockets.io);
  const shutdown = new AbortController();
  const runner = await runJobs(tasks(shutdown.signal));
  await resumeJobs();
  const resuming = setInterval(() => void attempt(resumeJobs), SILENT_MS / 2);
  return {
    setupUrl: await issueSetupLink(),
    async stop() {
      clearInterval(resuming);
      shutdown.abort();
      await sockets.close();
      await runner.stop();
      await stopThreads();
    },
  };
}

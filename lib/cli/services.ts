import type { Server } from "node:http";
import { runJobs } from "@/lib/platform/jobs";
import { createSocketServer } from "@/lib/platform/sockets/socket-server";
import { issueSetupLink } from "@/lib/workflow/accounts/internal/setup-link";
import { TASKS } from "@/lib/workflow/internal/tasks";
import { serveSockets } from "./sockets";

/** Everything that runs beside Next in the server's process. */
export async function startServices(
  server: Server,
): Promise<{ setupUrl: string | null; stop(): Promise<void> }> {
  const sockets = createSocketServer(server);
  serveSockets(sockets.io);
  const jobs = await runJobs(TASKS);
  return {
    setupUrl: await issueSetupLink(),
    async stop() {
      await sockets.close();
      await jobs.stop();
    },
  };
}

import type { Server, Socket } from "socket.io";
import { attempt } from "@/lib/platform/attempt";
import type { Caller } from "@/lib/platform/auth/caller";
import { seatCaller, sessionCaller } from "@/lib/platform/auth/cookies";
import { watchProject } from "@/lib/workflow/projects/watch-project";
import { reportPresence } from "@/lib/workflow/rounds/report-presence";
import { SEAT_MESSAGES } from "@/lib/workflow/rounds/seat-messages";
import { watchSeat } from "@/lib/workflow/rounds/watch-seat";

/** A socket names either a seat or a project when it connects; its cookies say whether it may. */
export function serveSockets(io: Server): void {
  io.use((socket, next) => {
    void attempt(() => admit(socket)).then((outcome) =>
      next(outcome.ok ? undefined : Object.assign(new Error(outcome.message), { data: outcome })),
    );
  });
}

async function admit(socket: Socket): Promise<void> {
  const { seatId, projectId, tab } = socket.handshake.auth as Record<string, unknown>;
  const { cookie } = socket.handshake.headers;
  if (typeof seatId === "string") {
    const caller = seatCaller(cookie, seatId);
    await socket.join(await watchSeat(caller, {}));
    answerSeat(socket, caller, String(tab));
  } else {
    await socket.join(await watchProject(await sessionCaller(cookie), { projectId: String(projectId) }));
  }
}

/** Each message goes through its use case's own check, so a link that is revoked stops working at once. */
function answerSeat(socket: Socket, caller: Caller, tab: string): void {
  for (const [message, useCase] of Object.entries(SEAT_MESSAGES)) {
    socket.on(message, (input: unknown, acknowledge?: (outcome: unknown) => void) => {
      if (typeof acknowledge === "function")
        void attempt<unknown>(() => useCase(caller, input as never)).then(acknowledge);
    });
  }
  socket.on("disconnect", (reason) => {
    // When the server stops, so does the database; the presence runs out by itself.
    if (reason !== "forced close") void attempt(() => reportPresence(caller, { tab, here: false }));
  });
}

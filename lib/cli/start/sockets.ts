import type { Server, Socket } from "socket.io";
import { mayPass, UserError } from "@/lib/common/errors";
import { attempt } from "@/lib/platform/attempt";
import { type Caller, credentialOf } from "@/lib/platform/auth/caller";
import { seatCaller, sessionCaller } from "@/lib/platform/auth/cookies";
import { config } from "@/lib/platform/config";
import { clientAddress } from "@/lib/platform/http/address";
import { log } from "@/lib/platform/log";
import { limitInBatches } from "@/lib/platform/rate-limit-in-batches";
import { answerMessage } from "@/lib/platform/sockets/answer-message";
import { watchProject } from "@/lib/workflow/projects/watch-project";
import { reportPresence } from "@/lib/workflow/rounds/report-presence";
import { SEAT_MESSAGES } from "@/lib/workflow/rounds/seat-messages";
import { watchSeat } from "@/lib/workflow/rounds/watch-seat";

/** Seats are many, and hear only that something has changed for the whole panel or for themselves. */
export const RECHECK_MS = { account: 5000, seat: 60_000 };

/** Says which rooms a socket may listen in, or throws. */
type Watch = () => Promise<string[]>;

/** A socket names either a seat or a project when it connects; its cookies say whether it may. */
export function serveSockets(io: Server): void {
  const admitted = new WeakMap<Socket, () => void>();
  io.use((socket, next) => {
    const address = clientAddress(socket.request, config().trustedProxies);
    void attempt(() => admit(socket, address)).then((outcome) => {
      if (outcome.ok) admitted.set(socket, outcome.value);
      else if (!mayPass(outcome)) log.info({ address, refused: outcome.code }, "A socket was refused");
      next(outcome.ok ? undefined : Object.assign(new Error(outcome.message), { data: outcome }));
    });
  });
  io.on("connection", (socket) => admitted.get(socket)?.());
}

/** Returns what is to begin once the socket is connected: one that drops before that never says so. */
async function admit(socket: Socket, address: string): Promise<() => void> {
  // One connection can ask to be admitted many times.
  limitInBatches("connection-from-address", address);
  const { seatId, projectId, tab } = socket.handshake.auth as Record<string, unknown>;
  const { cookie } = socket.handshake.headers;
  const isSeat = typeof seatId === "string";
  const caller = { ...(isSeat ? seatCaller(cookie, seatId) : await sessionCaller(cookie)), address };
  limitInBatches("connection", credentialOf(caller));

  const watch: Watch = isSeat
    ? () => watchSeat(caller, {})
    : () => watchProject(caller, { projectId: String(projectId) });
  await socket.join(await watch());
  return () => {
    if (isSeat) answerSeat(socket, caller, typeof tab === "string" ? tab : "");
    keepChecking(socket, watch, isSeat ? RECHECK_MS.seat : RECHECK_MS.account);
  };
}

/** Revoking closes a socket at once. This catches what runs out with time, and a dismissal that got lost on its way. */
function keepChecking(socket: Socket, watch: Watch, everyMs: number): void {
  async function check() {
    const refused = await watch().then(
      () => false,
      // While the database is away, nothing changes and there is no news to hear.
      (error: unknown) => error instanceof UserError && error.code !== "limited",
    );
    if (refused) socket.disconnect(true);
  }
  const clock = setInterval(() => void check(), everyMs);
  socket.on("disconnect", () => clearInterval(clock));
}

/** Each message goes through its use case's own check, so a link that is revoked stops working at once. */
function answerSeat(socket: Socket, caller: Caller, tab: string): void {
  for (const [message, useCase] of Object.entries(SEAT_MESSAGES)) {
    socket.on(message, (input: unknown, acknowledge?: (outcome: unknown) => void) => {
      if (typeof acknowledge !== "function") return;
      void answerMessage<unknown>(caller, () => useCase(caller, input as never)).then((outcome) => {
        if (!outcome.ok && !mayPass(outcome))
          log.info({ address: caller.address, message, refused: outcome.code }, "A message was refused");
        acknowledge(outcome);
      });
    });
  }
  socket.on("disconnect", (reason) => {
    // When the server stops, so does the database; the presence runs out by itself.
    if (reason !== "forced close") void attempt(() => reportPresence(caller, { tab, here: false }));
  });
}

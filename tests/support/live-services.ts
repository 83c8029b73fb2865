import { once } from "node:events";
import { createServer } from "node:http";
import { encode } from "next-auth/jwt";
import { io } from "socket.io-client";
import { startServices } from "@/lib/cli/start/services";
import { seatCookie, sessionCookie } from "@/lib/platform/auth/cookies";
import { config } from "@/lib/platform/config";

/** The real sockets and job runner on a free port, without Next. */
export async function liveServices() {
  const server = createServer();
  const services = await startServices(server);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const sockets = [];

  /** Resolves once connected, and rejects with the server's refusal. `frames` holds all that it was sent. */
  function connect(auth, headers) {
    const socket = io(`http://127.0.0.1:${server.address().port}`, {
      transports: ["websocket"],
      forceNew: true,
      reconnection: false,
      auth,
      extraHeaders: headers,
    });
    sockets.push(socket);
    const frames = [];
    socket.io.engine.on("message", (frame) => frames.push(String(frame)));
    return new Promise((resolve, reject) => {
      socket.on("connect", () => resolve(Object.assign(socket, { frames }))).on("connect_error", reject);
    });
  }

  return {
    connect,
    asDesigner: ({ memberId, token }, headers = {}) =>
      connect(
        { seatId: memberId, tab: "tab" },
        { cookie: `${seatCookie(memberId).name}=${token}`, ...headers },
      ),
    async asAccount({ sessionId }, projectId) {
      const jwt = await encode({ token: { sub: sessionId }, secret: config().secret });
      return connect({ projectId }, { cookie: `${sessionCookie().name}=${jwt}` });
    },
    async stop() {
      sockets.forEach((socket) => socket.close());
      await services.stop();
      await once(server.close(), "close");
    },
  };
}

export const nextEvent = (socket, event) => new Promise((resolve) => socket.once(event, resolve));

import type { Server as HttpServer } from "node:http";
import { createAdapter } from "@socket.io/postgres-adapter";
import { Server } from "socket.io";
import { isOwnOrigin } from "../auth/origin";
import { pool } from "../database/client";
import { log } from "../log";
import { carryNewsWith } from "./news";

export function createSocketServer(server: HttpServer): { io: Server; close: () => Promise<void> } {
  const io = new Server(server, {
    transports: ["websocket"],
    serveClient: false,
    // Next has sockets of its own in development.
    destroyUpgrade: false,
    allowRequest: ({ headers }, answer) => answer(null, isOwnOrigin(headers.origin, headers.host)),
    adapter: createAdapter(pool(), {
      errorHandler: (err) => log.warn({ err }, "News could not reach the other instances"),
    }),
  });
  carryNewsWith(io);
  return {
    io,
    // io.close() would also close the HTTP server, which isn't ours.
    async close() {
      io.engine.close();
      carryNewsWith(undefined);
      await io.of("/").adapter.close();
    },
  };
}

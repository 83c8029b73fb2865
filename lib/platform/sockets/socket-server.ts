import { type IncomingMessage, type Server as HttpServer } from "node:http";
import { createAdapter } from "@socket.io/postgres-adapter";
import type pg from "pg";
import { Server } from "socket.io";
import { attempt } from "../attempt";
import { config } from "../config";
import { pool } from "../database/client";
import { clientAddress, isOwnOrigin } from "../http/address";
import { MESSAGE_BYTES } from "../http/body-limit";
import { log } from "../log";
import { limitInBatches } from "../rate-limit-in-batches";
import { carryNewsWith } from "./news";

export function createSocketServer(server: HttpServer): { io: Server; close: () => Promise<void> } {
  afterMissedNews(() => io.local.emit("changed"));
  const io = new Server(server, {
    transports: ["websocket"],
    serveClient: false,
    // Next has sockets of its own in development.
    destroyUpgrade: false,
    maxHttpBufferSize: MESSAGE_BYTES,
    // How long a connection may stay open without being admitted.
    connectTimeout: 20_000,
    allowRequest: (request, answer) => void mayConnect(request).then((allowed) => answer(null, allowed)),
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

async function mayConnect(request: IncomingMessage): Promise<boolean> {
  const address = clientAddress(request, config().trustedProxies);
  const { ok } = await attempt(() => limitInBatches("connection-from-address", address));
  if (!ok) return false;
  if (isOwnOrigin(request.headers.origin, request.headers.host)) return true;
  log.info({ address, refused: "forbidden" }, "A socket came from another site");
  return false;
}

/**
 * Calls `catchUp` when this instance hears the others again after a lost connection, since what they said
 * meanwhile is gone. The adapter doesn't tell, but its heartbeats do: they start arriving on a new connection.
 * Call this before the adapter is made.
 */
function afterMissedNews(catchUp: () => void): void {
  const watched = new WeakSet<pg.PoolClient>();
  let listener: pg.PoolClient | undefined;
  pool().on("acquire", (client) => {
    if (watched.has(client)) return;
    watched.add(client);
    client.on("notification", ({ channel }) => {
      if (!channel.startsWith("socket.io") || client === listener) return;
      if (listener) catchUp();
      listener = client;
    });
  });
}

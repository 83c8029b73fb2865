import { once } from "node:events";
import { connect, createServer } from "node:net";
import { TLSSocket } from "node:tls";
import pg from "pg";
import { onTestFinished } from "vitest";

/** Serves on loopback until the test ends, and returns the database's address with this server in its place. */
async function inFrontOf(url, serve) {
  const sockets = [];
  const server = createServer((socket) => sockets.push(socket.on("error", () => {})) && serve(socket));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    sockets.forEach((socket) => socket.destroy());
    server.close();
  });
  return Object.assign(new URL(url), { host: `localhost:${server.address().port}` }).href;
}

/** A Postgres that takes TLS only, as RDS's does, with the given key and certificate. */
export const withTls = (url, certificate) =>
  inFrontOf(url, (socket) =>
    socket.once("data", (request) => {
      const SSL_REQUEST = 80877103;
      if (request.readInt32BE(4) !== SSL_REQUEST) return socket.destroy();
      socket.write("S");
      const client = new TLSSocket(socket, { isServer: true, ...certificate });
      const postgres = connect(Number(new URL(url).port), "127.0.0.1").on("error", () => {});
      client.on("error", () => {}).on("close", () => postgres.destroy());
      client.pipe(postgres).pipe(client);
    }),
  );

/** Authentication is done; a process id and key of the pooler's own making; ready for a query. */
const WELCOME = Buffer.from(
  "520000000800000000 4b0000000c7fffffff00000000 5a0000000549".replaceAll(" ", ""),
  "hex",
);

/**
 * Pools as PgBouncer's manual says. In session mode a client keeps its server connection. In transaction mode it gives
 * it back whenever Postgres is ready and outside a transaction, and gets the last used, or with `roundRobin` the next.
 */
export async function withPooler(url, { mode, roundRobin = false, size = 3 }) {
  const idle = await Promise.all(
    Array.from({ length: size }, async () => {
      const server = new pg.Client(url).on("error", () => {});
      await server.connect();
      const { stream } = server.connection;
      onTestFinished(() => void stream.destroy());
      return stream.removeAllListeners("data");
    }),
  );
  return inFrontOf(url, (client) => {
    let server = null;
    const giveBack = () => {
      if (server) idle.push(server.removeAllListeners("data"));
      server = null;
    };
    const answer = (bytes) => {
      if (mode === "transaction" && bytes.toString("latin1").endsWith("Z\0\0\0\x05I")) giveBack();
      client.write(bytes);
    };
    client.on("close", giveBack).once("data", () => {
      client.write(WELCOME);
      client.on("data", (bytes) => {
        if (bytes.toString("latin1") === "X\0\0\0\x04") return giveBack();
        server ??= (roundRobin ? idle.shift() : idle.pop()).on("data", answer);
        server.write(bytes);
      });
    });
  });
}

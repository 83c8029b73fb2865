import type pg from "pg";
import { pool } from "../database/client";

/**
 * Calls `catchUp` when this instance hears the others again after a lost connection, since what they said
 * meanwhile is gone. The adapter doesn't tell, but its heartbeats do: they start arriving on a new connection.
 * Call this before the adapter is made.
 */
export function afterMissedNews(catchUp: () => void): void {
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

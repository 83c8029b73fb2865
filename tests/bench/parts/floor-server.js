// The least that a server could do with a rating: commit one INSERT, and say so.
import { createServer } from "node:http";
import pg from "pg";
import { Server } from "socket.io";

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 20 });
await pool.query("CREATE TABLE IF NOT EXISTS floor (id bigserial PRIMARY KEY, message text)");

const server = createServer();
new Server(server, { transports: ["websocket"] }).on("connection", (socket) => {
  socket.on("save", async (message, acknowledge) => {
    const values = [JSON.stringify(message)];
    await pool.query({ name: "save", text: "INSERT INTO floor (message) VALUES ($1)", values });
    acknowledge({ ok: true, value: { refusal: null } });
  });
});
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("disconnect", () => process.exit());

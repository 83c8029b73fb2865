import { once } from "node:events";
import { createServer } from "node:net";
import { fail } from "./run.js";

/** Spares the user a build that would end in a clash. Any other fault in the settings is left to `start`. */
export async function checkPort() {
  const port = Number(process.env.PORT?.trim() || 3000);
  try {
    const probe = createServer((socket) => socket.destroy()).listen(
      port,
      process.env.HOST?.trim() || "127.0.0.1",
    );
    await once(probe, "listening");
    await once(probe.close(), "close");
  } catch (error) {
    if (error.code === "EADDRINUSE")
      fail(`Port ${port} is in use. Stop the program that has it, or set another PORT.`);
  }
}

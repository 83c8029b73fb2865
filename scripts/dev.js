import { spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { join } from "node:path";
import { loadSettingsOrExit } from "../bin/settings-file.js";
import { bundleOptions, PROGRAM } from "./launcher/bundle.js";
import { checkPort } from "./launcher/check-port.js";
import { root, run, say } from "./launcher/run.js";
import { prepare } from "./launcher/steps.js";

// Next reloads its own pages. The sockets and the jobs are bundled apart, so a change to them restarts the server.

loadSettingsOrExit(root);
await checkPort();
await prepare({ tools: true });
const { context } = await import("esbuild");

let server;
let turn = Promise.resolve();
const inTurn = (work) => (turn = turn.then(work));

async function stopServer() {
  if (server?.exitCode !== null || server.signalCode !== null) return;
  server.kill("SIGTERM");
  await once(server, "exit");
}

async function restartServer() {
  if (server) say("Restarting after a change");
  await stopServer();
  const args = ["--enable-source-maps", "dist/dev/main.js", "start", "--dev"];
  server = spawn(process.execPath, args, { cwd: root, stdio: "inherit" });
  server.once("exit", (code) => code && say("The server has stopped. Waiting for a change"));
}

let built;
const restartOnChange = {
  name: "restart",
  setup: (build) =>
    build.onEnd(({ errors, metafile }) => {
      // The chunks are named by their content, so a change that leaves the server as it was restarts nothing.
      const chunks = errors.length > 0 ? built : Object.keys(metafile.outputs).join();
      if (chunks !== built) inTurn(restartServer);
      built = chunks;
    }),
};
const bundler = await context({
  ...bundleOptions(PROGRAM, "dist/dev"),
  metafile: true,
  plugins: [restartOnChange],
});
await bundler.watch();

watch(join(root, "prisma", "schema"), () =>
  inTurn(() => run(process.execPath, ["scripts/prepare.js"], { show: true })),
);

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, () => inTurn(() => stopServer().then(() => process.exit(0))));
}

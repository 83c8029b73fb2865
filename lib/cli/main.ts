import { Command, Option } from "commander";
import { UserError } from "@/lib/common/errors";
import { trustExtraAuthorities } from "@/lib/platform/http/authorities";
import { FILE_COMMANDS } from "./file-commands";
import { leaveWorkingFolder, releaseNumber } from "./package-root";
import {
  backupCommand,
  backupKeyCommand,
  removeAuthenticatorCommand,
  resetPasswordCommand,
  restoreCommand,
} from "./storage/commands";

const startCommand = new Command("start")
  .description("run the app; reads PORT, HOST, DATA_DIR, DATABASE_URL, APP_URL, SMTP_URL and more")
  .addOption(new Option("--dev").hideHelp())
  .action(async (options: { dev?: boolean }) => {
    // React and Next choose their build as they load.
    Object.assign(process.env, { NODE_ENV: options.dev ? "development" : "production" });
    // Loaded here, so that the other commands don't pay for the server.
    const { start } = await import("./start/start");
    await start({ dev: options.dev ?? false });
    // Next leaves timers and watchers behind.
    exitWith(0);
  });

const program = new Command("layout-jury")
  .description("Choose a plant's floor plan as a team.")
  .version(releaseNumber());
for (const command of [
  startCommand,
  backupCommand,
  backupKeyCommand,
  restoreCommand,
  resetPasswordCommand,
  removeAuthenticatorCommand,
])
  program.addCommand(command.hook("preAction", settleIn));
for (const command of FILE_COMMANDS) program.addCommand(command);

// A reader such as `head` may close the pipe before we are done.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof UserError ? error.message : error);
  exitWith(1);
}

function settleIn(): void {
  const complaint = trustExtraAuthorities();
  if (complaint) console.error(complaint);
  leaveWorkingFolder();
}

/** Waits for what was printed: on some systems a pipe is written later. */
function exitWith(code: number): void {
  process.stdout.write("", () => process.stderr.write("", () => process.exit(code)));
}

import { pino } from "pino";
import { readLogLevel } from "./config";

/** JSON lines on standard output. No transports: their worker threads don't survive bundling. */
export const log = pino({
  level: level(),
  timestamp: pino.stdTimeFunctions.isoTime,
  formatters: { level: (label) => ({ level: label }) },
  // pg hangs the whole connection on an error, and quotes the refused row in its detail.
  redact: { paths: ["err.client", "err.detail"], remove: true },
});

function level(): string {
  try {
    return readLogLevel();
  } catch {
    // An import must not throw. `start` reports the bad setting.
    return "info";
  }
}

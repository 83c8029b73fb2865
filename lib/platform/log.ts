import { pino } from "pino";
import { readLogLevel } from "./config";
import { requestContext } from "./http/request-context";
import { cleanError, cleanText } from "./log-cleaning";

/** JSON lines on standard output. No transports: their worker threads don't survive bundling. */
export const log = pino({
  level: level(),
  timestamp: pino.stdTimeFunctions.isoTime,
  formatters: { level: (label) => ({ level: label }) },
  mixin: () => ({ requestId: requestContext.getStore()?.id }),
  serializers: { err: (error: unknown) => cleanError(error), msg: cleaned, reason: cleaned },
});

function cleaned(text: unknown): string {
  return cleanText(String(text));
}

function level(): string {
  try {
    return readLogLevel();
  } catch {
    // An import must not throw. `start` reports the bad setting.
    return "info";
  }
}

import { expect, vi } from "vitest";
import { pool } from "@/lib/platform/database/client";
import { startMailServer } from "./servers/mail-server";

/** Sends the app's mail to a server of the test's own. `until` is `afterAll` or `onTestFinished`. */
export async function captureMail(until) {
  const smtp = await startMailServer();
  vi.stubEnv("SMTP_URL", smtp.url);
  until(() => {
    vi.unstubAllEnvs();
    return smtp.stop();
  });
  return smtp;
}

/** For tests in which live services work the queue. */
export const queueEmpties = () =>
  vi.waitFor(
    async () => expect((await pool().query("SELECT FROM graphile_worker.jobs")).rowCount).toBe(0),
    20_000,
  );

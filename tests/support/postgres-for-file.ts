import { afterAll, inject } from "vitest";
import { createDatabase } from "./postgres";

const { url, template } = inject("postgres");

process.env.DATABASE_URL = (await createDatabase(url, `TEMPLATE ${template}`)).url;
process.env.APP_URL = "http://localhost:3000";
process.env.SECRET = "a secret that only the tests ever use";
process.env.LOG_LEVEL ||= "silent";
// The developer's own mail server mustn't get the tests' mail.
delete process.env.SMTP_URL;
delete process.env.MAIL_FROM;

// Imported late, since the log reads its level as it loads.
const { closeDatabase } = await import("@/lib/platform/database/client");
afterAll(closeDatabase);

const { findThreadsAt, stopThreads } = await import("@/lib/platform/threads/pool");
findThreadsAt(inject("threadProgram"));
afterAll(stopThreads);

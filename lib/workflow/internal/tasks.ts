import type { TaskList } from "graphile-worker";
import { type Mail, sendMail } from "@/lib/platform/mail";
import { runJob } from "../jobs/internal/run-job";
import type { MailLinkJob } from "../panel/internal/links";
import { mailLink } from "../panel/internal/mail-link";

/** The queue outlives a restart, so a released name and payload must stay readable. */
export function tasks(shutdown: AbortSignal): TaskList {
  return {
    mail: (payload) => sendMail(payload as Mail),
    "mail-link": (payload) => mailLink(payload as MailLinkJob),
    "run-job": (payload) => runJob((payload as { jobId: string }).jobId, shutdown),
  };
}

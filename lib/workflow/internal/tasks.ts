import type { TaskList } from "graphile-worker";
import type { MailLinkJob } from "../panel/internal/links";
import { mailLink } from "../panel/internal/mail-link";

/** Jobs outlive a restart, so a released name and payload must stay readable. */
export const TASKS: TaskList = {
  "mail-link": (payload) => mailLink(payload as MailLinkJob),
};

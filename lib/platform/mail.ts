import type { Mail } from "@/lib/record/tasks";
import { config, type Settings } from "./config";
import { db } from "./database/client";
import type { Account } from "./database/generated/client";
import { noteFailure, noteSuccess } from "./database/upkeep";
import { log } from "./log";
import { GiveUp, hurryPostponed, Postpone } from "./queue";
import { forgetToken, openTransport, reasonOf, refusedBy } from "./smtp";

/** Microsoft 365 allows a mailbox three connections, and the check at the start takes one. */
export const MAILS_AT_ONCE = 2;

/** Directories commonly forget a wrong password after this long, so the tries never add up to a locked mailbox. */
const PAUSE_MS = 30 * 60_000;
/** How long the others wait for the one mail that tries again. */
const TRIAL_MS = 60_000;

const PAUSED =
  "The mail server refuses all mail from Layout Jury, and an administrator can see why. This one waits until that is mended";

export function canMail(): boolean {
  return config().smtpUrl !== null;
}

/** For a queued task. What it throws tells the queue whether and when to try again, in words fit for a lead. */
export async function sendMail({ to, subject, text }: Mail): Promise<void> {
  const settings = config();
  await passPause();
  try {
    await (await openTransport(settings)).sendMail({ from: settings.mailFrom, to, subject, text });
  } catch (cause) {
    const reason = reasonOf(cause).slice(0, 200);
    if (refusedBy(cause) === "mail") {
      await noteSuccess("mail");
      throw new GiveUp(`${reason}. It won't be tried again`, { cause });
    }
    const pausedUntil = await noteTrouble(cause);
    if (!pausedUntil) throw new Error(`${reason}. It is tried again for half a day`, { cause });
    log.error({ reason }, "The mail server refuses us, so mail is paused for half an hour");
    throw new Postpone(PAUSED, pausedUntil);
  }
  await noteSuccess("mail");
}

/** Signs in to the mail server, even during a pause, which a success ends. Returns the reason if it can't. */
export async function checkMail(settings: Settings): Promise<string | null> {
  try {
    await (await openTransport(settings)).verify();
  } catch (error) {
    await noteTrouble(error);
    return reasonOf(error);
  }
  await noteSuccess("mail");
  await hurryPostponed(PAUSED).catch((err: unknown) => log.warn({ err }, "Couldn't hurry the waiting mail"));
  return null;
}

/** The pause is in the database, so that it holds for every instance. When it ends, one mail goes ahead of the rest. */
async function passPause(): Promise<void> {
  for (;;) {
    const pausedUntil = (await db().upkeep.findUnique({ where: { name: "mail" } }))?.pausedUntil;
    if (!pausedUntil) return;
    if (pausedUntil > new Date()) throw new Postpone(PAUSED, pausedUntil);
    const { count } = await db().upkeep.updateMany({
      where: { name: "mail", pausedUntil: { lte: new Date() } },
      data: { pausedUntil: new Date(Date.now() + TRIAL_MS) },
    });
    if (count > 0) return;
  }
}

/** Returns the end of the pause, if the trouble calls for one. */
async function noteTrouble(error: unknown): Promise<Date | undefined> {
  const pausedUntil = refusedBy(error) === "server" ? new Date(Date.now() + PAUSE_MS) : undefined;
  if (pausedUntil) forgetToken();
  await noteFailure("mail", reasonOf(error).slice(0, 500), pausedUntil);
  return pausedUntil;
}

export function letterTo(
  { name, email }: Pick<Account, "name" | "email">,
  subject: string,
  paragraphs: string[],
): Mail {
  return {
    to: { name, address: email },
    subject,
    text: `${[`Hello ${name},`, ...paragraphs].join("\n\n")}\n`,
  };
}

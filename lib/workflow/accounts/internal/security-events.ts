import type { Caller } from "@/lib/platform/auth/caller";
import type { Transaction } from "@/lib/platform/database/client";
import type { Account, ConfirmedBy } from "@/lib/platform/database/generated/client";
import { log } from "@/lib/platform/log";
import { canMail, letterTo } from "@/lib/platform/mail";
import { enqueue } from "@/lib/platform/queue";

const MESSAGES = {
  "first-account": "The first account was made",
  "signed-in": "Someone signed in",
  "sign-in-refused": "A sign-in was refused",
  "signed-out": "Someone signed out",
  "sessions-ended": "Someone ended other sessions of theirs",
  confirmed: "Someone confirmed who they are",
  "confirmation-refused": "Someone failed to confirm who they are",
  "password-changed": "A password was changed",
  "reset-requested": "A link to set a password was asked for",
  "password-reset": "A password was set through a link",
  "provider-connected": "An account was connected to the provider",
  "authenticator-added": "An authenticator was set up",
  "authenticator-removed": "Someone removed their authenticator",
};

/** It names an account by its id alone: what is typed as an address is now and then a password. */
export function logEvent(
  event: keyof typeof MESSAGES,
  { address }: Caller,
  about: { accountId?: string; method?: ConfirmedBy; reason?: string } = {},
): void {
  log[event.endsWith("refused") ? "warn" : "info"]({ event, ...about, address }, MESSAGES[event]);
}

/** Tells an account's owner of a change to how it is entered, in case someone else made it. */
export async function notify(
  tx: Transaction,
  account: Account,
  subject: string,
  news: string,
): Promise<void> {
  if (!canMail()) return;
  const advice = "If you didn't expect this, tell your administrator at once.";
  await enqueue(tx, "mail", letterTo(account, subject, [news, advice]));
}

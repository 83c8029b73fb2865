import { UserError } from "@/lib/common/errors";
import { sha256 } from "@/lib/common/hash";
import type { Caller } from "@/lib/platform/auth/caller";
import { newToken } from "@/lib/platform/auth/tokens";
import { config } from "@/lib/platform/config";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Account, Prisma } from "@/lib/platform/database/generated/client";
import { letterTo, sendMail } from "@/lib/platform/mail";
import type { Task } from "@/lib/record/tasks";
import { requirePasswords } from "./passwords";
import { logEvent } from "./security-events";

const RESET = { minutes: 30, words: "30 minutes" };
/** Its holder isn't waiting for it. */
const FIRST_PASSWORD = { minutes: 3 * 24 * 60, words: "3 days" };

/** An account that an administrator added, and that nobody has entered yet. */
export const isUnclaimed = ({ passwordHash, subject }: Account) => passwordHash === null && subject === null;

export async function issueResetLink(tx: Transaction, account: Account, shownTo: string | null) {
  const { minutes, words } = isUnclaimed(account) ? FIRST_PASSWORD : RESET;
  const token = newToken();
  await tx.resetLink.deleteMany({ where: { expiresAt: { lt: new Date() } } });
  await tx.resetLink.create({
    data: {
      tokenHash: sha256(token),
      accountId: account.id,
      shownTo,
      expiresAt: new Date(Date.now() + minutes * 60_000),
    },
  });
  return { url: `${config().appUrl}/reset/${token}`, lasts: words };
}

export async function requireResetLink(tx: Transaction, caller: Caller) {
  requirePasswords();
  const link =
    caller.kind === "link" &&
    (await tx.resetLink.findFirst({
      where: {
        tokenHash: sha256(caller.token),
        expiresAt: { gt: new Date() },
        account: { disabledAt: null },
      },
      include: { account: true },
    }));
  if (!link) throw new UserError("signed-out", "It has been used, has expired, or was not copied whole.");
  return link;
}

/** A queued task. The link is made here, so its token never waits in the queue and its time starts when it is sent. */
export async function mailResetLink({ email, sentBy }: Task<"mail-reset-link">): Promise<void> {
  const account = await db().account.findFirst({ where: { email, disabledAt: null } });
  const { appUrl, openId, passwords } = config();
  if (!account || !passwords) return;

  // A password would be a way round whatever the company asks for at its provider.
  if (openId && account.subject !== null && account.passwordHash === null && sentBy === undefined) {
    return sendMail(
      letterTo(account, "Signing in to Layout Jury", [
        `Someone asked for a new password for your account, but it has none: you sign in with ${openId.name}.`,
        `${appUrl}/sign-in`,
      ]),
    );
  }

  const { url, lasts } = await issueResetLink(db(), account, null);
  const occasion = isUnclaimed(account)
    ? `${sentBy ?? "An administrator"} has made you an account in Layout Jury.`
    : sentBy
      ? `${sentBy}, an administrator of Layout Jury, sends you a link to set a new password.`
      : "Someone asked for a new password for your account in Layout Jury. If that wasn't you, you need do nothing.";
  await sendMail(
    letterTo(account, "Choose your Layout Jury password", [
      `${occasion} Choose your password here:`,
      url,
      `The link works once, for ${lasts}. Please don't forward it.`,
    ]),
  );
}

const VALID_MS = 24 * 60 * 60 * 1000;

/** For the console of whoever starts the server; null once there is an account. */
export async function issueSetupLink(): Promise<string | null> {
  if (await db().account.findFirst()) return null;
  const token = newToken();
  await db().setupLink.create({
    data: { tokenHash: sha256(token), expiresAt: new Date(Date.now() + VALID_MS) },
  });
  return `${config().appUrl}/setup/${token}`;
}

export async function requireSetupLink(tx: Transaction, caller: Caller): Promise<void> {
  if (await tx.account.findFirst()) {
    throw new UserError(
      "signed-out",
      "The first account has been made, so this link is spent. Sign in instead.",
    );
  }
  const link =
    caller.kind === "link" &&
    (await tx.setupLink.findFirst({
      where: { tokenHash: sha256(caller.token), expiresAt: { gt: new Date() } },
    }));
  if (!link) {
    throw new UserError(
      "signed-out",
      "This link is wrong or has expired. Restart the server, and it prints a new one.",
    );
  }
}

export async function spendSetupLink(holder: Caller, data: Prisma.AccountCreateInput): Promise<Account> {
  const account = await db().$transaction(async (tx) => {
    // Of two people who use a link at once, the second waits here and then finds an account.
    await tx.$executeRaw`LOCK TABLE "SetupLink" IN EXCLUSIVE MODE`;
    await requireSetupLink(tx, holder);
    await tx.setupLink.deleteMany();
    return tx.account.create({ data: { ...data, isAdministrator: true } });
  });
  logEvent("first-account", holder, { accountId: account.id });
  return account;
}

import { UserError } from "@/lib/common/errors";
import type { Caller } from "@/lib/platform/auth/caller";
import { hashPassword, isGuessable, passwordMatches } from "@/lib/platform/auth/password";
import { config } from "@/lib/platform/config";
import type { Transaction } from "@/lib/platform/database/client";
import type { Account } from "@/lib/platform/database/generated/client";
import { limitFailures } from "@/lib/platform/rate-limit";
import { logEvent } from "./security-events";
import { endSessions } from "./sessions";

export function requirePasswords(): void {
  const { passwords, openId } = config();
  if (!passwords)
    throw new UserError(
      "forbidden",
      `Passwords are off on this server: people sign in with ${openId?.name}.`,
    );
}

/** One that is stored counts for nothing while passwords are off. */
export const hasPassword = ({ passwordHash }: Account) => passwordHash !== null && config().passwords;

/** Slow on purpose, so it is done before anything is locked. */
export async function hashNewPassword(
  password: string,
  { name, email }: { name: string; email: string },
): Promise<string> {
  requirePasswords();
  if (await isGuessable(password, ["Layout Jury", name, email, ...email.split("@")])) {
    throw new UserError(
      "invalid",
      "That password is too easy to guess: it is a common one, a simple pattern or a name. Try a few unrelated words.",
      "password",
    );
  }
  return hashPassword(password);
}

/** Shuts out whoever knew the old password or holds a reset link. Returns the step that closes their sockets. */
export async function replacePassword(
  tx: Transaction,
  account: Account,
  passwordHash: string,
  { keepSession }: { keepSession?: string } = {},
): Promise<() => void> {
  const accountId = account.id;
  // Of two changes at once, the second waits for the row, and then finds another password there.
  const { count } = await tx.account.updateMany({
    where: { id: accountId, passwordHash: account.passwordHash, subject: account.subject, disabledAt: null },
    data: { passwordHash },
  });
  if (count === 0)
    throw new UserError("conflict", "The account changed a moment ago, so this password was not set.");
  await tx.resetLink.deleteMany({ where: { accountId } });
  return endSessions(tx, { accountId, id: { not: keepSession } });
}

export async function confirmPassword(
  caller: Caller,
  account: Account,
  password: string,
  { field = "password", otherwise }: { field?: string; otherwise: string },
): Promise<void> {
  requirePasswords();
  if (password === "") throw new UserError("invalid", "Enter your password.", field);
  await limitFailures("password", account.id, async () => {
    const matches = await passwordMatches(password, account.passwordHash);
    logEvent(matches ? "confirmed" : "confirmation-refused", caller, {
      accountId: account.id,
      method: "password",
    });
    if (!matches) throw new UserError("invalid", `That is not your password. ${otherwise}`, field);
  });
}

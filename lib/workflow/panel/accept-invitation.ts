import { z } from "zod";
import type { Caller } from "@/lib/platform/auth/caller";
import { hashPassword, passwordMatches } from "@/lib/platform/auth/password";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Account } from "@/lib/platform/database/generated/client";
import { Problem } from "@/lib/problem";
import { personOf } from "../audit/internal/panel-events";
import { requireLink } from "../internal/access";
import { actorOf, runChange } from "../internal/change";
import { checked, defineUseCase, notFound } from "../internal/define-use-case";
import { name, newPassword } from "../internal/fields";

const input = z.object({ name: z.string().optional(), password: z.string() });
const newAccount = z.object({ name: name("your name"), password: newPassword });

/** Makes the invited address's account, or takes the password of the one it has. The link alone opens no account. */
export const acceptInvitation = defineUseCase(input, async (caller, given) => {
  const { email, member } = await pendingInvitation(db(), caller);
  const accountFor = await proveOrPrepareAccount(email, given);

  async function authorise(tx: Transaction) {
    const { linkId } = await pendingInvitation(tx, caller);
    const account = await accountFor(tx);
    return { linkId, account, actor: actorOf(account) };
  }

  await runChange({ projectId: member.projectId, authorise, evenIfApproved: true }, async (change) => {
    const { tx, at, linkId, account } = change;
    await tx.link.update({ where: { id: linkId }, data: { usedAt: at } });
    const joined = await tx.member.update({
      where: { id: member.id },
      data: { accountId: account.id, name: account.name },
    });
    change.record("member.joined", { ...personOf(joined), linkId });
  });
  return { email, projectId: member.projectId };
});

async function pendingInvitation(tx: Transaction, caller: Caller) {
  const { id, member } = await requireLink(tx, caller);
  if (member.role === "designer" || member.email === null) throw notFound();
  if (member.accountId)
    throw new Problem("conflict", "This invitation has been accepted already. Sign in instead.");
  return { linkId: id, member, email: member.email };
}

/** Passwords are slow to hash on purpose, so that is done before the project is locked. */
async function proveOrPrepareAccount(
  email: string,
  given: z.output<typeof input>,
): Promise<(tx: Transaction) => Promise<Account>> {
  const existing = await db().account.findUnique({ where: { email } });
  if (existing) {
    if (await passwordMatches(given.password, existing.passwordHash)) return () => Promise.resolve(existing);
    throw new Problem("invalid", `That is not the password of the account ${email}.`, "password");
  }
  const { name, password } = checked(newAccount, given);
  const passwordHash = await hashPassword(password);
  return async (tx) => {
    const [account] = await tx.account.createManyAndReturn({
      data: { email, name, passwordHash },
      skipDuplicates: true,
    });
    if (!account)
      throw new Problem("conflict", `An account for ${email} was made a moment ago. Reload this page.`);
    return account;
  };
}

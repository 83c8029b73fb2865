import { UserError } from "@/lib/common/errors";
import { sha256 } from "@/lib/common/hash";
import type { Caller } from "@/lib/platform/auth/caller";
import { config } from "@/lib/platform/config";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Account, Link, Member, Prisma, Project } from "@/lib/platform/database/generated/client";
import { noteAccount } from "@/lib/platform/http/request-context";
import { nameAsker } from "@/lib/platform/threads/turns";
import { notFound } from "./use-case";

type AccountRole = "lead" | "manager";

/** Who may do a thing in a project. */
export type Allowed = AccountRole | "lead or manager";

/**
 * Selects the sessions that count under the server's rules as they are now. One that still lacks a required second
 * factor is unfinished: it serves only to set that up.
 */
export function openSessions({ evenUnfinished = false } = {}): Prisma.SessionWhereInput {
  const { passwords, requiresSecondFactor } = config();
  return {
    expiresAt: { gt: new Date() },
    ...(requiresSecondFactor &&
      !evenUnfinished && { OR: [{ method: "provider" }, { account: { authenticatorKey: { not: null } } }] }),
    ...(!passwords && { method: "provider" }),
  };
}

export async function requireAccount(tx: Transaction, caller: Caller): Promise<Account> {
  if (caller.kind !== "session") throw signedOut();
  const account = await tx.account.findFirst({
    where: { disabledAt: null, sessions: { some: { id: caller.sessionId, ...openSessions() } } },
  });
  if (!account) throw signedOut();
  nameAsker(account.id);
  noteAccount(account.id);
  return account;
}

export const signedOut = () => new UserError("signed-out", "You are signed out. Sign in to go on.");

export async function requireAdministrator(tx: Transaction, caller: Caller): Promise<Account> {
  const account = await requireAccount(tx, caller);
  if (!account.isAdministrator) throw notFound();
  return account;
}

/** Selects the memberships through which an account can see a project. A seat is not one. */
export function heldBy(account: Account) {
  return { accountId: account.id, removedAt: null, role: { not: "designer" } } as const;
}

export interface Access {
  account: Account;
  memberships: Member[];
}

export async function requireRole(
  tx: Transaction,
  caller: Caller,
  projectId: string,
  allowed: Allowed,
): Promise<Access> {
  const account = await requireAccount(tx, caller);
  const memberships = await tx.member.findMany({ where: { projectId, ...heldBy(account) } });
  if (memberships.length === 0) throw notFound();
  if (allowed !== "lead or manager" && !holds({ memberships }, allowed)) {
    throw new UserError("forbidden", `Only a ${allowed} of this project can do that.`);
  }
  return { account, memberships };
}

export function holds({ memberships }: Pick<Access, "memberships">, role: AccountRole): boolean {
  return memberships.some((member) => member.role === role);
}

export async function requireLink(tx: Transaction, caller: Caller): Promise<Link & { member: Member }> {
  const link =
    caller.kind === "link"
      ? await tx.link.findUnique({ where: { tokenHash: sha256(caller.token) }, include: { member: true } })
      : null;
  if (!link)
    throw new UserError(
      "signed-out",
      "Open the link from your invitation, and check that you have all of it.",
    );
  if (link.revokedAt || link.member.removedAt) {
    throw new UserError(
      "signed-out",
      "This link has been withdrawn or replaced. Ask the project's lead for a new one.",
    );
  }
  if (link.expiresAt <= new Date()) {
    throw new UserError("signed-out", "This link has expired. Ask the project's lead for a new one.");
  }
  return link;
}

/**
 * The seat that a designer's link opens, once its holder has pressed Start. `seatQuery` repeats the conditions
 * here and in `requireLink` as SQL, so a new one also goes there, and into the table in `rules/links.test.ts`.
 */
export async function requireSeat(tx: Transaction, caller: Caller): Promise<Member> {
  const link = await requireLink(tx, caller);
  if (link.member.role !== "designer" || !link.usedAt) {
    throw new UserError("signed-out", "Open the link from your invitation, and press Start.");
  }
  return link.member;
}

/** Runs reads against one snapshot, so that a page never mixes two moments. */
export function readConsistently<Result>(read: (tx: Transaction) => Promise<Result>): Promise<Result> {
  return db().$transaction(read, { isolationLevel: "RepeatableRead", maxWait: 15_000, timeout: 120_000 });
}

export interface Reading extends Access {
  tx: Transaction;
  project: Project;
}

export function readProject<Result>(
  caller: Caller,
  projectId: string,
  allowed: Allowed,
  read: (reading: Reading) => Promise<Result>,
): Promise<Result> {
  return readConsistently(async (tx) => {
    const access = await requireRole(tx, caller, projectId, allowed);
    return read({ ...access, tx, project: await tx.project.findUniqueOrThrow({ where: { id: projectId } }) });
  });
}

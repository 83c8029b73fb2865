import type { Caller } from "@/lib/platform/auth/caller";
import { db } from "@/lib/platform/database/client";
import { requireSeat } from "../../core/access";
import { notFound } from "../../core/use-case";

/**
 * `requireSeat` as SQL, for the messages that come too often to spend two queries on it. The two must have the
 * same conditions, which `rules/links.test.ts` checks. The arguments are SQL expressions. With the LIMIT,
 * Postgres looks the link up by its index, however small the table once was.
 */
export const seatQuery = (tokenHash: string, now: string) => `
  SELECT member.id, member.name, member."projectId"
  FROM "Link" link JOIN "Member" member ON member.id = link."memberId"
  WHERE link."tokenHash" = ${tokenHash} AND link."usedAt" IS NOT NULL AND link."revokedAt" IS NULL
    AND link."expiresAt" > ${now} AND member.role = 'designer' AND member."removedAt" IS NULL
  LIMIT 1`;

/** For a caller whom a query didn't let in: throws the reason, in the usual words. */
export async function refuseSeat(caller: Caller): Promise<never> {
  await requireSeat(db(), caller);
  throw notFound();
}

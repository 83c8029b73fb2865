import type { Transaction } from "@/lib/platform/database/client";
import type { AuditEntry } from "@/lib/platform/database/generated/client";

const PAST_THE_END = 2 ** 31 - 1;

interface Filter {
  projectId: string;
  actorId?: string;
  actions?: string[];
  before?: number;
}

/**
 * Newest first, in a time that doesn't grow with the trail. Asked for `x = 1 ORDER BY number`, Postgres may
 * walk back through every entry in the hope of an early match. A range, ordered by x too, leaves it only x's index.
 */
export function findEntries(
  tx: Transaction,
  { projectId, actorId, actions, before = PAST_THE_END }: Filter,
  take: number | null,
): Promise<AuditEntry[]> {
  if (actorId) {
    return tx.auditEntry.findMany({
      where: {
        projectId,
        actorId: { gte: actorId, lte: actorId },
        number: { lt: before },
        action: actions && { in: actions },
      },
      orderBy: [{ actorId: "desc" }, { number: "desc" }],
      take: take ?? undefined,
    });
  }
  if (actions) {
    return tx.$queryRaw`
      SELECT entry.* FROM unnest(${actions}::text[]) wanted, LATERAL (
        SELECT * FROM "AuditEntry"
        WHERE "projectId" = ${projectId}::uuid AND action BETWEEN wanted AND wanted AND number < ${before}
        ORDER BY action DESC, number DESC LIMIT ${take}) entry
      ORDER BY number DESC LIMIT ${take}`;
  }
  return tx.auditEntry.findMany({
    where: { projectId, number: { lt: before } },
    orderBy: { number: "desc" },
    take: take ?? undefined,
  });
}

import type { Transaction } from "@/lib/platform/database/client";
import { presentSince } from "./presence";

/** The part of a designer's progress that moves with every rating. */
export interface SheetCount {
  /** The seat's. */
  id: string;
  /** "Can't judge" counts like any answer, since telling them apart would say what was answered. */
  answered: number;
  enteredByLead: boolean;
  takesPaper: boolean;
  present: boolean;
}

export async function sheetCounts(
  tx: Transaction,
  projectId: string,
  roundId: string,
): Promise<SheetCount[]> {
  // As one text: Prisma takes longer over 500 rows than Postgres does over counting them.
  const [row] = await tx.$queryRaw<{ counts: string | null }[]>`
    SELECT json_agg(sheet ORDER BY id)::text AS counts FROM (
      SELECT member.id, given.answered, given."byLead" > 0 AS "enteredByLead",
        given.own = 0 AND member."removedAt" IS NULL AND NOT round.anonymous AS "takesPaper",
        member."removedAt" IS NULL AND EXISTS (
          SELECT FROM "Presence" WHERE "memberId" = member.id AND "seenAt" >= ${presentSince()}) AS present
      FROM "Round" round
      JOIN "Sheet" sheet ON sheet."roundId" = round.id
      JOIN "Member" member ON member.id = sheet."memberId", LATERAL (
        SELECT count(*) FILTER (WHERE term IS NOT NULL OR skipped) AS answered,
          count(*) FILTER (WHERE (term IS NOT NULL OR skipped) AND "enteredByLead") AS "byLead",
          count(*) FILTER (WHERE NOT "enteredByLead") AS own
        FROM "Rating" WHERE "sheetId" = sheet.id) given
      WHERE round.id = ${roundId}::uuid AND round."projectId" = ${projectId}::uuid) sheet`;
  return JSON.parse(row?.counts ?? "[]") as SheetCount[];
}

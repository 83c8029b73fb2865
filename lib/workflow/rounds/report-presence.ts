import { z } from "zod";
import { tokenHashOf } from "@/lib/platform/auth/caller";
import { pool } from "@/lib/platform/database/client";
import { announceProgress, rooms } from "@/lib/platform/sockets/news";
import { defineUseCase } from "../core/use-case";
import { presentSince } from "./internal/progress";
import { refuseSeat, seatQuery } from "./internal/seat-query";

const input = z.object({ tab: z.string().regex(/^[\w-]{1,40}$/), here: z.boolean() });

const REPORT = `
  WITH seat AS (${seatQuery("$1", "$4")}), gone AS (
    DELETE FROM "Presence" WHERE "memberId" = (SELECT id FROM seat)
      AND CASE WHEN tab = $2 THEN NOT $3 ELSE "seenAt" < $5 END
  ), seen AS (
    INSERT INTO "Presence" ("memberId", tab, "seenAt") SELECT id, $2, $4 FROM seat WHERE $3
    ON CONFLICT ("memberId", tab) DO UPDATE SET "seenAt" = excluded."seenAt"
  )
  SELECT "projectId",
    EXISTS (SELECT FROM "Presence" WHERE "memberId" = seat.id AND tab = $2 AND "seenAt" >= $5) AS "wasHere",
    ( SELECT json_build_object('id', round.id, 'open', "closedAt" IS NULL, 'submitted', "submittedAt" IS NOT NULL)
      FROM "Sheet" sheet JOIN "Round" round ON round.id = sheet."roundId"
      WHERE sheet."memberId" = seat.id ORDER BY round.number DESC LIMIT 1
    ) AS round
  FROM seat`;

interface Report {
  projectId: string;
  wasHere: boolean;
  round: { id: string; open: boolean; submitted: boolean } | null;
}

/**
 * Kept in Postgres, so that every instance sees it. It changes nothing in the project, so it isn't audited.
 * News can get lost, so it answers with how the seat's latest round stands, for the page to compare.
 */
export const reportPresence = defineUseCase(input, async (caller, { tab, here }) => {
  const { rows } = await pool().query<Report>({
    name: "report-presence",
    text: REPORT,
    values: [tokenHashOf(caller), tab, here, new Date().toISOString(), presentSince().toISOString()],
  });
  const { projectId, wasHere, round } = rows[0] ?? (await refuseSeat(caller));
  if (here !== wasHere) announceProgress(rooms.project(projectId));
  return { round };
});

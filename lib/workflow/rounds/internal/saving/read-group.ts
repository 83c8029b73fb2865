import type pg from "pg";
import { type Answer, type Brief, BRIEF } from "@/lib/record/round";
import type { Round } from "../../../contents";
import type { ChainEnd } from "../../../core/chain";
import type { StoredAnswer } from "../answers";
import { seatQuery } from "../seat-query";

/** One `save` message. */
export interface Save {
  tokenHash: string | null;
  answers: (Answer & { stamp: number })[];
  /** The sender's socket, which needs no news of its own change. */
  socketId?: string;
}

export interface SavingSheet {
  id: string;
  seatId: string;
  designer: string;
  submitted: boolean;
  /** What the message's cells hold. */
  ratings: StoredAnswer[];
}

export interface GroupState extends Pick<Round, "number" | "anonymous" | "deadline" | "closedAt" | "brief"> {
  chain: ChainEnd;
  /** One for each message; null where its link opens no sheet in this round. */
  sheets: (SavingSheet | null)[];
}

export type Connection = pg.Pool | pg.PoolClient;

// One statement, so all that it reads is of the moment at which the chain ended where it says.
const READ = `
  SELECT round.number, round.anonymous, round.deadline, round."closedAt",
    CASE WHEN $3 THEN round.brief END AS brief,
    json_build_object('id', project.id, 'auditCount', project."auditCount", 'auditHead', project."auditHead") AS chain,
    ( SELECT coalesce(json_agg(found), '[]') FROM (
        SELECT place, sheet.id, seat.id AS "seatId", seat.name AS designer, sheet.submitted,
          ( SELECT rating FROM (
              SELECT "subjectId", "criterionId", term, skipped, comment, pin, stamp, concealed FROM "Rating"
              WHERE ("sheetId", "subjectId", "criterionId") = (sheet.id, cell.subject, cell.criterion)) rating)
        FROM unnest($4::int[], $5::text[], $6::uuid[], $7::uuid[]) AS cell(place, token, subject, criterion),
          LATERAL (${seatQuery("cell.token", "$2")}) seat,
          LATERAL (
            SELECT id, "submittedAt" IS NOT NULL AS submitted FROM "Sheet"
            WHERE "roundId" = $1 AND "memberId" = seat.id LIMIT 1) sheet
      ) found
    ) AS cells
  FROM "Round" round JOIN "Project" project ON project.id = round."projectId"
  WHERE round.id = $1`;

interface Read extends Omit<GroupState, "brief" | "sheets"> {
  brief: string;
  /** `place` is the message's. */
  cells: (Omit<SavingSheet, "ratings"> & { place: number; rating: StoredAnswer | null })[];
}

/** A brief never changes, and may be large. It is kept briefly, so that finished rounds take no memory. */
const briefs = new Map<string, Brief>();
const KEEP_BRIEF_MS = 60_000;

/** All that decides a group of messages, in one round trip. Null if there is no such round. */
export async function readGroup(
  connection: Connection,
  roundId: string,
  saves: Save[],
): Promise<GroupState | null> {
  // A message without answers still has its link checked.
  const asked = saves.flatMap(({ tokenHash, answers }, place) =>
    (answers.length > 0 ? answers : [null]).map((cell) => ({ place, tokenHash, cell })),
  );
  const known = briefs.get(roundId);
  const { rows } = await connection.query<Read>({
    name: "read-ratings",
    text: READ,
    values: [
      roundId,
      new Date().toISOString(),
      !known,
      asked.map(({ place }) => place),
      asked.map(({ tokenHash }) => tokenHash),
      asked.map(({ cell }) => cell?.subjectId),
      asked.map(({ cell }) => cell?.criterionId),
    ],
  });
  const [row] = rows;
  if (!row) return null;

  const brief = known ?? BRIEF.read(row.brief);
  if (!known) {
    briefs.set(roundId, brief);
    setTimeout(() => briefs.delete(roundId), KEEP_BRIEF_MS).unref();
  }
  const sheets: GroupState["sheets"] = saves.map(() => null);
  for (const { place, id, seatId, designer, submitted, rating } of row.cells) {
    const sheet = (sheets[place] ??= { id, seatId, designer, submitted, ratings: [] });
    if (rating) sheet.ratings.push(rating);
  }
  return { ...row, brief, sheets };
}

import { type ChainEnd, extendChain } from "../../../core/chain";
import type { Decision } from "./decide-group";
import type { Connection } from "./read-group";

// Both inserts select from `project`, so they wait for its row lock, and store nothing if the chain has grown.
const WRITE = `
  WITH project AS (
    UPDATE "Project" SET "auditCount" = $3, "auditHead" = $4 WHERE id = $1 AND "auditHead" = $2 RETURNING id
  ), ratings AS (
    INSERT INTO "Rating" ("sheetId", "subjectId", "criterionId", term, skipped, comment, pin, stamp, concealed)
    SELECT rating.* FROM project, json_to_recordset($5) AS rating("sheetId" uuid, "subjectId" uuid,
      "criterionId" uuid, term int, skipped boolean, comment text, pin float8[], stamp bigint, concealed boolean)
    ON CONFLICT ("sheetId", "subjectId", "criterionId") DO UPDATE SET term = excluded.term,
      skipped = excluded.skipped, comment = excluded.comment, pin = excluded.pin, stamp = excluded.stamp,
      concealed = excluded.concealed, "enteredByLead" = false
  )
  INSERT INTO "AuditEntry"
  SELECT entry.* FROM project,
    json_populate_recordset(json_populate_record(NULL::"AuditEntry", $6), $7) entry`;

/** Stores the ratings and their entries in one statement, unless the chain no longer ends at `chain`. */
export async function writeGroup(
  connection: Connection,
  chain: ChainEnd,
  at: Date,
  { ratings, drafts }: Decision,
): Promise<boolean> {
  if (drafts.length === 0) return true;
  const { entries, auditCount, auditHead } = extendChain(chain, at, drafts);
  // What all entries share is sent once: Postgres takes from the first what a row leaves out.
  const rows = entries.map(({ number, actorId, actorName, sealed, sealedHash, previousHash, hash }) => ({
    number,
    actorId,
    actorName,
    sealed,
    sealedHash,
    previousHash,
    hash,
  }));
  const { rowCount } = await connection.query({
    name: "write-ratings",
    text: WRITE,
    values: [
      chain.id,
      chain.auditHead,
      auditCount,
      auditHead,
      JSON.stringify(ratings),
      JSON.stringify(entries[0]),
      JSON.stringify(rows),
    ],
  });
  return rowCount === entries.length;
}

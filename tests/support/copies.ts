import { randomBytes } from "node:crypto";
import pg from "pg";
import { vi } from "vitest";
import { canonicalJson, sha256 } from "@/lib/common/hash";
import { newToken } from "@/lib/platform/auth/tokens";
import { db, pool } from "@/lib/platform/database/client";
import { hashOf } from "@/lib/proof/chain";
import { projectTables } from "@/lib/workflow/administration/internal/project-tables";

// A worker's test files share these, though each has a database of its own.
const originals = (globalThis.originalProjects ??= new Map());

/**
 * Has `build` make its project once for each list of arguments, and from then on gives copies under new ids. A ranked
 * project takes hundreds of queries, and its copy one. `build` must depend on its arguments alone, return
 * plain data with a `projectId`, and leave nothing in the queue.
 */
export function copied(build) {
  return async (...given) => {
    // A copy would lack the mail that was sent on the way, and have the wrong times.
    if (process.env.SMTP_URL || vi.isFakeTimers()) return build(...given);
    const key = `${build} ${JSON.stringify(given)}`;
    if (originals.has(key)) return insertCopy(originals.get(key));
    const world = await build(...given);
    originals.set(key, { world: JSON.stringify(world), rows: await rowsOf(world.projectId) });
    return world;
  };
}

/** The project's rows and those of its accounts, by table. */
async function rowsOf(projectId) {
  const accounts = `(SELECT "accountId" FROM "Member" WHERE "projectId" = $1::uuid)`;
  const selects = [
    ...(await projectTables(db())),
    { table: '"Account"', condition: `id IN ${accounts}` },
    { table: '"Session"', condition: `"accountId" IN ${accounts}` },
  ].map(({ table, condition }) => `(SELECT json_agg(t) FROM ${table} t WHERE ${condition}) AS ${table}`);
  const { rows } = await pool().query(`SELECT ${selects.join()}`, [projectId]);
  return Object.fromEntries(Object.entries(rows[0]).filter(([, found]) => found));
}

async function insertCopy({ world, rows }) {
  const renew = renewal(world, rows);
  const inserts = Object.entries(rows).map(([table, own]) => {
    const json = pg.escapeLiteral(renew(JSON.stringify(own)));
    return `INSERT INTO "${table}" SELECT * FROM json_populate_recordset(NULL::"${table}", ${json})`;
  });
  // A replica runs no triggers, so the tables can come in any order.
  await pool().query(`BEGIN; SET LOCAL session_replication_role = replica; ${inserts.join(";")}; COMMIT`);
  return JSON.parse(renew(world));
}

/** Gives any text as it is in the copy: with new ids and tokens, and with the hashes that follow from them. */
function renewal(world, { AuditEntry, Link = [], Round = [], Tally = [], Analysis = [] }) {
  // Only an id's end changes, so whatever is sorted by id stays in order.
  const ending = randomBytes(6).toString("hex");
  const replaced = new Map();
  const renew = (text) =>
    text
      .replace(/([\da-f]{8}-(?:[\da-f]{4}-){3})[\da-f]{12}/g, (_, start) => start + ending)
      .replace(/\b[\da-f]{64}\b|(?<="token":")[\w-]+/g, (old) => replaced.get(old) ?? old);

  for (const { tokenHash } of Link) replaced.set(tokenHash, sha256(newToken()));
  for (const [, token] of world.matchAll(/"token":"([\w-]+)"/g)) {
    replaced.set(token, newToken()).set(sha256(token), sha256(replaced.get(token)));
  }
  const documents = [
    ...Round.map(({ brief }) => brief),
    ...Tally.flatMap(({ document }) => [document, ...JSON.parse(document).sheets.map(canonicalJson)]),
    ...Analysis.map(({ document }) => document),
    ...AuditEntry.flatMap(({ sealed }) => sealed ?? []),
  ];
  for (const document of documents) replaced.set(sha256(document), sha256(renew(document)));
  for (const entry of AuditEntry.toSorted((a, b) => a.number - b.number)) {
    const copy = JSON.parse(renew(JSON.stringify(entry)));
    replaced.set(entry.hash, hashOf({ ...copy, at: new Date(copy.at) }));
  }
  return renew;
}

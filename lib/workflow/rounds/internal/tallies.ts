import { createHash } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import { canonicalJson, sha256 } from "@/lib/common/hash";
import { sum } from "@/lib/common/numbers";
import type { Transaction } from "@/lib/platform/database/client";
import { type Answer, type Tally, TALLY } from "@/lib/record/round";
import { type Round, roundFrom } from "../../contents";

/**
 * The closed rounds with their ratings, oldest first. It is the only way to several designers' ratings,
 * and an open round has no tally: that is what keeps a round blind. Callers share the tallies, so must not change them.
 */
export async function talliedRounds(
  tx: Transaction,
  projectId: string,
): Promise<(Round & { tally: Tally })[]> {
  const rows = await tx.round.findMany({ where: { projectId }, orderBy: { number: "asc" } });
  const stored = await tx.$queryRaw<{ roundId: string; writer: string }[]>`
    SELECT "roundId", tally.xmin::text AS writer
    FROM "Tally" tally JOIN "Round" round ON round.id = "roundId" WHERE "projectId" = ${projectId}::uuid`;
  const rounds = [];
  for (const row of rows) {
    const { writer } = stored.find(({ roundId }) => roundId === row.id) ?? {};
    if (!writer) continue;
    const tally = kept.get(keyOf(row.id, writer))?.tally ?? (await readTally(tx, row.id));
    keep(row.id, writer, tally);
    rounds.push({ ...roundFrom(row), tally });
  }
  return rounds;
}

async function readTally(tx: Transaction, roundId: string): Promise<Tally> {
  const tally = TALLY.read((await tx.tally.findUniqueOrThrow({ where: { roundId } })).document);
  // Parsed, each rating has its own copies of two ids, which are most of its memory.
  const ids = new Map<string, string>();
  const copyOf = (id: string) => ids.get(id) ?? ids.set(id, id).get(id)!;
  for (const { ratings } of tally.sheets) {
    for (const rating of ratings) {
      rating.subjectId = copyOf(rating.subjectId);
      rating.criterionId = copyOf(rating.criterionId);
    }
  }
  return tally;
}

/**
 * Stores its canonical JSON, and returns the hash of that and of each sheet. Most ratings stand on many sheets, as one
 * object. So each is spelt and sent once, and Postgres joins the pieces: sent whole, a large tally would double the
 * server's memory.
 */
export async function storeTally(tx: Transaction, roundId: string, tally: Tally) {
  const pieces: string[] = [];
  const order: string[] = [];
  const whole = createHash("sha256");
  const newPiece = (text: string) => pieces.push(text) - 1;
  function append(places: number[]): string {
    const text = places.map((place) => pieces[place]).join("");
    whole.update(text);
    order.push(places.join());
    return text;
  }
  const spelt = new Map<Answer, number>();
  function afterComma(rating: Answer): number {
    if (!spelt.has(rating)) spelt.set(rating, newPiece(`,${canonicalJson(rating)}`));
    return spelt.get(rating)!;
  }

  const [before, after] = aroundList(TALLY.stamp(tally), "sheets");
  const sheets: { id: string; hash: string }[] = [];
  append([newPiece(before)]);
  for (const sheet of tally.sheets) {
    const [head, tail] = aroundList(sheet, "ratings");
    const [first, ...others] = sheet.ratings;
    if (sheets.length > 0) append([newPiece(",")]);
    const text = append([
      newPiece(first ? head + canonicalJson(first) : head),
      ...others.map(afterComma),
      newPiece(tail),
    ]);
    sheets.push({ id: sheet.id, hash: sha256(text) });
    // Other requests get their turn.
    if (sheets.length % 20 === 0) await setImmediate();
  }
  append([newPiece(after)]);

  const rows = await tx.$queryRaw<{ writer: string }[]>`
    WITH given AS MATERIALIZED (SELECT ${JSON.stringify(pieces)}::text::jsonb AS pieces)
    INSERT INTO "Tally" ("roundId", document, sheets)
    SELECT ${roundId}::uuid, (
      SELECT string_agg(pieces ->> piece, '' ORDER BY place)
      FROM unnest(${`{${order.join()}}`}::text::int[]) WITH ORDINALITY AS used (piece, place)
    ), ${sheets.length}::int
    FROM given
    RETURNING xmin::text AS writer`;
  for (const { writer } of rows) keep(roundId, writer, tally);
  return { tallyHash: whole.digest("hex"), sheets };
}

/** The canonical JSON before and after a list's items. Quotes in a text are escaped, so only the key itself can match. */
function aroundList(value: object, key: string): [string, string] {
  const [before, after] = canonicalJson({ ...value, [key]: [] }).split(`"${key}":[]`);
  return [`${before}"${key}":[`, `]${after}`];
}

/** A tally never changes, every page after the round needs it, and a large one takes a second to read. */
const KEEP_MS = 10 * 60_000;
/** Some 40 MB. */
const MOST_RATINGS_KEPT = 500_000;

interface Kept {
  tally: Tally;
  size: number;
  timer: NodeJS.Timeout;
}

// Next's bundle and the server's each hold a copy of this module, so they meet on globalThis.
const shared = globalThis as { layoutJuryTallies?: Map<string, Kept> };
const kept = (shared.layoutJuryTallies ??= new Map<string, Kept>());

/** With the transaction that wrote it: a closing may be rolled back, and a purged round imported again. */
const keyOf = (roundId: string, writer: string) => `${roundId} ${writer}`;

/** Those that were used longest ago go first. */
function keep(roundId: string, writer: string, tally: Tally): void {
  const key = keyOf(roundId, writer);
  forget(key);
  const size = sum(tally.sheets.map(({ ratings }) => ratings.length));
  kept.set(key, { tally, size, timer: setTimeout(forget, KEEP_MS, key).unref() });
  let total = sum([...kept.values()].map(({ size }) => size));
  for (const [oldest, { size }] of kept) {
    if (total <= MOST_RATINGS_KEPT || oldest === key) break;
    forget(oldest);
    total -= size;
  }
}

function forget(key: string): void {
  clearTimeout(kept.get(key)?.timer);
  kept.delete(key);
}

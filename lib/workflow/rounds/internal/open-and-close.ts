import { randomUUID } from "node:crypto";
import { z } from "zod";
import { UserError } from "@/lib/common/errors";
import { canonicalJson, sha256 } from "@/lib/common/hash";
import { briefFor, cellCount, FEWEST_UNNAMED, lineOf, ratedCells } from "@/lib/decision/rounds";
import type { Transaction } from "@/lib/platform/database/client";
import type { Member } from "@/lib/platform/database/generated/client";
import { announce, rooms } from "@/lib/platform/sockets/news";
import { flag, number, text, whole } from "@/lib/record/fields";
import { readJson } from "@/lib/record/format";
import { type Answer, type Brief, BRIEF, pinOf, type Tally, type TallySheet } from "@/lib/record/round";
import { type Round, roundBlockers, roundFrom, roundInForce, statusOf } from "../../contents";
import type { Change } from "../../core/change";
import { briefOf, type BriefOptions, shownIn } from "./brief";
import { panelOf } from "./round";
import { storeTally } from "./tallies";

export async function requireReadyForRound({ tx, project }: Change): Promise<void> {
  const blockers = roundBlockers(await statusOf(tx, project));
  if (blockers.length > 0) throw new UserError("conflict", blockers.join(" "));
}

/** A round that starts afresh. */
export async function beginRound(
  change: Change,
  { anonymous = false, ...options }: BriefOptions & { anonymous?: boolean },
): Promise<Round> {
  await requireReadyForRound(change);
  return storeRound(change, await briefOf(change, options), anonymous);
}

/** The round whose ratings a further one carries over. */
export async function roundToFollow({ tx, project }: Change): Promise<Round> {
  const followed = await roundInForce(tx, project.id);
  if (!followed)
    throw new UserError("conflict", "No closed round has ratings to follow up. Open a new round instead.");
  return followed;
}

/** `asked` is by default the whole panel. */
export async function storeRound(
  change: Change,
  brief: Brief,
  anonymous: boolean,
  asked?: Member[],
): Promise<Round> {
  const { tx, project, at } = change;
  const projectId = project.id;
  const { followUp } = brief;
  const earlierWeights = await weightsIn(tx, projectId, followUp?.round);
  const number = (await tx.round.count({ where: { projectId } })) + 1;
  const row = await tx.round.create({
    data: { projectId, number, anonymous, brief: canonicalJson(BRIEF.stamp(brief)), openedAt: at },
  });
  const seats =
    asked ?? (await tx.member.findMany({ where: { projectId, role: "designer", removedAt: null } }));
  await tx.sheet.createMany({
    data: seats.map(({ id, weight }) => ({
      roundId: row.id,
      memberId: id,
      // A weight of its own would mark an anonymous sheet.
      weight: anonymous ? 1 : (earlierWeights.get(id) ?? weight),
    })),
  });

  change.record("round.opened", {
    round: number,
    roundId: row.id,
    briefHash: sha256(row.brief),
    layouts: brief.layouts.length,
    criteria: brief.criteria.length,
    ...shownIn(brief),
    anonymous,
    followUp: followUp && { round: followUp.round, cells: ratedCells(brief).length },
    ...(followUp?.kind === "missing" && {
      missing: seats.map(({ id, name }) => ({ name, questions: cellCount(briefFor(brief, id)) })),
    }),
  });
  change.afterCommit(() => announce(rooms.panel(projectId)));
  return roundFrom(row);
}

/** Whoever sat in a round that carries over keeps that weight, so that none is chosen with their ratings in sight. */
async function weightsIn(
  tx: Transaction,
  projectId: string,
  followed?: number,
): Promise<Map<string, number>> {
  if (followed === undefined) return new Map();
  const line = lineOf((await tx.round.findMany({ where: { projectId } })).map(roundFrom), followed);
  const sheets = await tx.sheet.findMany({
    where: { roundId: { in: line.map(({ id }) => id) } },
    orderBy: { round: { number: "asc" } },
  });
  return new Map(sheets.map(({ memberId, weight }) => [memberId, weight]));
}

export async function endRound(
  { tx, project, at, record, afterCommit }: Change,
  round: Round,
): Promise<void> {
  const rows = await tx.sheet.findMany({
    where: panelOf(round),
    include: { member: true },
    orderBy: [{ member: { createdAt: "asc" } }, { memberId: "asc" }],
  });
  const submitted = rows.filter(({ submittedAt }) => submittedAt);
  const named: TallySheet[] = [];
  const known = new Map<string, Answer>();
  for (const { id, member, weight } of submitted) {
    const { enteredByLead, ratings } = await ratingsOf(tx, id, known);
    named.push({ id: member.id, name: member.name, weight, enteredByLead, ratings });
  }
  const tally: Tally = {
    anonymous: round.anonymous,
    ...(round.anonymous ? unnamed(named, round.number) : { sheets: named, unsigned: [] }),
    submitted: named.map(({ name }) => name),
    absent: rows.filter(({ submittedAt }) => !submittedAt).map(({ member }) => member.name),
  };

  const hashes = await storeTally(tx, round.id, tally);
  await tx.round.update({ where: { id: round.id }, data: { closedAt: at, nextReminderAt: null } });
  record("round.closed", {
    round: round.number,
    submitted: named.length,
    designers: rows.length,
    ...hashes,
  });
  afterCommit(() => announce(rooms.panel(project.id)));
}

const ratingLine = z.tuple([text, text, whole.nullable(), flag, text, z.array(number)]);

/**
 * As a line for each: as Prisma's rows, a large round's ratings take many seconds and much memory. Most lines come up
 * on many sheets, so `known` keeps what each was read as.
 */
async function ratingsOf(tx: Transaction, sheetId: string, known: Map<string, Answer>) {
  const [row] = await tx.$queryRaw<{ enteredByLead: boolean | null; lines: string | null }[]>`
    SELECT bool_or("enteredByLead") AS "enteredByLead",
      string_agg(
        concat('["', "subjectId", '","', "criterionId", '",', coalesce(term::text, 'null'), ',', skipped::text, ',',
          to_json(comment), ',', to_json(coalesce(pin, '{}')), ']'),
        E'\\n' ORDER BY "subjectId", "criterionId") AS lines
    FROM "Rating" WHERE "sheetId" = ${sheetId}::uuid`;
  function read(line: string): Answer {
    const [subjectId, criterionId, term, skipped, comment, pin] = readJson(ratingLine, line, "A rating");
    const rating = { subjectId, criterionId, term, skipped, comment, ...pinOf({ pin }) };
    known.set(line, rating);
    return rating;
  }
  return {
    enteredByLead: row?.enteredByLead ?? false,
    ratings: row?.lines?.split("\n").map((line) => known.get(line) ?? read(line)) ?? [],
  };
}

const termAlone = ({ pin, ...rating }: Answer): Answer => ({ ...rating, comment: "" });

/** Fresh ids in each round, and in their order: lasting ones would single out whoever misses a round. */
function unnamed(named: TallySheet[], round: number): Pick<Tally, "sheets" | "unsigned"> {
  const sheets = named.length < FEWEST_UNNAMED ? [] : named;
  return {
    sheets: sheets
      .map((sheet) => ({
        ...sheet,
        id: randomUUID(),
        ratings: sheet.ratings.map((rating) => (rating.comment || rating.pin ? termAlone(rating) : rating)),
      }))
      .sort((a, b) => a.id.localeCompare(b.id))
      .map((sheet, index) => ({ ...sheet, name: `Anonymous ${round}.${index + 1}` })),
    unsigned: sheets
      .flatMap(({ ratings }) => ratings.filter(({ comment }) => comment.trim()))
      .map(({ term, skipped, ...note }) => note)
      // By all that they hold, so that no tie is left in the designers' order.
      .sort((a, b) => canonicalJson(a).localeCompare(canonicalJson(b))),
  };
}

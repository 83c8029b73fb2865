import { canonicalJson, sha256 } from "@/lib/common/hash";
import { cellKey, pinWords, questionOf } from "@/lib/decision/rounds";
import { type Answer, type Brief, BRIEF, type Tally, TALLY, type TallySheet } from "@/lib/record/round";
import { entriesOf, type ReadEntry } from "@/lib/record/trail/entry";
import type { RatingChange } from "@/lib/record/trail/events";
import { byId, mismatches, pairUp, type Verification } from "./verification";

export interface ClosedRound {
  id: string;
  number: number;
  anonymous: boolean;
  brief: Brief;
  tally: Tally;
}

/** Returns the closed rounds that can be read, for the analyses to be checked against. */
export function checkRounds(verification: Verification): ClosedRound[] {
  const { record, entries, fail, read } = verification;
  const { pairs, extra, missing } = pairUp(
    record.rounds,
    ({ number }) => number,
    entriesOf(entries, "round.opened"),
    ({ payload }) => payload.round,
  );
  for (const { number } of extra) fail(`Round ${number} is not in the trail.`);
  for (const { number, payload } of missing) fail(`Round ${payload.round} of entry ${number} is missing.`);

  const closings = entriesOf(entries, "round.closed");
  return pairs.flatMap(([row, opened]) => {
    const { id, number } = row;
    const { anonymous, briefHash, roundId } = opened.payload;
    const closed = closings.find(({ payload }) => payload.round === number);
    const differing = mismatches({
      id: [id, roundId],
      anonymity: [row.anonymous, anonymous],
      brief: [sha256(row.brief), briefHash],
      "time of opening": [row.openedAt, opened.at],
      "time of closing": [row.closedAt, closed?.at ?? null],
      tally: [row.tally === null ? null : sha256(row.tally), closed?.payload.tallyHash ?? null],
    });
    if (differing) fail(`Round ${number} differs from the trail in its ${differing}.`);

    const brief = read(BRIEF, row.brief, `The brief of round ${number}`);
    if (brief?.followUp && brief.followUp.round >= number) {
      fail(`Round ${number} follows up a round that does not come before it.`);
      return [];
    }
    if (!brief || !closed || row.tally === null) return [];
    const tally = read(TALLY, row.tally, `The tally of round ${number}`);
    if (!tally) return [];
    if (tally.anonymous !== anonymous)
      fail(`The tally of round ${number} differs from the trail in its anonymity.`);
    const round = { id, number, anonymous, brief, tally };
    if (anonymous) checkUnnamed(verification, round, closed);
    else checkNamed(verification, round);
    return round;
  });
}

function checkNamed(verification: Verification, round: ClosedRound): void {
  const { sheets } = round.tally;
  compareSheets(round, sheets, replayRound(verification, round.number), "the trail").forEach(
    verification.fail,
  );
  const seats = new Set(
    verification.record.members.flatMap(({ id, role }) => (role === "designer" ? id : [])),
  );
  for (const { id, name } of sheets) {
    if (!seats.has(id))
      verification.fail(`Round ${round.number}, ${name}: the project has no such designer.`);
  }
}

function checkUnnamed(
  { fail, notices }: Verification,
  { number, tally }: ClosedRound,
  closed: ReadEntry<"round.closed">,
) {
  const { pairs, extra, missing } = pairUp(tally.sheets, byId, closed.payload.sheets, byId);
  const changed = pairs.flatMap(([sheet, { hash }]) => (sha256(canonicalJson(sheet)) === hash ? [] : sheet));
  for (const { name } of [...changed, ...extra])
    fail(`Round ${number}, ${name}: this is not a sheet that entry ${closed.number} recorded.`);
  if (missing.length > 0) fail(`Round ${number} lacks a sheet that entry ${closed.number} recorded.`);
  notices.add(
    `Round ${number} is anonymous, so its sheets were checked against the hashes recorded as it closed, not against each designer's entries.`,
  );
}

interface Seat {
  name: string;
  submitted: boolean;
  ratings: Map<string, Answer>;
}

/** The sheets that stood submitted when a named round closed, going by the trail alone. */
function replayRound({ entries }: Verification, round: number): ComparedSheet[] {
  const seats = new Map<string, Seat>();
  function seatOf(id: string, name: string): Seat {
    const seat = seats.get(id) ?? { name, submitted: false, ratings: new Map<string, Answer>() };
    seats.set(id, seat);
    return seat;
  }
  function apply({ ratings }: Seat, { subjectId, criterionId, to }: RatingChange): void {
    const cell = { subjectId, criterionId };
    if (to) ratings.set(cellKey(cell), { ...cell, ...to });
    else ratings.delete(cellKey(cell));
  }

  for (const { action, payload, sealed, actorId, actorName } of entries) {
    // A bundle holds no ratings of an open round, so none outlives an import.
    if (action === "project.imported") seats.clear();
    if (!("round" in payload) || payload.round !== round) continue;
    if (action === "round.closed") break;

    if (action === "sheet.entered") {
      const seat = seatOf(payload.memberId, payload.designer);
      sealed?.changes.forEach((change) => apply(seat, change));
      seat.submitted = true;
    } else if (action === "sheet.withdrawn") {
      seats.delete(payload.memberId);
    } else if (action === "rating.saved") {
      if (sealed) apply(seatOf(actorId ?? "", actorName), sealed);
    } else if (action === "sheet.submitted" || action === "sheet.reopened") {
      seatOf(actorId ?? "", actorName).submitted = action === "sheet.submitted";
    }
  }
  return [...seats].flatMap(([id, { name, submitted, ratings }]) =>
    submitted ? { id, name, ratings: [...ratings.values()] } : [],
  );
}

export type ComparedSheet = Pick<TallySheet, "id" | "name" | "ratings">;

const UNASKED = { title: "a question that the round didn't ask", choices: [] };

/** Where a named round's tally differs from another account of it, which `source` names. */
export function compareSheets(
  { number, brief }: { number: number; brief: Brief },
  tallied: ComparedSheet[],
  others: ComparedSheet[],
  source: string,
): string[] {
  const sheets = pairUp(tallied, byId, others, byId);
  const place = ({ name }: ComparedSheet) => `Round ${number}, ${name}`;
  return [
    ...sheets.extra.map((sheet) => `${place(sheet)}: the tally has a sheet that ${source} lacks.`),
    ...sheets.missing.map((sheet) => `${place(sheet)}: ${source} has a sheet that the tally lacks.`),
    ...sheets.pairs.flatMap(([sheet, other]) => {
      function differ(cell: Answer, counted?: Answer, given?: Answer): string {
        const { title, choices } = questionOf(brief, cell) ?? UNASKED;
        const [ours, theirs] = [counted, given].map((answer) => answerWords(answer, choices));
        return `${place(sheet)}, ${title}: the tally has ${ours}, but ${source} has ${theirs}.`;
      }
      const { pairs, extra, missing } = pairUp(sheet.ratings, cellKey, other.ratings, cellKey);
      return [
        ...pairs
          .filter(
            ([a, b]) =>
              a.term !== b.term ||
              a.skipped !== b.skipped ||
              a.comment !== b.comment ||
              pinWords(a) !== pinWords(b),
          )
          .map(([counted, given]) => differ(counted, counted, given)),
        ...extra.map((counted) => differ(counted, counted)),
        ...missing.map((given) => differ(given, undefined, given)),
      ];
    }),
  ];
}

function answerWords(answer: Answer | undefined, choices: string[]): string {
  if (!answer) return "no rating";
  const { term, skipped, comment } = answer;
  const word = term === null ? (skipped ? "can't judge" : "no term") : (choices[term] ?? `term ${term}`);
  return comment ? `${word} (“${comment}”)${pinWords(answer)}` : word + pinWords(answer);
}

import { unlessRefused, UserError } from "@/lib/common/errors";
import { sha256 } from "@/lib/common/hash";
import { namesOf } from "@/lib/common/wording";
import { analyseAgain } from "@/lib/decision/analyse";
import { modelOf } from "@/lib/decision/models";
import { panelInputs } from "@/lib/decision/panel-inputs";
import { firstOf } from "@/lib/decision/placings";
import { tableFor } from "@/lib/decision/rank";
import { sheetsInForce } from "@/lib/decision/rounds";
import { answersFor, standingAnswers } from "@/lib/decision/settling/answers";
import { findingsInWords } from "@/lib/decision/wording";
import { businessCaseOf } from "@/lib/layout/hall/business-case";
import { ANALYSIS, ANALYSIS_SUMMARY, type AnalysisDocument } from "@/lib/record/analysis";
import { eachRating, type Rating } from "@/lib/record/decision-inputs";
import { entriesOf } from "@/lib/record/trail/entry";
import type { ClosedRound } from "./check-rounds";
import { mismatches, pairUp, type Verification } from "./verification";

/** Returns the analyses that can be read, and how many of them were computed again. */
export function checkAnalyses(verification: Verification, rounds: ClosedRound[]) {
  const { record, entries, fail, read } = verification;
  const { pairs, extra, missing } = pairUp(
    record.analyses,
    ({ number }) => number,
    entriesOf(entries, "analysis.run"),
    ({ payload }) => payload.analysis,
  );
  for (const { number } of extra) fail(`Analysis ${number} is not in the trail.`);
  for (const { number, payload } of missing)
    fail(`Analysis ${payload.analysis} of entry ${number} is missing.`);

  const documents: AnalysisDocument[] = [];
  let recomputed = 0;
  for (const [done, [row, run]] of pairs.entries()) {
    // The checks before these count as one more step.
    const share = (done + 1) / (pairs.length + 1);
    verification.onProgress?.({ share, note: `Recomputing analysis ${done + 1} of ${pairs.length}` });
    const place = `Analysis ${row.number}`;
    const differing = mismatches({
      content: [sha256(row.document), run.payload.analysisHash],
      hash: [row.hash, run.payload.analysisHash],
      author: [row.createdBy, run.actorName],
      time: [row.createdAt, run.at],
    });
    if (differing) fail(`${place} differs from entry ${run.number} of the trail in its ${differing}.`);

    const document = read(ANALYSIS, row.document, place);
    if (!document) continue;
    const { panel, settings, result, verdict } = document;
    const summary = read(ANALYSIS_SUMMARY, row.summary, `The summary of analysis ${row.number}`);
    const first = firstOf(result.ranking);
    const misfiled = mismatches({
      project: [record.project.id, document.projectId],
      number: [row.number, document.number],
      round: [row.roundId, record.rounds.find(({ number }) => number === panel?.round)?.id ?? null],
      settings: [summary?.settings, settings],
      model: [run.payload.model, settings.model],
      winner: [
        [summary?.first, run.payload.first],
        [first, first],
      ],
      verdict: [summary?.level, verdict.level],
    });
    if (misfiled) fail(`${place} is listed with another ${misfiled} than it holds.`);

    checkRatings(verification, place, document, rounds);
    checkBusinessCase(verification, place, document, run.number);
    checkAnswers(verification, place, document, run.number);
    if (recompute(verification, place, document)) recomputed++;
    documents.push(document);
  }
  return { documents, recomputed };
}

/** An analysis holds the answers that stood when its job read the project, at some time between its start and its end. */
function checkAnswers(
  { entries, fail }: Verification,
  place: string,
  document: AnalysisDocument,
  end: number,
) {
  const before = entries.filter(({ number }) => number < end);
  const start = entriesOf(before, "job.started").findLast(({ payload }) => payload.kind === "analysis");
  const turns = entriesOf(before, "question.answered", "question.withdrawn");
  const earlier = turns.filter(({ number }) => number < (start?.number ?? 0)).length;
  for (let heard = earlier; heard <= turns.length; heard++) {
    const due = answersFor(standingAnswers(turns.slice(0, heard)), document.criteria);
    if (!mismatches({ answers: [document.settings.answers ?? [], due] })) return;
  }
  fail(`${place} rests on other answers to the questions than the trail holds.`);
}

function checkRatings(
  { fail }: Verification,
  place: string,
  document: AnalysisDocument,
  rounds: ClosedRound[],
) {
  const { panel, inputs, layouts, criteria } = document;
  const round = rounds.find(({ number }) => number === panel?.round);
  if (panel && !round) return fail(`${place} rests on round ${panel.round}, which has no tally to check.`);

  const inForce = round ? sheetsInForce(rounds, round.number) : [];
  const sheets = inForce.filter(({ id }) => !panel?.leftOut.some((designer) => designer.id === id));
  const due = panelInputs(sheets, layouts, criteria);

  const cellOf = ({ designer, layout, criterion }: Rating) => JSON.stringify([designer, layout, criterion]);
  const [stated, counted] = [[...eachRating(inputs.ratings)], [...eachRating(due.ratings)]];
  const { pairs, extra, missing } = pairUp(stated, cellOf, counted, cellOf);
  const changed = pairs.flatMap(([used, tallied]) => (used.term === tallied.term ? [] : used));
  for (const { designer, layout, criterion } of [...changed, ...extra, ...missing]) {
    const name = inForce.find(({ id }) => id === designer)?.name ?? "an unknown designer";
    fail(`${place}, ${name}, ${layout} on ${criterion}: the rating is not the one in the tally.`);
  }

  const differing = mismatches({
    "designers' weights": [inputs.designerWeights, due.designerWeights],
    "answers on importance": [inputs.priorities, due.priorities],
    panel: [panel?.designers ?? [], sheets.map(({ ratings, ...designer }) => designer)],
    turnout: [
      [panel?.submitted, panel?.absent],
      [round?.tally.submitted, round?.tally.absent],
    ],
    "kind of round": [
      [panel?.anonymous, panel?.followUp?.round],
      [round?.anonymous, round?.brief.followUp?.round],
    ],
    scale: [inputs.scale, round?.brief.scale ?? inputs.scale],
    layouts: [inputs.layouts, namesOf(layouts)],
    criteria: [namesOf(inputs.criteria), namesOf(criteria)],
  });
  if (differing) fail(`${place} differs from what it rests on in its ${differing}.`);
}

/** Savings, moves and paybacks, worked out again from the plant that it holds and the floor plans that it names. */
function checkBusinessCase(
  { record, entries, fail }: Verification,
  place: string,
  document: AnalysisDocument,
  entry: number,
): void {
  const { businessCase, plant } = document;
  if (!businessCase) return;
  const today = document.layouts.find(({ name }) => name === businessCase.today);
  const marked = entriesOf(entries, "today.marked").filter(({ number }) => number < entry);
  if (!plant || !marked.some(({ payload }) => payload.to?.id === today?.id))
    return fail(
      `${place} counts its savings from ${businessCase.today}, which was never marked as today's layout.`,
    );

  const layouts = document.layouts.flatMap(({ name, planHash }) => {
    const plan = record.floorPlans.find(({ hash }) => hash === planHash);
    return plan ? { name, document: plan.document } : [];
  });
  const again = unlessRefused(() => businessCaseOf({ plant, today: businessCase.today, layouts }));
  if (again instanceof UserError)
    return fail(`${place}'s business case can't be recomputed. ${again.message}`);
  for (const difference of differences(businessCase, again, ["business case"]))
    fail(inWords(place, difference));
}

function inWords(place: string, { path, stored, fresh }: Difference): string {
  const [held, due] = [stored, fresh].map((value) => JSON.stringify(value) ?? "none");
  return `${place}, ${path.join(", ")}: it says ${held}, but recomputing gives ${due}.`;
}

const TOLERANCE = 1e-9;

/** Items of a list are named by the first of these that they have. */
const NAMING = ["layout", "criterion", "model", "label", "name", "code"];

interface Difference {
  path: string[];
  stored: unknown;
  fresh: unknown;
}

/** Works an analysis out again from its own inputs, and compares all that it holds. Fails if that can't be done. */
function recompute({ fail, notices }: Verification, place: string, document: AnalysisDocument): boolean {
  const again = unlessRefused(() => ({
    settlement: undefined,
    ...analyseAgain(document),
    table: tableFor(modelOf(document.settings.model, document.result.methodVersion), document.inputs),
  }));
  if (again instanceof UserError) {
    fail(`${place} can't be recomputed. ${again.message}`);
    return false;
  }

  const { result, ...parts } = again;
  const found = [
    ...differences(document.result, result, []),
    ...Object.entries(parts).flatMap(([part, fresh]) => [
      ...differences(document[part as keyof typeof parts], fresh, [part]),
    ]),
  ];
  // Version 1 holds words wherever a later one holds a code.
  const wrong = found.filter(
    ({ stored, fresh }) => !(document.version === 1 && isCoded(fresh) && isWords(stored)),
  );
  for (const difference of wrong) fail(inWords(place, difference));
  if (wrong.length === 0 && found.length > 0) {
    const inWords = [...differences(findingsInWords(document), findingsInWords(again), [])];
    if (inWords.some(({ stored, fresh }) => stored !== fresh))
      notices.add(`${place} is worded differently by this release. Go by its figures.`);
  }
  return true;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

const isCoded = (value: unknown) => isObject(value) && "code" in value;

const isWords = (value: unknown) => typeof value === "string" || (isObject(value) && "explanation" in value);

/** A field that either side lacks is a difference too. */
function* differences(stored: unknown, fresh: unknown, path: string[]): Generator<Difference> {
  if (Array.isArray(stored) && Array.isArray(fresh)) {
    if (stored.length !== fresh.length) {
      yield { path: [...path, "length"], stored: stored.length, fresh: fresh.length };
      return;
    }
    for (const [at, item] of (stored as unknown[]).entries()) {
      const name =
        isObject(item) && NAMING.map((key) => item[key]).find((value) => typeof value === "string");
      yield* differences(item, fresh[at], [...path, name ? `“${name}”` : `item ${at + 1}`]);
    }
  } else if (isObject(stored) && isObject(fresh) && isCoded(stored) === isCoded(fresh)) {
    for (const key of Object.keys({ ...stored, ...fresh }))
      yield* differences(stored[key], fresh[key], [...path, key]);
  } else if (typeof stored === "number" && typeof fresh === "number") {
    const isClose = Math.abs(stored - fresh) <= TOLERANCE * Math.max(1, Math.abs(stored));
    if (!isClose) yield { path, stored, fresh };
  } else if (stored !== fresh) {
    yield { path, stored, fresh };
  }
}

import { listOf, namesOf } from "@/lib/common/wording";
import type { AnalysisDocument } from "@/lib/record/analysis";
import type { ProjectRecord } from "@/lib/record/bundle";
import { entriesOf } from "@/lib/record/trail/entry";
import { EVENTS } from "@/lib/record/trail/events";
import { flawIn, withholding } from "../chain";
import { checkAnalyses } from "./check-analyses";
import { checkApprovals } from "./check-approvals";
import { checkFiles } from "./check-files";
import { checkRounds } from "./check-rounds";
import { checkSetUp } from "./check-set-up";
import type { Verification } from "./verification";

/** One changed rating can move thousands of figures. */
const MOST_FAILURES = 100;

/** Every check that needs only the project itself. They are the same for a bundle and for the database. */
export function checkProject(verification: Verification) {
  const { record, entries, notices } = verification;
  const soundEntries = checkChain(verification);
  const rounds = checkRounds(verification);
  checkSetUp(verification);
  checkFiles(verification);
  // The recomputed figures may be many, so what the approvals show must not queue behind them.
  const ofAnalyses: string[] = [];
  const analyses = checkAnalyses(
    { ...verification, fail: (message) => void ofAnalyses.push(message) },
    rounds,
  );
  checkApprovals(verification, analyses.documents);
  checkCurrency(verification);
  ofAnalyses.forEach(verification.fail);

  for (const { number, closedAt } of record.rounds) {
    if (!closedAt) notices.add(`Round ${number} is open, so its ratings are left out and were not checked.`);
  }
  for (const { number, at, actorName, payload } of entriesOf(entries, "project.imported")) {
    notices.add(
      `All before entry ${number} was made elsewhere: ${actorName} imported it on ${day(at)}, from a bundle signed with the key ${payload.fingerprint}.`,
    );
  }

  const summary = {
    project: { id: record.project.id, name: record.project.name },
    decision: decisionOf(record, analyses.documents),
    head: record.project.auditHead,
    checked: {
      entries: record.trail.length,
      rounds: rounds.length,
      analyses: record.analyses.length,
      recomputed: analyses.recomputed,
      signatures: record.requests.flatMap(({ signatures }) => signatures).length,
      files: record.floorPlans.length + record.attachments.length,
    },
  };
  return { summary, rounds, soundEntries };
}

/** An analysis that passes for current can be sent for approval. */
function checkCurrency({ record: { project, analyses, trail }, entries, fail }: Verification): void {
  const changing = new Set(
    Object.entries(EVENTS).flatMap(([name, kind]) => (kind.changesInputs ? name : [])),
  );
  const lastChange = trail.findLast(({ action }) => changing.has(action))?.number ?? 0;
  for (const { number, payload } of entriesOf(entries, "analysis.run")) {
    const revision = analyses.find((analysis) => analysis.number === payload.analysis)?.revision ?? -1;
    if (revision > project.revision || (revision === project.revision && number < lastChange))
      fail(`Analysis ${payload.analysis} passes for current, though entry ${lastChange} changed an input.`);
  }
}

export function findingsOf({ failures, notices }: Verification) {
  const shown = [...failures].slice(0, MOST_FAILURES);
  if (failures.size > shown.length) shown.push(`There are ${failures.size - shown.length} more.`);
  return { ok: failures.size === 0, failures: shown, notices: [...notices] };
}

const day = (at: Date) => at.toISOString().slice(0, 10);

function decisionOf({ project, requests, analyses }: ProjectRecord, documents: AnalysisDocument[]): string {
  const { approvedAt } = project;
  const request = requests.findLast(({ status }) => status === (approvedAt ? "approved" : "pending"));
  if (!request) return "No approval stands.";
  const { layout, signatures, analysisId, reason } = request;
  const number = analyses.find(({ id }) => id === analysisId)?.number;
  const ranking = documents.find((document) => document.number === number)?.result.ranking;
  const rank = ranking?.find((placing) => placing.layout === layout)?.rank;
  const signers = listOf(namesOf(signatures));
  return [
    approvedAt
      ? `${layout} was approved on ${day(approvedAt)} by ${signers}.`
      : `${layout} is waiting for approval, with ${signatures.length} of ${request.needed} signatures.`,
    rank && `It is ranked ${rank} of ${ranking?.length} in analysis ${number}.`,
    reason && `The reason given: “${reason}”`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Returns how many entries hold before the first break. */
function checkChain({ record: { project, trail }, fail }: Verification): number {
  let sound = trail.length;
  function broken(number: number, reason: string): void {
    fail(`Entry ${number} ${reason}.`);
    sound = Math.min(sound, number - 1);
  }

  const ordered = trail.toSorted((a, b) => a.number - b.number);
  const misplaced = ordered.find((entry, at) => entry !== trail[at]);
  if (misplaced) broken(misplaced.number, "is out of order");

  const { fromBundle } = withholding(ordered);
  let [last, head] = [0, ""];
  for (const entry of ordered) {
    if (entry.number > last + 1) broken(last + 1, "is missing");
    if (entry.number <= last) broken(entry.number, "is there twice");
    // Across a gap there is nothing to follow from, and one failure says enough.
    const flaw = flawIn(entry, entry.number === last + 1 ? head : entry.previousHash, fromBundle);
    if (flaw) broken(entry.number, flaw);
    if (entry.projectId !== project.id) broken(entry.number, "belongs to another project");
    [last, head] = [entry.number, entry.hash];
  }

  if (last < project.auditCount) broken(last + 1, "is missing");
  else if (last > project.auditCount || head !== project.auditHead)
    fail(`Entry ${last} is not the last entry that the project recorded.`);
  return sound;
}

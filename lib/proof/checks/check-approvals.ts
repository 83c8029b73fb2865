import type { AnalysisDocument } from "@/lib/record/analysis";
import type { ProjectRecord } from "@/lib/record/bundle";
import { entriesOf, type ReadEntry } from "@/lib/record/trail/entry";
import { mismatches, pairUp, type Verification } from "./verification";

type Request = ProjectRecord["requests"][number];

const ENDINGS = {
  "approval.returned": "returned",
  "approval.withdrawn": "withdrawn",
  "approval.lapsed": "lapsed",
} as const;

export function checkApprovals(verification: Verification, analyses: AnalysisDocument[]): void {
  const { record, entries, fail } = verification;
  const { pairs, extra, missing } = pairUp(
    record.requests,
    ({ id }) => id,
    entriesOf(entries, "approval.requested"),
    ({ payload }) => payload.requestId,
  );
  for (const { layout } of extra) fail(`A request to approve ${layout} is not in the trail.`);
  for (const { number, payload } of missing)
    fail(`The request to approve ${payload.layout} (entry ${number}) is missing.`);

  let approval: ReadEntry | undefined;
  for (const [request, sent] of pairs) {
    const { payload } = sent;
    const place = `The request to approve ${payload.layout} (entry ${sent.number})`;
    const turns = entries.filter(
      (entry) => "requestId" in entry.payload && entry.payload.requestId === request.id,
    );
    const { status, ending } = outcomeOf(turns, payload.needed);
    if (status === "approved" && ending.number > (approval?.number ?? 0)) approval = ending;

    const analysis = record.analyses.find(({ id }) => id === request.analysisId);
    const deciders = request.deciderIds.filter((id) => record.members.some((member) => member.id === id));
    const differing = mismatches({
      layout: [request.layout, payload.layout],
      analysis: [analysis && [analysis.number, analysis.hash], [payload.analysis, payload.analysisHash]],
      reason: [request.reason, payload.reason],
      "number of signatures": [request.needed, payload.needed],
      managers: [
        [deciders.length, deciders],
        [payload.deciders.length, request.deciderIds],
      ],
      sender: [
        [request.submittedById, request.submittedByName],
        [sent.actorId, sent.actorName],
      ],
      time: [request.submittedAt, sent.at],
      outcome: [
        [request.status, request.settledAt],
        [status, ending?.at ?? null],
      ],
    });
    if (differing) fail(`${place} differs from the trail in its ${differing}.`);

    const ranking = analyses.find(({ number }) => number === payload.analysis)?.result.ranking;
    if (ranking && !ranking.some(({ layout }) => layout === request.layout))
      fail(`${place} names a layout that analysis ${payload.analysis} does not rank.`);
    checkSignatures(verification, place, request, turns, payload.analysisHash);
    checkComments(verification, place, request, turns);
  }

  const reopening = entriesOf(entries, "project.reopened").at(-1)?.number ?? 0;
  const inForce = approval && approval.number > reopening ? approval : undefined;
  if (record.project.approvedAt?.getTime() !== inForce?.at.getTime()) {
    fail(
      inForce
        ? `The project is not marked as approved in the way that entry ${inForce.number} records.`
        : "The project is marked as approved, but the trail holds no approval that stands.",
    );
  }
}

function outcomeOf(turns: ReadEntry[], needed: number) {
  const signers = new Set<string | null>();
  for (const ending of turns) {
    if (ending.action === "approval.given" && signers.add(ending.actorId).size >= needed)
      return { status: "approved" as const, ending };
    if (ending.action in ENDINGS) return { status: ENDINGS[ending.action as keyof typeof ENDINGS], ending };
  }
  return { status: "pending" as const, ending: null };
}

function checkSignatures(
  { fail }: Verification,
  place: string,
  request: Request,
  turns: ReadEntry[],
  hash: string,
) {
  const { pairs, extra, missing } = pairUp(
    request.signatures,
    ({ accountId }) => accountId,
    entriesOf(turns, "approval.given", "approval.returned"),
    ({ actorId }) => actorId,
  );
  for (const { name } of extra) fail(`${place}: the signature of ${name} is not in the trail.`);
  for (const { actorName, number } of missing)
    fail(`${place}: the signature of ${actorName} in entry ${number} is missing.`);
  for (const [signature, { action, actorName, at, number, payload }] of pairs) {
    const differing = mismatches({
      name: [signature.name, actorName],
      address: [signature.email, payload.email],
      verdict: [signature.verdict, action === "approval.given" ? "approved" : "returned"],
      meaning: [signature.meaning, payload.meaning],
      comment: [signature.comment, payload.comment],
      analysis: [
        [signature.analysisHash, payload.analysisHash],
        [hash, hash],
      ],
      layout: [request.layout, payload.layout],
      "mark as the sender's own": [signature.bySubmitter, payload.bySubmitter],
      "way of confirming": [signature.confirmedBy, payload.confirmedBy ?? null],
      time: [signature.signedAt, at],
    });
    if (differing)
      fail(`${place}: the signature of ${actorName} differs from entry ${number} in its ${differing}.`);
  }
}

function checkComments({ fail }: Verification, place: string, request: Request, turns: ReadEntry[]) {
  const { extra, missing } = pairUp(
    request.comments,
    ({ accountId, name, at, text }) => JSON.stringify([accountId, name, at, text]),
    entriesOf(turns, "approval.commented"),
    ({ actorId, actorName, at, payload }) => JSON.stringify([actorId, actorName, at, payload.text]),
  );
  for (const { name } of extra) fail(`${place}: a comment by ${name} is not in the trail.`);
  for (const { actorName, number } of missing)
    fail(`${place}: the comment by ${actorName} in entry ${number} is missing or was changed.`);
}

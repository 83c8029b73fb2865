import { UserError } from "@/lib/common/errors";
import { listOf } from "@/lib/common/wording";
import { MODELS } from "@/lib/decision/models";
import { config } from "@/lib/platform/config";
import type { Transaction } from "@/lib/platform/database/client";
import type { ApprovalRequest, ApprovalStatus } from "@/lib/platform/database/generated/client";
import { canMail, letterTo } from "@/lib/platform/mail";
import { enqueue } from "@/lib/platform/queue";
import { ANALYSIS_SUMMARY } from "@/lib/record/analysis";
import { id } from "@/lib/record/fields";
import type { Change } from "./change";
import { found, inProject } from "./use-case";

export const ofRequest = inProject.extend({ requestId: id });

const WITH_ANALYSIS = { analysis: { select: { number: true, hash: true } } };

const SETTLED: Record<Exclude<ApprovalStatus, "pending">, string> = {
  approved: "This request has been approved already.",
  returned: "This request has been sent back already.",
  lapsed: "This request has lapsed, because the project changed after it was sent.",
  withdrawn: "This request has been withdrawn.",
};

export function pendingRequest(tx: Transaction, projectId: string) {
  return tx.approvalRequest.findFirst({ where: { projectId, status: "pending" }, include: WITH_ANALYSIS });
}

type Request = NonNullable<Awaited<ReturnType<typeof pendingRequest>>>;

export async function requireRequest(
  tx: Transaction,
  projectId: string,
  requestId: string,
): Promise<Request> {
  return found(
    await tx.approvalRequest.findFirst({ where: { id: requestId, projectId }, include: WITH_ANALYSIS }),
  );
}

export async function requirePending(
  tx: Transaction,
  projectId: string,
  requestId: string,
): Promise<Request> {
  const request = await requireRequest(tx, projectId, requestId);
  if (request.status !== "pending") throw new UserError("conflict", SETTLED[request.status]);
  return request;
}

/** What the trail says of a request. */
export function recordOf({ id, layout, analysis }: Request) {
  return { requestId: id, layout, analysis: analysis.number, analysisHash: analysis.hash };
}

export async function settleRequest({ tx, at }: Change, request: Request, status: keyof typeof SETTLED) {
  await tx.approvalRequest.update({ where: { id: request.id }, data: { status, settledAt: at } });
  return recordOf(request);
}

/**
 * What a manager must know beside a request: the analyses of the same inputs that came after its own, until it was
 * settled, and put another layout first.
 */
export async function laterVerdicts(
  tx: Transaction,
  { analysisId, layout, settledAt }: Pick<ApprovalRequest, "analysisId" | "layout" | "settledAt">,
) {
  const select = { projectId: true, number: true, revision: true, summary: true };
  const own = await tx.analysis.findUniqueOrThrow({ where: { id: analysisId }, select });
  const { projectId, revision } = own;
  const later = await tx.analysis.findMany({
    where: { projectId, revision, number: { gt: own.number }, createdAt: { lte: settledAt ?? undefined } },
    select,
    orderBy: { number: "asc" },
  });
  const ownFirst = ANALYSIS_SUMMARY.read(own.summary).first.join();
  return later.flatMap(({ number, summary }) => {
    const { first, settings } = ANALYSIS_SUMMARY.read(summary);
    if (first.includes(layout) || first.join() === ownFirst) return [];
    const model = MODELS[settings.model].title;
    return {
      number,
      news: `The newer analysis ${number} (${model}) puts ${listOf(first)} first, not ${layout}`,
    };
  });
}

/** For an analysis that has just been stored. */
export async function tellOfLaterVerdict(change: Change, analysis: number): Promise<void> {
  const request = await pendingRequest(change.tx, change.project.id);
  const verdict =
    request && (await laterVerdicts(change.tx, request)).find(({ number }) => number === analysis);
  if (verdict) await tellPeople(change, request, verdict.news);
}

export async function lapsePendingRequest(change: Change): Promise<void> {
  const request = await pendingRequest(change.tx, change.project.id);
  if (!request) return;
  change.record("approval.lapsed", await settleRequest(change, request, "lapsed"));
  await tellPeople(
    change,
    request,
    `The request to approve ${request.layout} has lapsed, because an input changed`,
  );
}

/** Mails a turn in a request to its deciders and the project's leads, all but the one who took it. */
export async function tellPeople(
  { tx, project, actor }: Change,
  request: ApprovalRequest,
  news: string,
  quoted = "",
): Promise<void> {
  if (!canMail()) return;
  const members = await tx.member.findMany({
    where: {
      projectId: project.id,
      removedAt: null,
      account: { isNot: { disabledAt: { not: null } } },
      OR: [{ id: { in: request.deciderIds } }, { role: "lead", accountId: { not: null } }],
    },
  });
  const people = new Map(
    members.flatMap(({ email, name, accountId }) => (email && accountId !== actor.id ? [[email, name]] : [])),
  );
  const url = `${config().appUrl}/projects/${project.id}/approval`;
  const paragraphs = [`${news}, in the project “${project.name}”.`, ...(quoted ? [`“${quoted}”`] : []), url];
  for (const [email, name] of people) {
    const mail = letterTo({ name, email }, `${project.name}: ${news}`, paragraphs);
    await enqueue(tx, "mail", { ...mail, projectId: project.id });
  }
}

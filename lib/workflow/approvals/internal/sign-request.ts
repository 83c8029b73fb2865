import type { Verdict } from "@/lib/platform/database/generated/client";
import { Problem } from "@/lib/problem";
import type { Access } from "../../internal/access";
import type { Change } from "../../internal/change";
import { requirePending, settleRequest } from "./settle-request";

/** The statement that a manager signs. The page shows these same words before they do. */
export function meaningOf(verdict: Verdict, layout: string, project: string, analysis: number): string {
  const act = verdict === "approved" ? `approve ${layout}` : `send back the proposal of ${layout}`;
  return `I ${act} as the layout for “${project}”, on the basis of analysis ${analysis}.`;
}

export async function signRequest(
  change: Change & Access,
  requestId: string,
  verdict: Verdict,
  comment: string,
) {
  const { tx, project, account, at } = change;
  const request = await requirePending(tx, project.id, requestId);
  const bySubmitter = request.submittedById === account.id;
  if (bySubmitter && !project.allowSelfApproval) {
    throw new Problem("forbidden", "You sent this request, so another manager must decide it.");
  }
  const meaning = meaningOf(verdict, request.layout, project.name, request.analysis.number);
  const signed = { email: account.email, meaning, comment, bySubmitter };
  await tx.signature.create({
    data: {
      ...signed,
      requestId,
      accountId: account.id,
      name: account.name,
      verdict,
      analysisHash: request.analysis.hash,
      signedAt: at,
    },
  });
  const settled = await settleRequest(change, request, verdict);
  change.record(verdict === "approved" ? "approval.given" : "approval.returned", { ...settled, ...signed });
}

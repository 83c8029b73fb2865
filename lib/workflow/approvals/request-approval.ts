import { z } from "zod";
import { Problem } from "@/lib/problem";
import { documentOf } from "../analyses/internal/analysis-document";
import { changeProject } from "../internal/change";
import { defineUseCase, found } from "../internal/define-use-case";
import { id, inProject, optionalProse } from "../internal/fields";
import { pendingRequest } from "./internal/settle-request";

const input = inProject.extend({
  analysisId: id,
  layout: z.string("Choose a layout."),
  reason: optionalProse,
});

export const requestApproval = defineUseCase(input, (caller, { projectId, analysisId, layout, reason }) =>
  changeProject(caller, projectId, "lead", async ({ tx, project, account, at, record }) => {
    const analysis = found(await tx.analysis.findFirst({ where: { id: analysisId, projectId } }));
    if (analysis.revision !== project.revision) {
      throw new Problem(
        "conflict",
        `The project has changed since analysis ${analysis.number}. Rank the layouts again.`,
      );
    }
    if (await pendingRequest(tx, projectId)) {
      throw new Problem("conflict", "A request is waiting already. Withdraw it before you send another.");
    }
    const { rank } = found(documentOf(analysis).result.ranking.find((placing) => placing.layout === layout));
    if (rank > 1 && !reason) {
      throw new Problem(
        "invalid",
        `${layout} is ranked ${rank}, not first. Say why you recommend it.`,
        "reason",
      );
    }
    const managers = await tx.member.findMany({ where: { projectId, role: "manager", removedAt: null } });
    if (!managers.some(({ accountId }) => project.allowSelfApproval || accountId !== account.id)) {
      const nobody =
        managers.length === 0 ? "The project has no manager." : "You can't approve your own request.";
      throw new Problem("conflict", `${nobody} Invite a manager under Panel first.`);
    }

    const { id: requestId } = await tx.approvalRequest.create({
      data: {
        projectId,
        analysisId,
        layout,
        reason,
        submittedById: account.id,
        submittedByName: account.name,
        submittedAt: at,
      },
    });
    record("approval.requested", {
      requestId,
      layout,
      analysis: analysis.number,
      analysisHash: analysis.hash,
      rank,
      reason,
    });
    return { requestId };
  }),
);

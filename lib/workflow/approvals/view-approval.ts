import { analysisView } from "../analyses/internal/analysis-view";
import { holds, readProject } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";
import { inProject } from "../internal/fields";
import { meaningOf } from "./internal/sign-request";

/** The latest request with its analysis, and the earlier ones; null until one is sent. */
export const viewApproval = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "lead or manager", async (reading) => {
    const { tx, project, account } = reading;
    const [request, ...earlier] = await tx.approvalRequest.findMany({
      where: { projectId },
      include: { signatures: { omit: { accountId: true } } },
      orderBy: { submittedAt: "desc" },
    });
    if (!request) return null;

    const analysis = await tx.analysis.findUniqueOrThrow({ where: { id: request.analysisId } });
    const isOwn = request.submittedById === account.id;
    const managers = await tx.member.findMany({ where: { projectId, role: "manager", removedAt: null } });
    return {
      request,
      earlier,
      analysis: await analysisView(tx, project, analysis),
      isOwn,
      canSign:
        request.status === "pending" && holds(reading, "manager") && (!isOwn || project.allowSelfApproval),
      meaning: meaningOf("approved", request.layout, project.name, analysis.number),
      deciders: managers
        .filter(({ accountId }) => project.allowSelfApproval || accountId !== request.submittedById)
        .map(({ name }) => name),
    };
  }),
);

import { analysisView } from "../analyses";
import { readProject } from "../core/access";
import { laterVerdicts } from "../core/requests";
import { defineUseCase, inProject } from "../core/use-case";
import { isDecider, meaningOf } from "./internal/sign-request";

/** The latest request with its analysis, and the earlier ones; null until one is sent. */
export const viewApproval = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "lead or manager", async (reading) => {
    const { tx, project, account } = reading;
    const [request, ...earlier] = await tx.approvalRequest.findMany({
      where: { projectId },
      include: { signatures: { orderBy: { signedAt: "asc" } }, comments: { orderBy: { at: "asc" } } },
      orderBy: { submittedAt: "desc" },
    });
    if (!request) return null;

    const analysis = await tx.analysis.findUniqueOrThrow({ where: { id: request.analysisId } });
    const hasSigned = (accountId: string | null) =>
      request.signatures.some((signature) => signature.accountId === accountId);
    const deciders = await tx.member.findMany({
      where: { id: { in: request.deciderIds }, removedAt: null },
      include: { account: { select: { name: true } } },
      orderBy: { name: "asc" },
    });
    return {
      request,
      earlier,
      analysis: await analysisView(tx, project, analysis),
      laterVerdicts: await laterVerdicts(tx, request),
      isOwn: request.submittedById === account.id,
      hasSigned: hasSigned(account.id),
      canSign: request.status === "pending" && isDecider(reading, request) && !hasSigned(account.id),
      meaning: meaningOf("approved", request.layout, project.name, analysis.number),
      notJoined: deciders.filter(({ account }) => !account).map(({ name }) => name),
      awaited: deciders
        .filter(({ accountId }) => !hasSigned(accountId))
        .map((decider) => (decider.account ?? decider).name),
    };
  }),
);

import { canMail } from "@/lib/platform/mail";
import { holds, readProject } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";
import { inProject } from "../internal/fields";
import { nextStep, stepSummaries } from "./internal/next-step";
import { rankingBlockers, roundBlockers, standingOf } from "./internal/standing";

export const viewProject = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "lead or manager", async (reading) => {
    const { id, name, description, allowSelfApproval, approvalsNeeded } = reading.project;
    const standing = await standingOf(reading.tx, reading.project);
    const isLead = holds(reading, "lead");
    return {
      id,
      name,
      description,
      allowSelfApproval,
      approvalsNeeded,
      canMail: canMail(),
      isLead,
      approved: standing.approved,
      canEdit: isLead && !standing.approved,
      openRound: standing.round?.open ? standing.round.number : null,
      hasPendingRequest: standing.request?.status === "pending",
      steps: stepSummaries(standing),
      next: nextStep(standing),
      roundSize: { layouts: standing.layouts, criteria: standing.ratedCriteria },
      roundBlockers: roundBlockers(standing),
      rankingBlockers: rankingBlockers(standing),
    };
  }),
);

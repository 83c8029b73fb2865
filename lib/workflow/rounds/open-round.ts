import { z } from "zod";
import { changeProject } from "../internal/change";
import { defineUseCase } from "../internal/define-use-case";
import { inProject } from "../internal/fields";
import { canMailTo, issueLink } from "../panel/internal/links";
import { beginRound } from "./internal/begin-and-end";

const input = inProject.extend({
  showMeasures: z.boolean().default(false),
  ask: z.enum(["order", "pairwise"]).optional(),
});

export const openRound = defineUseCase(input, (caller, { projectId, ...options }) =>
  changeProject(caller, projectId, "lead", async (change) => {
    const round = await beginRound(change, options);
    // A stored link can't be read back, so the call to rate carries a further one. A revoked seat stays shut.
    const invited = await change.tx.member.findMany({
      where: {
        projectId,
        role: "designer",
        removedAt: null,
        accountId: null,
        links: { some: { revokedAt: null } },
      },
    });
    for (const designer of invited.filter(canMailTo)) await issueLink(change, designer, "mailed");
    return { roundId: round.id };
  }),
);

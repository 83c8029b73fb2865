import { z } from "zod";
import { Problem } from "@/lib/problem";
import { changeProject } from "../internal/change";
import { defineUseCase, found } from "../internal/define-use-case";
import { id, inProject } from "../internal/fields";
import { activeMember } from "./internal/add-member";
import { handOutLink, revokeLinks } from "./internal/links";

const input = inProject.extend({ memberId: id, show: z.boolean().default(false) });

export const replaceLink = defineUseCase(input, (caller, { projectId, memberId, show }) =>
  changeProject(caller, projectId, "lead", async (change) => {
    const member = found(await activeMember(change, memberId));
    if (member.accountId)
      throw new Problem("conflict", `${member.name} signs in with an account, and needs no link.`);
    await revokeLinks(change, member);
    return handOutLink(change, member, { show });
  }),
);

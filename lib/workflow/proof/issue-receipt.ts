import { UserError } from "@/lib/common/errors";
import { entriesOf, readEntry } from "@/lib/record/trail/entry";
import { readProject } from "../core/access";
import { defineUseCase, inProject } from "../core/use-case";
import { receiptFile } from "./internal/downloads";

const SIGNING = ["approval.given", "approval.returned"] as const;

/** For a manager's latest signature, whether it approved or sent back. */
export const issueReceipt = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "manager", async ({ tx, account }) => {
    const entry = await tx.auditEntry.findFirst({
      where: { projectId, actorId: account.id, action: { in: [...SIGNING] } },
      orderBy: { number: "desc" },
    });
    const [signature] = entriesOf(entry ? [readEntry(entry)] : [], ...SIGNING);
    if (!signature) throw new UserError("not-found", "You get a receipt once you have signed.");
    return receiptFile(tx, signature, `signed: ${signature.payload.meaning}`);
  }),
);

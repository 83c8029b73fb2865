import type { AuditEntry } from "@/lib/platform/database/generated/client";
import { sha256 } from "@/lib/platform/hash";
import { readProject } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";
import { inProject } from "../internal/fields";
import { hashOf } from "./internal/chain";

const BATCH = 2000;

type Verdict =
  { intact: true; entries: number; head: string } | { intact: false; entry: number; reason: string };

/** Recomputes every hash from the first entry on, and names the first place where the chain breaks. */
export const verifyTrail = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "lead or manager", async ({ tx, project }): Promise<Verdict> => {
    let [entries, head] = [0, ""];
    let batch: AuditEntry[];
    do {
      batch = await tx.auditEntry.findMany({
        where: { projectId, number: { gt: entries } },
        orderBy: { number: "asc" },
        take: BATCH,
      });
      for (const entry of batch) {
        const reason = flawIn(entry, ++entries, head);
        if (reason) return { intact: false, entry: entries, reason };
        head = entry.hash;
      }
    } while (batch.length === BATCH);

    if (entries < project.auditCount) return { intact: false, entry: entries + 1, reason: "is missing" };
    if (head !== project.auditHead) {
      return { intact: false, entry: entries, reason: "is not the last entry that the project recorded" };
    }
    return { intact: true, entries, head };
  }),
);

function flawIn(entry: AuditEntry, number: number, previousHash: string): string | null {
  if (entry.number !== number) return "is missing";
  if (entry.previousHash !== previousHash) return "does not follow from the entry before it";
  if (entry.hash !== hashOf(entry)) return "was changed after it was written";
  if (entry.sealedHash !== (entry.sealed === null ? null : sha256(entry.sealed))) {
    return "holds ratings that were changed after it was written";
  }
  return null;
}

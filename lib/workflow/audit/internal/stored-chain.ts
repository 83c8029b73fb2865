import type { AuditEntry } from "@/lib/platform/database/generated/client";
import type { Reading } from "../../internal/access";
import { flawIn } from "./chain";
import { LANDMARKS, withholding } from "./withholding";

const BATCH = 2000;

type Verdict =
  { intact: true; entries: number; head: string } | { intact: false; entry: number; reason: string };

/** Recomputes every hash from the first entry on, and names the first place where the chain breaks. */
export async function checkStoredChain({ tx, project }: Pick<Reading, "tx" | "project">): Promise<Verdict> {
  const projectId = project.id;
  const { fromDatabase } = withholding(
    await tx.auditEntry.findMany({
      where: { projectId, action: { in: LANDMARKS } },
      orderBy: { number: "asc" },
    }),
  );
  let [entries, head] = [0, ""];
  let batch: AuditEntry[];
  do {
    batch = await tx.auditEntry.findMany({
      where: { projectId, number: { gt: entries } },
      orderBy: { number: "asc" },
      take: BATCH,
    });
    for (const entry of batch) {
      const reason = entry.number === ++entries ? flawIn(entry, head, fromDatabase) : "is missing";
      if (reason) return { intact: false, entry: entries, reason };
      head = entry.hash;
    }
  } while (batch.length === BATCH);

  if (entries < project.auditCount) return { intact: false, entry: entries + 1, reason: "is missing" };
  if (head !== project.auditHead) {
    return { intact: false, entry: entries, reason: "is not the last entry that the project recorded" };
  }
  return { intact: true, entries, head };
}

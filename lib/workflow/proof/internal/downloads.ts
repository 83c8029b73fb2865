import { UserError } from "@/lib/common/errors";
import type { Transaction } from "@/lib/platform/database/client";
import { serverKey, signed } from "@/lib/platform/signing";
import { type Receipt, RECEIPT } from "@/lib/record/receipt";
import type { ReadEntry } from "@/lib/record/trail/entry";

/** "Gearbox plant" and "bundle.zip" give "gearbox-plant-bundle.zip". */
export function fileName(project: string, ending: string): string {
  const words = project.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...words.slice(0, 8), ending].join("-");
}

/** The server's signed word that the trail held this entry. `deed` follows the actor's name. */
export async function receiptFile(tx: Transaction, entry: ReadEntry, deed: string) {
  const { projectId, number } = entry;
  // Anyone can import a trail, so this server vouches only for what it saw happen.
  const since = { projectId, action: "project.imported", number: { gt: number } };
  if ((await tx.auditEntry.count({ where: since })) > 0) {
    throw new UserError(
      "conflict",
      "That was done before the project was imported, so there is no receipt here.",
    );
  }
  const { name } = await tx.project.findUniqueOrThrow({ where: { id: projectId }, select: { name: true } });
  const receipt = signed(
    {
      ...RECEIPT,
      projectId,
      project: name,
      act: entry.action,
      statement: `${entry.actorName} ${deed}`,
      at: entry.at.toISOString(),
      entryNumber: number,
      entryHash: entry.hash,
    } satisfies Partial<Receipt>,
    serverKey(),
  );
  return {
    name: fileName(name, `receipt-${number}.json`),
    mediaType: "application/json",
    bytes: new TextEncoder().encode(`${JSON.stringify(receipt, null, 2)}\n`),
  };
}

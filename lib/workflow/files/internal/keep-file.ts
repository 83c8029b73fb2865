import { webcrypto } from "node:crypto";
import type { Source } from "@/lib/formats/source";
import type { KeptFile } from "@/lib/record/trail/events";
import type { Change } from "../../core/change";

interface Kind {
  mediaType?: string;
  holdsRatings?: boolean;
}

/** Keeps an upload as it came, and returns what the trail says of it. */
export async function keepFile(
  { tx, project }: Change,
  { name, bytes }: Source,
  { mediaType = "application/octet-stream", holdsRatings }: Kind = {},
): Promise<KeptFile> {
  const content = new Uint8Array(bytes);
  const hash = Buffer.from(await webcrypto.subtle.digest("SHA-256", content)).toString("hex");
  await tx.attachment.createMany({
    data: { projectId: project.id, hash, name, mediaType, bytes: content, holdsRatings },
    skipDuplicates: true,
  });
  if (holdsRatings)
    await tx.attachment.updateMany({ where: { projectId: project.id, hash }, data: { holdsRatings } });
  return { name, sha256: hash };
}

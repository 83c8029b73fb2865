import { randomBytes } from "node:crypto";
import { canonicalJson, sha256 } from "@/lib/common/hash";
import type { Transaction } from "@/lib/platform/database/client";
import type { AuditEntry, Project } from "@/lib/platform/database/generated/client";
import { hashOf } from "@/lib/proof/chain";
import { ENTRY_VERSION } from "@/lib/record/trail/entry";
import type { Action } from "@/lib/record/trail/events";

export interface Actor {
  kind: "account" | "designer" | "system";
  id: string | null;
  name: string;
}

export const SYSTEM: Actor = { kind: "system", id: null, name: "Layout Jury" };

export interface Draft {
  actor: Actor;
  action: Action;
  payload: object;
  sealed?: object;
}

/** Where a project's chain ends. */
export type ChainEnd = Pick<Project, "id" | "auditCount" | "auditHead">;

const SALT_BYTES = 16;

/** The entries that would follow, and the chain's new end. Nothing is stored. */
export function extendChain(end: ChainEnd, at: Date, drafts: Draft[]) {
  let { auditCount, auditHead } = end;
  // A rating is one of a few values. Without a salt, trying each against the hash would reveal it.
  const salts = randomBytes(SALT_BYTES * drafts.length);
  const entries = drafts.map((draft, index): AuditEntry => {
    const salt = salts.toString("hex", SALT_BYTES * index, SALT_BYTES * (index + 1));
    const sealed = draft.sealed ? canonicalJson({ salt, ...draft.sealed }) : null;
    const entry = {
      projectId: end.id,
      number: ++auditCount,
      version: ENTRY_VERSION,
      at,
      actorKind: draft.actor.kind,
      actorId: draft.actor.id,
      actorName: draft.actor.name,
      action: draft.action,
      payload: canonicalJson(draft.payload),
      sealed,
      sealedHash: sealed === null ? null : sha256(sealed),
      previousHash: auditHead,
      hash: "",
    };
    entry.hash = auditHead = hashOf(entry);
    return entry;
  });
  return { entries, auditCount, auditHead };
}

/** The caller holds the project's lock, and `project` is the row as it was when the lock was taken. */
export async function appendEntries(
  tx: Transaction,
  project: Project,
  at: Date,
  drafts: Draft[],
): Promise<void> {
  const { entries, ...end } = extendChain(project, at, drafts);
  await tx.auditEntry.createMany({ data: entries });
  await tx.project.update({ where: { id: project.id }, data: end });
}

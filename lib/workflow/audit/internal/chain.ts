import { randomBytes } from "node:crypto";
import type { Transaction } from "@/lib/platform/database/client";
import type { AuditEntry, Project } from "@/lib/platform/database/generated/client";
import { canonicalJson, sha256 } from "@/lib/platform/hash";
import type { Action } from "./events";

const ENTRY_VERSION = 1;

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

export function hashOf(entry: Omit<AuditEntry, "hash">): string {
  const { version, projectId, number, actorKind, actorId, actorName, action, payload } = entry;
  return sha256(
    canonicalJson({
      version,
      projectId,
      number,
      at: entry.at.toISOString(),
      actorKind,
      actorId,
      actorName,
      action,
      payload,
      sealedHash: entry.sealedHash,
      previousHash: entry.previousHash,
    }),
  );
}

/** What is wrong with an entry, in words that follow "Entry 7". */
export function flawIn(
  entry: AuditEntry,
  previousHash: string,
  isWithheld: (entry: AuditEntry) => boolean,
): string | null {
  if (entry.previousHash !== previousHash) return "does not follow from the entry before it";
  if (entry.hash !== hashOf(entry)) return "was changed after it was written";
  if (entry.sealed === null) {
    return entry.sealedHash === null || isWithheld(entry) ? null : "has lost the ratings that it held";
  }
  return entry.sealedHash === sha256(entry.sealed)
    ? null
    : "holds ratings that were changed after it was written";
}

/** The caller holds the project's lock, and `project` is the row as it was when the lock was taken. */
export async function appendEntries(
  tx: Transaction,
  project: Project,
  at: Date,
  drafts: Draft[],
): Promise<void> {
  let { auditCount, auditHead } = project;
  const entries = drafts.map((draft): AuditEntry => {
    // A rating is one of a few values. Without a salt, trying each against the hash would reveal it.
    const sealed = draft.sealed
      ? canonicalJson({ ...draft.sealed, salt: randomBytes(16).toString("hex") })
      : null;
    const entry = {
      projectId: project.id,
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
    };
    auditHead = hashOf(entry);
    return { ...entry, hash: auditHead };
  });
  await tx.auditEntry.createMany({ data: entries });
  await tx.project.update({ where: { id: project.id }, data: { auditCount, auditHead } });
}

import { z } from "zod";
import { NEWER_RELEASE, UserError } from "@/lib/common/errors";
import { quote } from "@/lib/common/wording";
import { id, storable, time, whole } from "../fields";
import { readJson, versionOf } from "../format";
import { type Action, EVENTS, type KeptFile, type PayloadOf, SEALED, type SealedOf } from "./events";

export const ENTRY_VERSION = 1;

/** An entry of the audit trail: a row of the database, and a line of a bundle's `trail.jsonl`. */
export const entry = z.object({
  projectId: id,
  number: whole,
  version: whole,
  at: time,
  actorKind: storable,
  actorId: id.nullable(),
  actorName: storable,
  action: storable,
  payload: storable,
  sealed: storable.nullable(),
  sealedHash: storable.nullable(),
  previousHash: storable,
  hash: storable,
});
export type Entry = z.output<typeof entry>;

/** An entry with its payload read, and its sealed part if it has that. */
export type ReadEntry<A extends Action = Action> = {
  [Each in A]: Omit<Entry, "action" | "payload" | "sealed"> & {
    action: Each;
    payload: PayloadOf<Each>;
    sealed: SealedOf<Each> | null;
  };
}[A];

const SCHEMAS = new Map<string, { payload: z.ZodType }>(Object.entries(EVENTS));
const SEALED_SCHEMAS = new Map<string, z.ZodType>(Object.entries(SEALED));

export function readEntry(stored: Entry): ReadEntry {
  const what = `Entry ${stored.number}`;
  versionOf(stored, ENTRY_VERSION, what);
  const [known, sealed] = [SCHEMAS.get(stored.action), SEALED_SCHEMAS.get(stored.action)];
  if (!known) {
    const kind = quote(stored.action);
    throw new UserError(
      "invalid",
      `${what} is of a kind that this release doesn't know, ${kind}. ${NEWER_RELEASE}`,
    );
  }
  // The compiler can't see that the action chose the schemas.
  return {
    ...stored,
    payload: readJson(known.payload, stored.payload, what),
    sealed:
      sealed && stored.sealed !== null
        ? readJson(sealed, stored.sealed, `The sealed part of entry ${stored.number}`)
        : null,
  } as ReadEntry;
}

export function entriesOf<A extends Action>(entries: ReadEntry[], ...actions: A[]) {
  return entries.filter((read): read is Extract<ReadEntry, { action: A }> =>
    actions.some((action) => action === read.action),
  );
}

/** The upload that an entry names. */
export function fileOf({ payload, sealed }: ReadEntry): KeptFile | null {
  return "file" in payload ? payload.file : sealed && "file" in sealed ? sealed.file : null;
}

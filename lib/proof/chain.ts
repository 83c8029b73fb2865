import { z } from "zod";
import { unlessRefused, UserError } from "@/lib/common/errors";
import { canonicalJson, sha256 } from "@/lib/common/hash";
import { readJson } from "@/lib/record/format";
import type { Entry } from "@/lib/record/trail/entry";

export function hashOf(entry: Omit<Entry, "hash">): string {
  const { version, projectId, number, actorKind, actorId, actorName, action, payload } = entry;
  const { sealedHash, previousHash } = entry;
  const at = entry.at.toISOString();
  // In canonical order, which spares sorting them for every rating.
  return sha256(
    canonicalJson({
      action,
      actorId,
      actorKind,
      actorName,
      at,
      number,
      payload,
      previousHash,
      projectId,
      sealedHash,
      version,
    }),
  );
}

/** What is wrong with an entry, in words that follow "Entry 7". */
export function flawIn(
  entry: Entry,
  previousHash: string,
  isWithheld: (entry: Entry) => boolean,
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

/** The only entries that `withholding` goes by. */
export const LANDMARKS = ["round.opened", "round.closed", "project.imported"];

const ofRound = z.object({ round: z.unknown().optional(), anonymous: z.unknown().optional() });

/** Whatever else is wrong with an entry, its round still says what may be shown of it. */
function fieldsOf({ payload }: Entry): z.output<typeof ofRound> {
  const fields = unlessRefused(() => readJson(ofRound, payload, "An entry"));
  return fields instanceof UserError ? {} : fields;
}

/**
 * Which ratings may be absent. It follows from the order of the trail and from no list, so that nobody
 * can pass off the wiped ratings of a named, closed round as withheld.
 */
export function withholding(trail: Entry[]) {
  const rounds = new Map<unknown, { anonymous: boolean; opened: number; closed: number }>();
  const imports: number[] = [];
  for (const entry of trail.filter(({ action }) => LANDMARKS.includes(action))) {
    const { round, anonymous } = fieldsOf(entry);
    const known = rounds.get(round);
    if (entry.action === "project.imported") imports.push(entry.number);
    else if (entry.action === "round.closed" && known) known.closed = Math.min(known.closed, entry.number);
    else if (entry.action === "round.opened" && !known)
      rounds.set(round, { anonymous: anonymous === true, opened: entry.number, closed: Infinity });
  }

  /** The moments after an entry at which it went into a bundle, as entry numbers. */
  const importsAfter = (number: number) => imports.filter((moment) => moment > number);
  const exportsAfter = (number: number) => [...importsAfter(number), Number.MAX_SAFE_INTEGER];
  function isHidden(entry: Entry, moments: number[]): boolean {
    const round = rounds.get(fieldsOf(entry).round);
    return moments.some((moment) => !round || round.anonymous || round.closed > moment);
  }

  return {
    /** Whether the entry came by import without its sealed text. */
    fromDatabase: (entry: Entry) => isHidden(entry, importsAfter(entry.number)),
    /** Whether a bundle made now leaves its sealed text out. */
    fromBundle: (entry: Entry) => isHidden(entry, exportsAfter(entry.number)),
    /** Whether a bundle made now lacks the file of ratings that the entry with this number names. */
    ratingFileOf: (number: number) =>
      exportsAfter(number).some((moment) =>
        [...rounds.values()].some(({ opened, closed }) => opened < moment && closed > moment),
      ),
  };
}

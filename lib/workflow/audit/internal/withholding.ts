import type { AuditEntry } from "@/lib/platform/database/generated/client";

type Entry = Pick<AuditEntry, "number" | "action" | "payload">;

/** The only entries that `withholding` goes by. */
export const LANDMARKS = ["round.opened", "round.closed", "project.imported"];

function fieldsOf({ payload }: Entry): { round?: unknown; anonymous?: unknown } {
  try {
    return { ...(JSON.parse(payload) as object) };
  } catch {
    return {};
  }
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

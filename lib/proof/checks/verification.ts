import { unlessRefused, UserError } from "@/lib/common/errors";
import { listOf } from "@/lib/common/wording";
import type { ProjectRecord } from "@/lib/record/bundle";
import type { Format } from "@/lib/record/format";
import { type ReadEntry, readEntry } from "@/lib/record/trail/entry";

export interface VerifyProgress {
  /** From 0 to 1. */
  share: number;
  note: string;
}

/** What each check works on, and where it says what it finds. A check goes on after a failure. */
export interface Verification {
  record: ProjectRecord;
  entries: ReadEntry[];
  failures: Set<string>;
  /** What could not be checked, and what a reader must know beside the result. */
  notices: Set<string>;
  fail: (message: string) => void;
  onProgress?: (progress: VerifyProgress) => void;
  /** Null, with a failure, for a document that can't be read. */
  read: <Document>(format: Pick<Format<Document>, "read">, text: string, what: string) => Document | null;
}

export function startVerification(record: ProjectRecord): Verification {
  const failures = new Set<string>();
  const fail = (message: string) => void failures.add(message);

  function orFail<Value>(read: () => Value): Value | null {
    const value = unlessRefused(read);
    if (!(value instanceof UserError)) return value;
    fail(value.message);
    return null;
  }

  const ordered = record.trail.toSorted((a, b) => a.number - b.number);
  return {
    record,
    entries: ordered.flatMap((entry) => orFail(() => readEntry(entry)) ?? []),
    failures,
    notices: new Set(),
    fail,
    read: (format, text, what) => orFail(() => format.read(text, what)),
  };
}

/** Takes a held and an expected value under each label. Gives the labels that differ, in words, or "". */
export function mismatches(pairs: Record<string, [held: unknown, expected: unknown]>): string {
  return listOf(
    Object.entries(pairs).flatMap(([label, [held, expected]]) => (isSame(held, expected) ? [] : label)),
  );
}

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  if (a instanceof Date) return b instanceof Date && a.getTime() === b.getTime();
  const [ours, theirs] = [
    new Map<string, unknown>(Object.entries(a)),
    new Map<string, unknown>(Object.entries(b)),
  ];
  return [...ours.keys(), ...theirs.keys()].every((key) => isSame(ours.get(key), theirs.get(key)));
}

/** Each item of either list with its counterpart, if it has one. A repeated key finds none the second time. */
export function pairUp<Held, Expected>(
  held: Held[],
  heldKey: (item: Held) => unknown,
  expected: Expected[],
  expectedKey: (item: Expected) => unknown,
) {
  const waiting = new Map<unknown, Expected[]>();
  for (const item of expected) {
    const key = expectedKey(item);
    if (!waiting.get(key)?.push(item)) waiting.set(key, [item]);
  }
  const pairs: [Held, Expected][] = [];
  const extra: Held[] = [];
  for (const item of held) {
    const counterpart = waiting.get(heldKey(item))?.shift();
    if (counterpart === undefined) extra.push(item);
    else pairs.push([item, counterpart]);
  }
  return { pairs, extra, missing: [...waiting.values()].flat() };
}

export const byId = ({ id }: { id: string }) => id;

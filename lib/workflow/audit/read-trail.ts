import { z } from "zod";
import { unlessRefused, UserError } from "@/lib/common/errors";
import { id } from "@/lib/record/fields";
import { type Entry, fileOf, readEntry } from "@/lib/record/trail/entry";
import type { Action, PayloadOf, SealedOf } from "@/lib/record/trail/events";
import { readProject } from "../core/access";
import { defineUseCase, inProject } from "../core/use-case";
import { TOPICS, WORDING } from "./internal/sentences";
import { findEntries } from "./internal/stored-trail";

const PAGE = 50;

/** An imported trail lacks the ratings of open and anonymous rounds. */
const WITHHELD = { sentence: "recorded ratings that this install does not hold", file: null };

const input = inProject.extend({
  topic: z
    .string()
    .pipe(z.enum(Object.keys(TOPICS) as (keyof typeof TOPICS)[]))
    .optional()
    .catch(undefined),
  actorId: id.optional().catch(undefined),
  /** An entry's number: the page holds those before it. */
  before: z.int32().positive().optional().catch(undefined),
});

/** Newest first. No filter looks inside an entry, so none can be used to probe a sealed rating. */
export const readTrail = defineUseCase(input, (caller, { projectId, topic, actorId, before }) =>
  readProject(caller, projectId, "lead or manager", async ({ tx }) => {
    const actions = topic && Object.keys(TOPICS[topic].events);
    const rows = await findEntries(tx, { projectId, actorId, actions, before }, PAGE + 1);
    const closed = await tx.round.findMany({
      where: { projectId, closedAt: { not: null }, anonymous: false },
      select: { number: true },
    });
    const isRevealed = (round: number) => closed.some(({ number }) => number === round);
    const members = await tx.member.findMany({
      where: { projectId },
      select: { id: true, role: true, name: true, accountId: true },
      orderBy: { name: "asc" },
    });
    const actors = new Map(
      members.flatMap(({ id, role, name, accountId }): [string, string][] => {
        if (role === "designer") return [[id, `${name} (designer)`]];
        return accountId ? [[accountId, name]] : [];
      }),
    );
    const entries = rows.slice(0, PAGE).map((entry) => ({
      number: entry.number,
      at: entry.at,
      actor: entry.actorName,
      ...describeEntry(entry, isRevealed),
      ...(entry.sealed === null && entry.sealedHash !== null && WITHHELD),
    }));
    return {
      entries,
      olderBefore: rows.length > PAGE ? (entries.at(-1)?.number ?? null) : null,
      topics: Object.entries(TOPICS).map(([key, { title }]) => ({ key, title })),
      actors: [...actors].map(([id, name]) => ({ id, name })),
    };
  }),
);

/** An imported chart may change 40,000 cells. The entry holds them all; a page shows the first. */
const MOST_DETAILS = 300;

function inWords<A extends Action>(action: A, payload: PayloadOf<A>, sealed: SealedOf<A> | null) {
  const [sentence, details] = WORDING[action];
  return { sentence: sentence(payload, sealed), lines: details?.(payload, sealed) ?? [] };
}

/** A trail must stay readable even where an entry is damaged, or of a kind that this release doesn't know. */
function describeEntry(stored: Entry, isRevealed: (round: number) => boolean) {
  const entry = unlessRefused(() => {
    const unsealed = readEntry({ ...stored, sealed: null });
    return "round" in unsealed.payload && isRevealed(unsealed.payload.round) ? readEntry(stored) : unsealed;
  });
  if (entry instanceof UserError)
    return { sentence: `made an entry that can't be read (${stored.action})`, details: [], file: null };

  const { sentence, lines } = inWords(entry.action, entry.payload, entry.sealed);
  const more = lines.length - MOST_DETAILS;
  const details = more > 0 ? [...lines.slice(0, MOST_DETAILS), `and ${more} more`] : lines;
  return { sentence, details, file: fileOf(entry) };
}

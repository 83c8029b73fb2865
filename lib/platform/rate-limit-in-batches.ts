import { log } from "./log";
import { addTries, type LimitName, RATE_LIMITS, tooOften } from "./rate-limit";

/** Each instance may let this many more through than the limit allows, before it hears of the others' tries. */
export const BATCH = 100;

/** Keys come from the network, so there must be an end to them. */
const MOST_COUNTS = 50_000;
const LONGEST_KEY = 100;

interface Count {
  /** All instances' tries, as last heard, and this one's since. */
  total: number;
  unreported: number;
  reporting: boolean;
  endsAt: number;
}

// Next's bundle and the server's each hold a copy of this module, so they meet on globalThis.
const shared = globalThis as { layoutJuryCounts?: Map<LimitName, Map<string, Count>> };
const byLimit = (shared.layoutJuryCounts ??= new Map<LimitName, Map<string, Count>>());

/**
 * `limit` for what happens thousands of times a second. It counts in memory and tells Postgres of each
 * full batch, without waiting. Someone who works at a person's pace never fills a batch.
 */
export function limitInBatches(name: LimitName, key: string | undefined): void {
  if (key === undefined) return;
  const count = countOf(name, key);
  if (count.total >= RATE_LIMITS[name].most) throw tooOften(name, count.endsAt - Date.now());
  count.total++;
  count.unreported++;
  if (!count.reporting && count.unreported >= BATCH) void report(name, key, count);
}

function countOf(name: LimitName, key: string): Count {
  const counts = byLimit.get(name) ?? byLimit.set(name, new Map()).get(name)!;
  const [id, now] = [key.slice(0, LONGEST_KEY), Date.now()];
  const running = counts.get(id);
  if (running && running.endsAt > now) return running;

  // A map keeps its order, so the oldest counts come first.
  counts.delete(id);
  for (const [oldId, { endsAt }] of counts) {
    if (endsAt > now && counts.size < MOST_COUNTS) break;
    counts.delete(oldId);
  }
  const count = { total: 0, unreported: 0, reporting: false, endsAt: now + RATE_LIMITS[name].seconds * 1000 };
  counts.set(id, count);
  return count;
}

async function report(name: LimitName, key: string, count: Count): Promise<void> {
  count.reporting = true;
  try {
    while (count.unreported >= BATCH) {
      const tries = count.unreported;
      count.unreported = 0;
      const { total, msLeft } = await addTries(name, key, tries);
      count.total = total + count.unreported;
      count.endsAt = Date.now() + msLeft;
    }
  } catch (err) {
    log.warn({ err, limit: name }, "A count could not reach the other instances");
  } finally {
    count.reporting = false;
  }
}

import { createHmac } from "node:crypto";
import { RateLimiterPostgres } from "rate-limiter-flexible";
import { Problem } from "@/lib/problem";
import { config } from "./config";
import { pool } from "./database/client";
import { log } from "./log";

const MINUTE = 60;
const HOUR = 60 * MINUTE;

/** A whole company may sit behind one network address, so the limits by address are wide. */
export const LIMITS = {
  /** By e-mail address and network address together, so that a stranger can't lock the owner out. */
  "sign-in": { most: 10, seconds: 15 * MINUTE, of: "wrong passwords" },
  /** By e-mail address, against guessing from many places. */
  "sign-in-to-account": { most: 100, seconds: HOUR, of: "wrong passwords" },
  /** By network address, against trying one password on many accounts. */
  "sign-in-from-address": { most: 200, seconds: 15 * MINUTE, of: "wrong passwords from your network" },
  /** By account, where someone who is signed in gives the password again. */
  password: { most: 10, seconds: 15 * MINUTE, of: "wrong passwords" },
  /** By e-mail address. */
  reset: { most: 3, seconds: HOUR, of: "requests for a new password" },
  /** By network address. */
  "reset-from-address": { most: 60, seconds: HOUR, of: "requests for a new password from your network" },
  /** By account, a point for each person invited. */
  invitation: { most: 5000, seconds: HOUR, of: "invitations" },
  /** By network address. */
  "wrong-link": { most: 100, seconds: 15 * MINUTE, of: "wrong links from your network" },
} satisfies Record<string, { most: number; seconds: number; of: string }>;

export type LimitName = keyof typeof LIMITS;

/**
 * Counts one try, on every instance, and refuses those beyond the limit. It takes a database connection
 * of its own, so call it outside a transaction. With no key, as for a caller that came from no network, it counts nothing.
 */
export async function limit(name: LimitName, key: string | undefined, tries = 1): Promise<void> {
  if (key === undefined) return;
  const { consumedPoints, msBeforeNext } = await counter(name).penalty(hashed(key), tries);
  const { most, of } = LIMITS[name];
  if (consumedPoints <= most) return;
  if (consumedPoints - tries <= most) log.warn({ limit: name }, "A rate limit was reached");
  throw new Problem("limited", `Too many ${of}. Try again in ${inWords(msBeforeNext)}.`);
}

/** Counts only tries that end in a Problem. Each is counted first and given back after, so a burst can't outrun the count. */
export async function limitFailures<Value>(
  name: LimitName,
  key: string | undefined,
  work: () => Promise<Value>,
): Promise<Value> {
  if (key === undefined) return work();
  await limit(name, key);
  let failed = false;
  try {
    return await work();
  } catch (error) {
    failed = error instanceof Problem && error.code !== "limited";
    throw error;
  } finally {
    if (!failed) await counter(name).reward(hashed(key));
  }
}

/** Starts the count again, as when someone has proved who they are in another way. */
export async function forgive(name: LimitName, key: string): Promise<void> {
  await counter(name).delete(hashed(key));
}

function counter(name: LimitName): RateLimiterPostgres {
  return new RateLimiterPostgres({
    storeClient: pool(),
    storeType: "pool",
    tableName: "rate_limits",
    tableCreated: true,
    clearExpiredByTimeout: false,
    keyPrefix: name,
    points: LIMITS[name].most,
    duration: LIMITS[name].seconds,
  });
}

/** Keyed, since addresses are few enough to try them all against a plain hash. */
function hashed(key: string): string {
  return createHmac("sha256", config().secret).update(`rate limit ${key}`).digest("base64url");
}

function inWords(ms: number): string {
  const seconds = Math.max(1, Math.ceil(ms / 1000));
  const [count, unit] = seconds < MINUTE ? [seconds, "second"] : [Math.ceil(seconds / MINUTE), "minute"];
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}

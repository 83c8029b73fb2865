import { UserError } from "@/lib/common/errors";
import { type Caller, tokenHashOf } from "./caller";

const MOST_REMEMBERED = 50_000;

// Next's bundle and the server's each hold a copy of this module, so they meet on globalThis.
const shared = globalThis as { layoutJuryTriedLinks?: Set<string> };
const tried = (shared.layoutJuryTriedLinks ??= new Set());

/**
 * Counts the links from one address that open nothing, and beyond the limit tries no new link from there.
 * A link that was tried before is no guess. So designers at work go on whatever a neighbour does, at no cost,
 * and a page that keeps presenting a withdrawn link counts once.
 */
export function limitWrongLinks<Value>(caller: Caller, work: () => Promise<Value>): Promise<Value> {
  const hash = tokenHashOf(caller);
  if (hash === null || caller.address === undefined) return work();
  return tried.has(hash) ? work() : tryNewLink(hash, caller.address, work);
}

async function tryNewLink<Value>(hash: string, address: string, work: () => Promise<Value>): Promise<Value> {
  // Loaded late: threads and `verify` share modules with the use cases, and have no use for a database client.
  const { limit, refuseIfSpent } = await import("../rate-limit");
  await refuseIfSpent("wrong-link", address);
  try {
    const value = await work();
    remember(hash);
    return value;
  } catch (error) {
    // Any other failure, such as malformed input, may have come before the link was looked at.
    if (error instanceof UserError && error.code === "signed-out" && !tried.has(hash)) {
      remember(hash);
      await limit("wrong-link", address);
    }
    throw error;
  }
}

function remember(hash: string): void {
  tried.add(hash);
  if (tried.size > MOST_REMEMBERED) tried.delete(tried.values().next().value ?? "");
}

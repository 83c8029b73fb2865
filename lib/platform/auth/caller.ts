import { sha256 } from "@/lib/common/hash";

/** What a request presents. It proves nothing until a use case has checked it against the database. */
export type Caller = (
  | { kind: "anonymous" }
  | { kind: "session"; sessionId: string }
  | { kind: "link"; token: string }
) & {
  /** The network address that it came from, for rate limits. A call from inside the server has none. */
  address?: string;
};

export const ANONYMOUS: Caller = { kind: "anonymous" };

/** A socket's caller presents the same link with every message. */
const tokenHashes = new WeakMap<Caller, string>();

/** What a link is stored by. Null for any other caller. */
export function tokenHashOf(caller: Caller): string | null {
  if (caller.kind !== "link") return null;
  if (!tokenHashes.has(caller)) tokenHashes.set(caller, sha256(caller.token));
  return tokenHashes.get(caller)!;
}

/** What a limit on one person counts by. */
export function credentialOf(caller: Caller): string | undefined {
  if (caller.kind === "anonymous") return undefined;
  return caller.kind === "link" ? caller.token : caller.sessionId;
}

export const SESSION_SECONDS = 14 * 24 * 60 * 60;

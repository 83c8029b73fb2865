/** What a request presents. It proves nothing until a use case has checked it against the database. */
export type Caller = (
  { kind: "anonymous" } | { kind: "session"; sessionId: string } | { kind: "link"; token: string }
) & {
  /** The network address that it came from, for rate limits. A call from inside the server has none. */
  address?: string;
};

export const ANONYMOUS: Caller = { kind: "anonymous" };

export const SESSION_SECONDS = 14 * 24 * 60 * 60;

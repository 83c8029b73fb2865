/** What a request presents. It proves nothing until a use case has checked it against the database. */
export type Caller =
  { kind: "anonymous" } | { kind: "session"; sessionId: string } | { kind: "link"; token: string };

export const ANONYMOUS: Caller = { kind: "anonymous" };

export const SESSION_SECONDS = 14 * 24 * 60 * 60;

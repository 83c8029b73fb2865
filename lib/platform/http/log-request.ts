import type { IncomingMessage, ServerResponse } from "node:http";
import { log } from "../log";
import { UUID } from "../log-cleaning";
import type { RequestContext } from "./request-context";

const WORD = /^[a-z_][a-z.-]{0,19}$/;
const MOST_SEGMENTS = 8;
const ROUTINE = /^\/(_next\/static\/|api\/health$)/;

/** One line for each request, once it is answered or abandoned. No header, query or body goes into it. */
export function logRequest(
  request: IncomingMessage,
  response: ServerResponse,
  context: RequestContext,
): void {
  const began = performance.now();
  const { method, url = "" } = request;
  response.once("close", () => {
    const { id: requestId, address, refused } = context;
    const status = response.headersSent ? response.statusCode : null;
    const ms = Math.round(performance.now() - began);
    const level = ROUTINE.test(url) && response.statusCode < 400 ? "debug" : "info";
    log[level]({ requestId, method, path: loggedPath(url), status, refused, ms, address }, "Request");
  });
}

/**
 * Keeps a route's words and a project's id, and so nothing that could be a token. A seat's id goes too:
 * the times of its saves would tell who gave which rating in an anonymous round.
 */
export function loggedPath(url: string): string {
  const segments = url.replace(/[?#].*/, "").split("/", MOST_SEGMENTS);
  const isPlain = (segment: string, at: number) =>
    segment === "" || WORD.test(segment) || (segments[at - 1] === "projects" && UUID.test(segment));
  return segments.map((segment, at) => (isPlain(segment, at) ? segment : "*")).join("/");
}

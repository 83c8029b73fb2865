import { randomBytes } from "node:crypto";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type { ErrorCode, Failure } from "@/lib/common/errors";
import type { Settings } from "../config";
import { log } from "../log";
import { UUID } from "../log-cleaning";
import { clientAddress, isOwnOrigin } from "./address";
import { cutOffAfter, MESSAGE_BYTES, mostBytesFor } from "./body-limit";
import { noteRefusal, requestContext, type RequestContext } from "./request-context";
import { INERT_POLICY, pagePolicy, securityHeaders } from "./security-headers";

const METHODS = ["GET", "HEAD", "POST"];

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** Stands before every page, action and route, so that a new one can't forget a check. */
export function guardRequests(
  settings: Settings,
  { dev }: { dev: boolean },
  handle: Handler,
): RequestListener {
  const always = new Map(Object.entries(securityHeaders(settings)));

  return (request, response) => {
    const address = clientAddress(request, settings.trustedProxies);
    const context: RequestContext = { id: randomBytes(6).toString("hex"), address };
    logRequest(request, response, context);

    const isData = /^\/api\/(?!auth\/)/.test(request.url ?? "");
    const policy = isData ? INERT_POLICY : pagePolicy(settings, { dev });
    response.setHeaders(always).setHeader("Content-Security-Policy", policy);
    // Next takes the nonce for its scripts from the request.
    request.headers["content-security-policy"] = policy;

    requestContext.run(context, () => {
      admit(request, response, address, handle).catch((err: unknown) => {
        log.error({ err }, "A request failed outside any page");
        response.destroy();
      });
    });
  };
}

async function admit(request: IncomingMessage, response: ServerResponse, address: string, handle: Handler) {
  function refuse(status: number, code: ErrorCode, message: string): void {
    noteRefusal(code);
    response.writeHead(status, { "Content-Type": "application/json", "Cache-Control": "no-store" });
    response.end(JSON.stringify({ ok: false, code, message } satisfies Failure));
  }

  const { method = "", headers } = request;
  if (!METHODS.includes(method)) {
    response.setHeader("Allow", METHODS.join(", "));
    return refuse(405, "invalid", `This server takes no ${method} request.`);
  }
  const isPost = method === "POST";
  if (isPost && !isOwnOrigin(headers.origin, headers.host)) {
    return refuse(403, "forbidden", "This request came from another site.");
  }

  const declared = Number(headers["content-length"] ?? 0);
  if (declared > MESSAGE_BYTES || headers["transfer-encoding"]) {
    const mostBytes = await mostBytesFor(request);
    if (declared > mostBytes) {
      return refuse(
        413,
        "invalid",
        `The request is more than ${mostBytes / 2 ** 20} MB, which is the limit.`,
      );
    }
    cutOffAfter(request, mostBytes);
  }

  // Next believes forwarded headers from anyone, so it gets only what has been checked here.
  for (const name of Object.keys(headers)) if (name.startsWith("x-forwarded-")) delete headers[name];
  headers["x-forwarded-for"] = address;
  if (isPost && headers.origin) headers["x-forwarded-host"] = new URL(headers.origin).host;
  await handle(request, response);
}

const WORD = /^[a-z_][a-z.-]{0,19}$/;
const MOST_SEGMENTS = 8;
const ROUTINE = /^\/(_next\/static\/|api\/health$)/;

/** One line for each request, once it is answered or abandoned. No header, query or body goes into it. */
function logRequest(request: IncomingMessage, response: ServerResponse, context: RequestContext): void {
  const began = performance.now();
  const { method, url = "" } = request;
  response.once("close", () => {
    const { id: requestId, address, accountId, refused } = context;
    const status = response.headersSent ? response.statusCode : null;
    const ms = Math.round(performance.now() - began);
    const level = ROUTINE.test(url) && response.statusCode < 400 ? "debug" : "info";
    log[level](
      { requestId, method, path: loggedPath(url), status, refused, ms, address, accountId },
      "Request",
    );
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

import type { IncomingMessage } from "node:http";
import { sessionCaller } from "../auth/cookies";

/** Room for the largest batch of answers, over HTTP or in a socket's frame. */
export const MESSAGE_BYTES = 2 ** 20;

/** The largest file that the readers take, and the form around it, as in next.config.js. */
const UPLOAD_BYTES = 21 * 2 ** 20;

/** Only someone who has signed in sends files. */
export async function mostBytesFor({ url = "", headers }: IncomingMessage): Promise<number> {
  const isBundle = url === "/api/bundles";
  if (url.startsWith("/api/") && !isBundle) return MESSAGE_BYTES;
  if ((await sessionCaller(headers.cookie)).kind !== "session") return MESSAGE_BYTES;
  // That route counts for itself, and says what the limit is.
  return isBundle ? Infinity : UPLOAD_BYTES;
}

/** Cuts off a body that didn't declare its length, without reading it: that is left to whoever handles the request. */
export function cutOffAfter(request: IncomingMessage, mostBytes: number): void {
  let bytes = request.readableLength;
  const push = request.push.bind(request);
  request.push = (chunk: Buffer | null) => {
    bytes += chunk?.length ?? 0;
    if (bytes <= mostBytes) return push(chunk);
    request.destroy();
    return false;
  };
}

import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import proxyAddr from "proxy-addr";
import { config } from "../config";

/** Whoever is at the socket's other end, or, if that is a trusted proxy, whom it says it speaks for. */
export function clientAddress(request: IncomingMessage, trustedProxies: string[]): string {
  const address = proxyAddr(request, trustedProxies) as string | undefined;
  // Some proxies add the port, which changes with each connection.
  const bare = address?.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2").replace(/%.*/, "") ?? "";
  if (!isIP(bare)) return "unknown";
  const plain = bare.replace(/^::ffff:(?=\d+\.)/i, "");
  return isIP(plain) === 4 ? plain : networkOf(plain);
}

/** One IPv6 subscriber has a whole /64 to choose from, so that counts as one address. */
function networkOf(address: string): string {
  const shortest = new URL(`http://[${address}]`).hostname.slice(1, -1);
  const [head = [], tail = []] = shortest.split("::").map((half) => half.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  return `${groups.slice(0, 4).join(":")}::/64`;
}

/**
 * Browsers attach our cookies to other sites' sockets and posts too; only the Origin tells them apart.
 * A browser always sends it, so a request without one has borrowed nobody's cookies.
 */
export function isOwnOrigin(origin: string | null | undefined, host: string | null | undefined): boolean {
  const { appUrl } = config();
  if (origin == null || origin === appUrl) return true;
  // A trial install answers to several names. Once there is TLS, the same name without it is another site.
  return !appUrl.startsWith("https:") && URL.canParse(origin) && new URL(origin).host === host;
}

/** Whether a host name or address leads only to the machine on which it is used. */
export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[?::1\]?)$/i.test(host);
}

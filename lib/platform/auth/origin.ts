import { config } from "../config";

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

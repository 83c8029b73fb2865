import { config } from "../config";

/** Browsers attach our cookies to other sites' sockets and posts too; only the Origin tells them apart. */
export function isOwnOrigin(origin: string | null | undefined, host: string | null | undefined): boolean {
  if (origin == null) return true;
  return origin === config().appUrl || (URL.canParse(origin) && new URL(origin).host === host);
}

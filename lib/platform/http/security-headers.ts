import { randomBytes } from "node:crypto";
import type { Settings } from "../config";

const YEAR_SECONDS = 365 * 24 * 60 * 60;

/** For data and files: opened as a page, they can load nothing and run nothing. */
export const INERT_POLICY = "default-src 'none'; base-uri 'none'; frame-ancestors 'none'; sandbox";

/** On every answer. */
export function securityHeaders({ appUrl }: Settings): Record<string, string> {
  return {
    // A link has its token in the path. "no-referrer" would also blank the Origin of our own posts.
    "Referrer-Policy": "strict-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Permissions-Policy": "camera=(), geolocation=(), microphone=()",
    ...(appUrl.startsWith("https:") && {
      "Strict-Transport-Security": `max-age=${YEAR_SECONDS}; includeSubDomains`,
      // Over plain HTTP, browsers ignore it and log an error.
      "Cross-Origin-Opener-Policy": "same-origin",
    }),
  };
}

/** A page's content security policy, with a new nonce each time. */
export function pagePolicy({ appUrl, openId }: Settings, { dev }: { dev: boolean }): string {
  const nonce = `'nonce-${randomBytes(18).toString("base64")}'`;
  return [
    "default-src 'self'",
    // Reloading in development runs code from strings, and adds styles with no nonce.
    `script-src 'self' ${nonce}${dev ? " 'unsafe-eval'" : ""}`,
    `style-src 'self' ${dev ? "'unsafe-inline'" : nonce}`,
    // Bars and floor plans are sized and coloured by attribute, which can carry no nonce.
    "style-src-attr 'unsafe-inline'",
    "img-src 'self' data: blob:",
    // Older Safari doesn't count a socket as 'self'.
    `connect-src 'self' ${appUrl.replace(/^http/, "ws")}`,
    `form-action 'self'${openId ? ` ${new URL(openId.issuer).origin}` : ""}`,
    "object-src 'none'",
    "frame-src 'none'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join("; ");
}

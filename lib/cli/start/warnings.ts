import { z } from "zod";
import type { Settings } from "@/lib/platform/config";
import { isLoopback } from "@/lib/platform/http/address";
import { requestJson } from "@/lib/platform/http/outgoing";
import { checkMail } from "@/lib/platform/mail";
import { reasonOf } from "@/lib/platform/smtp";

const TIMEOUT_MS = 5000;

/** Settings that are allowed, but are seldom what was meant. */
export function unlikelySettings(settings: Settings): string[] {
  const { host, appUrl, trustedProxies, smtpUrl, smtpLogin, databaseUrl } = settings;
  const { protocol, hostname } = new URL(appUrl);
  const warnings = [];
  if (!isLoopback(host) && isLoopback(hostname)) {
    warnings.push(
      `HOST lets other machines in, but links and sign-in work only at ${appUrl}. Set APP_URL to the address that people use.`,
    );
  }
  if (protocol === "http:" && !isLoopback(hostname))
    warnings.push("APP_URL isn't https, so passwords and links cross the network unencrypted.");
  if (protocol === "https:" && trustedProxies.length === 0) {
    warnings.push(
      "TRUST_PROXY isn't set, so everyone behind the proxy shares one address's rate limits. Set it to the proxy's address.",
    );
  }
  const misread = (name: string, instead: string) =>
    `The password in ${name} has a % that is read as a code, as %41 is for A. If you meant it as it is, write %25, or give the password in ${instead}.`;
  if (!smtpLogin && hasStrayPercent(smtpUrl)) warnings.push(misread("SMTP_URL", "SMTP_PASSWORD"));
  if (hasStrayPercent(databaseUrl)) warnings.push(misread("DATABASE_URL", "PGPASSWORD"));
  return warnings;
}

/** Whoever encodes a password leaves letters and digits as they are, and writes only whole characters. */
function hasStrayPercent(url: string | null): boolean {
  const codes = /^[^/]*\/\/[^:/]*:([^/]*)@/.exec(url ?? "")?.[1]?.match(/(%[\da-f]{2})+/gi) ?? [];
  return codes.some((code) => /[a-z\d\ufffd]/i.test(Buffer.from(code.replaceAll("%", ""), "hex").toString()));
}

/** The servers that don't answer. The app runs without them, since they may be back soon. */
export async function unreachableServers(settings: Settings): Promise<string[]> {
  const { smtpUrl, openId } = settings;
  const complaints = await Promise.all([smtpUrl && tryMail(settings), openId && tryIssuer(openId.issuer)]);
  return complaints.filter((complaint) => typeof complaint === "string");
}

async function tryMail(settings: Settings): Promise<string | null> {
  const reason = await checkMail(settings);
  return (
    reason && `Can't use the mail server (${reason}). Mail waits in the queue meanwhile. Check SMTP_URL.`
  );
}

async function tryIssuer(issuer: string): Promise<string | null> {
  try {
    const url = `${issuer.replace(/\/$/, "")}/.well-known/openid-configuration`;
    const { status, body } = await requestJson(url, { timeoutMs: TIMEOUT_MS });
    if (status !== 200) throw new Error(`it answered ${status}`);
    if (!z.object({ issuer: z.string() }).safeParse(body).success)
      throw new Error("its answer isn't a provider's configuration");
    return null;
  } catch (error) {
    return `Can't use the OpenID Connect provider (${reasonOf(error)}). Check OIDC_ISSUER.`;
  }
}

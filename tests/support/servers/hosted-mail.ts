import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:https";
import { text } from "node:stream/consumers";
import { onTestFinished, vi } from "vitest";
import { trustedCertificate } from "./company-proxy";
import { startMailServer } from "./mail-server";

export const reply = (responseCode, words) => Object.assign(new Error(words), { responseCode });

/** Named in SMTP_URL until the test ends. */
export async function useMailServer(rules) {
  const smtp = await startMailServer(rules);
  vi.stubEnv("SMTP_URL", `smtp://localhost:${smtp.port}`);
  onTestFinished(smtp.stop);
  return smtp;
}

const MAILBOX = "jury@example.com";
const CLIENT = { client_id: "layout-jury", client_secret: "a+secret&with=signs~" };

/**
 * Exchange Online and Entra as Microsoft documents them: tokens for client credentials and one scope, XOAUTH2 after
 * STARTTLS, no passwords, and only the mailbox's own address as the sender. The settings are the docs' recipe.
 */
export async function useMicrosoft365() {
  const certificate = trustedCertificate();
  const tenant = { tokens: [], logins: 0, lifetime: 3599, isDown: false, hasPermission: true };

  const entra = createServer(certificate, async (request, response) => {
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    const answer = (status, body) => response.writeHead(status).end(JSON.stringify(body));
    if (tenant.isDown) return answer(503, { error: "temporarily_unavailable" });
    if (form.grant_type !== "client_credentials") return answer(400, { error: "unsupported_grant_type" });
    if (form.scope !== "https://outlook.office365.com/.default")
      return answer(400, { error: "invalid_scope" });
    if (form.client_id !== CLIENT.client_id || form.client_secret !== CLIENT.client_secret) {
      const error_description = "AADSTS7000215: Invalid client secret provided.\r\nTrace ID: 1";
      return answer(401, { error: "invalid_client", error_description });
    }
    tenant.tokens.push(`${randomUUID()}.${tenant.hasPermission ? "SMTP.SendAsApp" : "none"}`);
    answer(200, { token_type: "Bearer", expires_in: tenant.lifetime, access_token: tenant.tokens.at(-1) });
  });
  await once(entra.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => entra.close().closeAllConnections());

  const smtp = await useMailServer({
    ...certificate,
    disabledCommands: [],
    authOptional: false,
    authMethods: ["LOGIN", "XOAUTH2"],
    onAuth({ method, username, accessToken }, _session, done) {
      tenant.logins++;
      if (method !== "XOAUTH2")
        return done(reply(535, "5.7.139 Authentication unsuccessful, basic authentication is disabled."));
      const isGood = tenant.tokens.includes(accessToken) && accessToken.endsWith("SendAsApp");
      if (isGood && username === MAILBOX) return done(null, { user: username });
      done(reply(535, "5.7.3 Authentication unsuccessful"));
    },
    onData(stream, { envelope, user }, done) {
      stream.resume().on("end", () => {
        if (envelope.mailFrom.address !== user) return done(reply(554, "5.2.252 SendAsDenied"));
        smtp.mails.push({ recipients: envelope.rcptTo.map(({ address }) => address) });
        done();
      });
    },
  });

  const tokenHost = `localhost:${entra.address().port}`;
  vi.stubEnv("MAIL_FROM", `Layout Jury <${MAILBOX}>`);
  vi.stubEnv("SMTP_OAUTH_TOKEN_URL", `https://${tokenHost}/tenant/oauth2/v2.0/token`);
  vi.stubEnv("SMTP_OAUTH_CLIENT_ID", CLIENT.client_id);
  vi.stubEnv("SMTP_OAUTH_CLIENT_SECRET", CLIENT.client_secret);
  return Object.assign(tenant, { smtp, tokenHost });
}

/** Google's relay takes mail without a password, from a client that greets it with one of the customer's names. */
export const useGoogleRelay = (domain) =>
  useMailServer({
    onMailFrom: (_address, { hostNameAppearsAs }, done) =>
      done(
        `.${hostNameAppearsAs}`.endsWith(`.${domain}`) ? null : reply(421, "4.7.0 Try again later (EHLO)"),
      ),
  });

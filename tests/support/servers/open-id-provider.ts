import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";

const CLIENT = { client_id: "layout-jury", client_secret: "a secret for the tests' provider" };

const SIGN_IN_PAGE = `<!doctype html><html lang="en"><title>Test provider</title><link rel="icon" href="data:,">
  <h1>Test provider</h1>
  <form method="post"><label>User <input name="user"></label><button>Continue</button>
  <button name="cancel" value="yes">Cancel</button></form>`;

/**
 * A real OpenID Connect provider on loopback. Whoever gives the name `NAME` is `NAME@example.com`.
 * While `backdate` is set, it dates sign-ins that many seconds back. `requests` holds what it was asked for.
 */
export async function startOpenIdProvider(appUrl) {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const state = { backdate: 0, requests: [] };

  const provider = new Provider(issuer, {
    clients: [{ ...CLIENT, redirect_uris: [`${appUrl}/api/auth/callback/openid`], require_auth_time: true }],
    jwks: {
      keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })],
    },
    cookies: { keys: ["a key for the tests' provider"] },
    pkce: { required: () => true },
    claims: { email: ["email", "email_verified"], profile: ["name"] },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 600, Grant: 3600, IdToken: 600, Interaction: 600, Session: 3600 },
    findAccount: (_, sub) => ({
      accountId: sub,
      claims: () => ({ sub, name: `Test ${sub}`, email: `${sub}@example.com`, email_verified: true }),
    }),
    // As for a company's own app, nobody is asked to consent.
    async loadExistingGrant({ oidc }) {
      const grant = new oidc.provider.Grant({
        clientId: CLIENT.client_id,
        accountId: oidc.session.accountId,
      });
      grant.addOIDCScope("openid email profile");
      await grant.save();
      return grant;
    },
  });

  async function signIn(request, response) {
    if (request.method === "GET") return response.setHeader("Content-Type", "text/html").end(SIGN_IN_PAGE);
    const form = new URLSearchParams(await text(request));
    const login = { accountId: form.get("user"), ts: Math.floor(Date.now() / 1000) - state.backdate };
    return provider.interactionFinished(
      request,
      response,
      form.has("cancel") ? { error: "access_denied" } : { login },
    );
  }

  const answer = provider.callback();
  server.on("request", (request, response) => {
    const { pathname, searchParams } = new URL(request.url, issuer);
    if (pathname === "/auth") state.requests.push(Object.fromEntries(searchParams));
    void (pathname.startsWith("/interaction/") ? signIn : answer)(request, response);
  });

  return Object.assign(state, {
    settings: {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: CLIENT.client_id,
      OIDC_CLIENT_SECRET: CLIENT.client_secret,
      OIDC_NAME: "Test SSO",
    },
    stop() {
      server.close().closeAllConnections();
    },
  });
}

import { createHash, generateKeyPairSync, randomUUID, sign } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import { text } from "node:stream/consumers";

/**
 * Where each service's docs say that it differs. `token` and `userinfo` give the claims of the user at `email`.
 * One that `asksAgain` takes prompt=login, and dates the sign-in.
 */
const SERVICES = {
  Google: {
    claims: ["aud", "email", "email_verified", "exp", "iat", "iss", "name", "sub"],
    asksAgain: false,
    token: (email) => ({ email, email_verified: true }),
    userinfo: (email) => ({ email, email_verified: true }),
  },
  // A user with no mailbox has no `email`, and nobody has `email_verified`.
  Entra: {
    claims: ["aud", "auth_time", "email", "exp", "iat", "iss", "name", "preferred_username", "sub", "tid"],
    asksAgain: true,
    token: (email) => ({
      preferred_username: email.toUpperCase(),
      ...(!email.startsWith("no.mailbox") && { email }),
    }),
    userinfo: (email) => (email.startsWith("no.mailbox") ? {} : { email }),
  },
  // In the code flow its token is "thin".
  Okta: {
    claims: ["auth_time", "email", "email_verified", "iss", "name", "preferred_username", "sub"],
    asksAgain: true,
    token: (email) => ({ email, preferred_username: email }),
    userinfo: (email) => ({ email, email_verified: true }),
  },
  // With users from LDAP, and "Trust Email" off.
  Keycloak: {
    claims: ["aud", "auth_time", "email", "iss", "name", "preferred_username", "sub"],
    asksAgain: true,
    token: (email) => ({ email, email_verified: false, preferred_username: email.split("@")[0] }),
    userinfo: (email) => ({ email, email_verified: false }),
  },
};

let keys;
const inBase64 = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");

/**
 * A stand-in on loopback, at which `user` signed in an hour ago. It shows no page. `refuses` names the step, `authorize`,
 * `token` or `userinfo`, that answers with `refusal`. With a `certificate` it serves https.
 */
export async function startProviderLike(name, certificate = undefined) {
  const service = SERVICES[name];
  keys ??= generateKeyPairSync("rsa", { modulusLength: 2048 });
  const server = certificate ? https.createServer(certificate) : http.createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const issuer = `${certificate ? "https://localhost" : "http://127.0.0.1"}:${server.address().port}`;
  const state = { user: "", refuses: "", refusal: {} };
  const grants = new Map();

  function idToken({ user, nonce, prompt }) {
    const iat = Math.floor(Date.now() / 1000);
    const claims = {
      ...{ iss: issuer, aud: "jury", sub: `id of ${user}`, name: "Test Manager", iat, exp: iat + 600, nonce },
      ...(service.asksAgain && { auth_time: prompt === "login" ? iat : iat - 3600 }),
      ...service.token(user),
    };
    const signed = `${inBase64({ alg: "RS256" })}.${inBase64(claims)}`;
    return `${signed}.${sign("sha256", Buffer.from(signed), keys.privateKey).toString("base64url")}`;
  }

  const answers = {
    "/.well-known/openid-configuration": () => ({
      issuer,
      authorization_endpoint: `${issuer}/authorize`,
      token_endpoint: `${issuer}/token`,
      userinfo_endpoint: `${issuer}/userinfo`,
      jwks_uri: `${issuer}/keys`,
      claims_supported: service.claims,
    }),
    "/keys": () => ({ keys: [keys.publicKey.export({ format: "jwk" })] }),
    "/token": async (request) => {
      const { code, code_verifier } = Object.fromEntries(new URLSearchParams(await text(request)));
      const grant = grants.get(code);
      if (createHash("sha256").update(code_verifier).digest("base64url") !== grant.code_challenge)
        return { error: "invalid_grant" };
      return { token_type: "Bearer", access_token: code, id_token: idToken(grant) };
    },
    "/userinfo": ({ headers }) => {
      const { user } = grants.get(headers.authorization.split(" ")[1]);
      return { sub: `id of ${user}`, ...service.userinfo(user) };
    },
  };

  /** Where it sends a browser that comes with this address. */
  function authorize(url) {
    const asked = Object.fromEntries(new URL(url, issuer).searchParams);
    const code = randomUUID();
    grants.set(code, { ...asked, user: state.user });
    const answer = state.refuses === "authorize" ? state.refusal : { code };
    return `${asked.redirect_uri}?${new URLSearchParams({ ...answer, state: asked.state })}`;
  }

  server.on("request", async (request, response) => {
    const { pathname } = new URL(request.url, issuer);
    if (pathname === "/authorize") return response.writeHead(302, { Location: authorize(request.url) }).end();
    const answer = pathname === `/${state.refuses}` ? state.refusal : await answers[pathname](request);
    response.writeHead(answer.error ? 400 : 200).end(JSON.stringify(answer));
  });

  return Object.assign(state, {
    authorize,
    settings: { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: "jury", OIDC_CLIENT_SECRET: "secret", OIDC_NAME: name },
    stop: () => void server.close().closeAllConnections(),
  });
}

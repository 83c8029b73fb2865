import { randomUUID } from "node:crypto";
import { afterEach, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { readSettings } from "@/lib/platform/config";
import { db } from "@/lib/platform/database/client";
import { log } from "@/lib/platform/log";
import { cleanText } from "@/lib/platform/log-cleaning";
import { acceptInvitation } from "@/lib/workflow/accounts/accept-invitation";
import { addAuthenticator } from "@/lib/workflow/accounts/add-authenticator";
import { beginAuthenticator } from "@/lib/workflow/accounts/begin-authenticator";
import { requestReset } from "@/lib/workflow/accounts/request-reset";
import { resetPassword } from "@/lib/workflow/accounts/reset-password";
import { signIn } from "@/lib/workflow/accounts/sign-in";
import { viewAccount } from "@/lib/workflow/accounts/view-account";
import { addAccount } from "@/lib/workflow/administration/add-account";
import { resetLinkForConsole } from "@/lib/workflow/administration/internal/administer";
import { approveLayout } from "@/lib/workflow/approvals/approve-layout";
import { requestApproval } from "@/lib/workflow/approvals/request-approval";
import { viewApproval } from "@/lib/workflow/approvals/view-approval";
import { readTrail } from "@/lib/workflow/audit/read-trail";
import { viewHome } from "@/lib/workflow/projects/view-home";
import { verifyProject } from "@/lib/workflow/proof/verify-project";
import { codeOfApp } from "../../support/authenticator-app";
import { startProviderLike } from "../../support/servers/company-providers";
import { trustedCertificate, useCompanyProxy } from "../../support/servers/company-proxy";
import { newBrowser } from "../../support/sign-in-routes";
import {
  checkpoint,
  codeOf,
  holderOf,
  invite,
  newAccount,
  PASSWORD,
  rankedProject,
} from "../../support/world";

const NOBODY = { kind: "anonymous" };

let world, ranked;
beforeAll(async () => {
  world = await rankedProject();
  ranked = await checkpoint();
});
afterEach(async () => {
  vi.unstubAllEnvs().restoreAllMocks();
  await ranked();
});

function set(settings) {
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, String(value));
}

async function providerLike(name, certificate = undefined) {
  const provider = await startProviderLike(name, certificate);
  onTestFinished(provider.stop);
  set(provider.settings);
  return Object.assign(provider, { user: `${randomUUID()}@example.com` });
}

/** By a link that was shown to the lead, so only the provider can vouch for the address. */
const invitationFor = async ({ user }) => ({
  to: "join",
  token: (await invite(world, user, "manager"))[0].token,
});

const request = async () => ({
  projectId: world.projectId,
  ...(await requestApproval(world.lead, { ...world, layout: "Plan B" })),
});
const confirmedBy = async () => (await viewApproval(world.lead, world)).request.signatures[0].confirmedBy;

function warnings() {
  const warn = vi.spyOn(log, "warn");
  return () => warn.mock.calls.map(([{ reason }]) => cleanText(String(reason))).join("\n");
}

test("Google never asks again, so its manager signs with an authenticator, and the record says so", async () => {
  const [google, browser] = [await providerLike("Google"), newBrowser()];
  let manager = await browser.visit(google, await invitationFor(google));
  const pending = await request();
  await expect(
    browser.visit(google, { to: "confirm", purpose: `approval ${pending.requestId}` }),
  ).rejects.toThrow("without signing in afresh");
  expect((await viewAccount(manager, {})).confirmation.ways).toEqual([]);
  await expect(approveLayout(manager, pending)).rejects.toThrow("First set up an authenticator");

  await db().session.update({
    where: { id: manager.sessionId },
    data: { createdAt: new Date(Date.now() - 601_000) },
  });
  await expect(beginAuthenticator(manager, {})).rejects.toThrow("signed in too long ago");
  manager = await browser.visit(google);
  const { key, offer } = await beginAuthenticator(manager, {});
  await addAuthenticator(manager, { offer, code: codeOfApp(key) });
  // From now on, coming from the provider doesn't let anyone put another in its place.
  await expect(beginAuthenticator(await newBrowser().visit(google), {})).rejects.toMatchObject({
    field: "code",
  });

  await approveLayout(manager, { ...pending, code: codeOfApp(key, 1) });
  expect(await confirmedBy()).toBe("authenticator");
  expect(JSON.stringify(await readTrail(world.lead, world))).toContain(
    "Confirmed with a code from their authenticator app",
  );
  expect(await verifyProject(world.lead, world)).toMatchObject({ ok: true });
});

test("Google is known by its address too, and a setting overrules what any provider says of itself", async () => {
  const entra = await providerLike("Entra");
  const google = { ...entra.settings, OIDC_ISSUER: "https://accounts.google.com" };
  expect(readSettings(google).openId.reauthenticates).toBe(false);

  const manager = await newAccount("Has a password");
  const identity = { issuer: entra.settings.OIDC_ISSUER, subject: `id of ${entra.user}` };
  await db().account.update({ where: { id: manager.accountId }, data: identity });
  const session = await newBrowser().visit(entra);
  expect((await viewAccount(session, {})).confirmation.ways).toEqual(["provider", "password"]);
  set({ OIDC_REAUTHENTICATES: "off" });
  expect((await viewAccount(session, {})).confirmation.ways).toEqual(["password"]);
});

test.each([
  ["Entra", "someone", "doesn't confirm", "OIDC_TRUST_EMAIL", {}],
  [
    "Entra",
    "no.mailbox",
    "gave no email address",
    "OIDC_EMAIL_CLAIM",
    { OIDC_EMAIL_CLAIM: "email, preferred_username" },
  ],
  [
    "Keycloak",
    "ldap.user",
    "doesn't confirm",
    "OIDC_TRUST_EMAIL",
    { OIDC_EMAIL_CLAIM: "preferred_username email" },
  ],
])("%s lets %s in only once its addresses are trusted", async (name, user, refusal, advice, settings) => {
  const [provider, browser, logged] = [await providerLike(name), newBrowser(), warnings()];
  provider.user = `${user}@example.com`;
  const invitation = await invitationFor(provider);
  await expect(browser.visit(provider, invitation)).rejects.toThrow(refusal);
  expect(logged()).toContain(advice);
  set(settings);
  await expect(browser.visit(provider, invitation)).rejects.toThrow("doesn't confirm");

  set({ OIDC_TRUST_EMAIL: "on" });
  const manager = await browser.visit(provider, invitation);
  // It can ask again, so having signed in isn't enough to set up another way to sign.
  expect(await codeOf(beginAuthenticator(manager, {}))).toBe("forbidden");
  const pending = await request();
  await browser.visit(provider, { to: "confirm", purpose: `approval ${pending.requestId}` });
  await approveLayout(manager, pending);
  expect(await confirmedBy()).toBe("provider");
});

test("Okta confirms an address only in its user info, which may fail without shutting a known person out", async () => {
  const okta = await providerLike("Okta");
  const manager = await newBrowser().visit(okta, await invitationFor(okta));
  expect((await viewAccount(manager, {})).account.email).toBe(okta.user);
  Object.assign(okta, { refuses: "userinfo", refusal: { error: "server_error" } });
  expect((await viewAccount(await newBrowser().visit(okta), {})).account.email).toBe(okta.user);
});

test.each([
  ["authorize", "access_denied", "AADSTS50105: The signed in user 'x@example.com' is not assigned to a role"],
  [
    "token",
    "invalid_client",
    `AADSTS7000215: ${"Invalid client secret provided. ".repeat(7)}\r\nTrace ID: 1`,
  ],
])(
  "the log has the provider's words for a refusal at %s, but no address",
  async (refuses, error, error_description) => {
    const [entra, logged] = [await providerLike("Entra"), warnings()];
    Object.assign(entra, { refuses, refusal: { error, error_description } });
    await expect(newBrowser().visit(entra)).rejects.toThrow("Callback");
    expect(logged()).toContain(
      `${error} (${error_description.replace("x@example.com", "…@…").replace(" \r\n", " ")})`,
    );
  },
);

test("every request to the provider goes through the company's proxy", async () => {
  const [okta, proxy] = [await providerLike("Okta", trustedCertificate()), await useCompanyProxy()];
  expect(await newBrowser().visit(okta, await invitationFor(okta))).toMatchObject({ kind: "session" });
  // Its configuration twice, the token, the keys and the user info.
  expect(proxy.tunnels).toEqual(Array(5).fill(new URL(okta.settings.OIDC_ISSUER).host));
});

test("over https every cookie is held to the host, and a trip that was given up doesn't spoil signing out", async () => {
  const [google, browser] = [await providerLike("Google"), newBrowser()];
  const invitation = await invitationFor(google);
  set({ APP_URL: "https://jury.example.com" });
  const first = await browser.visit(google, invitation);
  const second = await browser.visit(google);
  expect([await codeOf(viewHome(first, {})), await codeOf(viewHome(second, {}))]).toEqual([
    "signed-out",
    "ok",
  ]);

  await browser.depart({ to: "confirm", purpose: "account" });
  expect([...browser.cookies.keys()].map((name) => name.split("-")[0])).toEqual(Array(7).fill("__Host"));
  await browser.post("signout");
  expect(await codeOf(viewHome(second, {}))).toBe("signed-out");
});

test("with passwords off, none opens or is set, and their owners come in by their address", async () => {
  const google = await providerLike("Google");
  const administrator = await newAccount("Admin", { isAdministrator: true });
  const { link } = await resetLinkForConsole(world.lead.email);
  await db().account.update({ where: { id: world.lead.accountId }, data: { isAdministrator: true } });
  const [invitation] = await invite(world, "new@example.com", "manager");
  set({ PASSWORDS: "off" });

  expect(await codeOf(viewHome(world.lead, {}))).toBe("signed-out");
  const given = { name: "New", email: world.lead.email, password: PASSWORD };
  await expect(signIn(NOBODY, given)).rejects.toThrow("Passwords are off");
  await expect(requestReset(NOBODY, given)).rejects.toThrow("Passwords are off");
  await expect(resetPassword(holderOf(link.url), given)).rejects.toThrow("Passwords are off");
  await expect(acceptInvitation(invitation, given)).rejects.toThrow("Passwords are off");
  await expect(resetLinkForConsole(given.email)).rejects.toThrow("PASSWORDS is off");

  const session = await newBrowser().visit(Object.assign(google, { user: administrator.email }));
  const added = { name: "Added", email: "added@example.com" };
  expect(await codeOf(addAccount(session, { ...added, password: PASSWORD }))).toBe("forbidden");
  const { key, offer } = await beginAuthenticator(session, {});
  await addAuthenticator(session, { offer, code: codeOfApp(key) });
  expect(await addAccount(session, { ...added, code: codeOfApp(key, 1) })).toMatchObject({ link: null });
  const newcomer = await newBrowser().visit(Object.assign(google, { user: added.email }));
  expect((await viewAccount(newcomer, {})).account).toEqual(added);
});

import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { removeAuthenticatorCommand } from "@/lib/cli/storage/commands";
import { CODE_WANTED } from "@/lib/common/errors";
import { stepOf } from "@/lib/platform/auth/codes";
import { limit, RATE_LIMITS } from "@/lib/platform/rate-limit";
import { addAuthenticator } from "@/lib/workflow/accounts/add-authenticator";
import { beginAuthenticator } from "@/lib/workflow/accounts/begin-authenticator";
import { changePassword } from "@/lib/workflow/accounts/change-password";
import { noteVisit } from "@/lib/workflow/accounts/note-visit";
import { removeOwnAuthenticator } from "@/lib/workflow/accounts/remove-own-authenticator";
import { resetPassword } from "@/lib/workflow/accounts/reset-password";
import { signIn } from "@/lib/workflow/accounts/sign-in";
import { viewAccount } from "@/lib/workflow/accounts/view-account";
import { viewOwnAccount } from "@/lib/workflow/accounts/view-own-account";
import { addAccount } from "@/lib/workflow/administration/add-account";
import { resetLinkForConsole } from "@/lib/workflow/administration/internal/administer";
import { removeAuthenticator } from "@/lib/workflow/administration/remove-authenticator";
import { viewHome } from "@/lib/workflow/projects/view-home";
import { codeOfApp } from "../../support/authenticator-app";
import { captureMail } from "../../support/captured-mail";
import { codeOf, everyRow, finishJobs, holderOf, newAccount, PASSWORD } from "../../support/world";

const MINUTE = 60_000;
const password = PASSWORD;

// The clock stands still, so that no code runs out in the middle of a test.
beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => void vi.useRealTimers().unstubAllEnvs().restoreAllMocks());
const wait = (ms) => vi.setSystemTime(Date.now() + ms);

const enter = async ({ email }, given = {}) => ({
  kind: "session",
  ...(await signIn({ kind: "anonymous" }, { email, password, ...given })),
});
const isIn = async (session) => (await codeOf(viewHome(session, {}))) === "ok";

async function setUp(session, given = {}) {
  const { key, offer } = await beginAuthenticator(session, given);
  return { key, ...(await addAuthenticator(session, { offer, code: codeOfApp(key) })) };
}

async function withAuthenticator(options = {}) {
  const account = await newAccount("Careful", options);
  const app = await setUp(account, { password });
  wait(MINUTE);
  return { ...account, ...app };
}

test.each([
  [59, "287082"],
  [1_111_111_109, "081 804"],
  [20_000_000_000, "３５３１３０"],
])(
  "the code of RFC 6238's example at %i s is %s, and holds for the half minutes beside it",
  (seconds, code) => {
    const stepAt = (later) => {
      vi.setSystemTime((seconds + later) * 1000);
      return stepOf(code, "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ");
    };
    const step = Math.floor(seconds / 30);
    expect([-30, 0, 30, 60].map(stepAt)).toEqual([step, step, step, null]);
  },
);

test("setting one up takes its first code, ends the other sessions, is mailed, and stores no secret", async () => {
  const smtp = await captureMail(onTestFinished);
  const account = await newAccount("New");
  const other = await enter(account);
  const { key, uri, offer } = await beginAuthenticator(account, { password });
  expect(new URL(uri).searchParams.get("secret")).toBe(key);
  await expect(addAuthenticator(account, { offer, code: codeOfApp(key, 2) })).rejects.toThrow(
    "code is wrong",
  );
  const stranger = await newAccount("Stranger");
  expect(await codeOf(addAuthenticator(stranger, { offer, code: codeOfApp(key) }))).toBe("not-found");
  expect(await isIn(await enter(account))).toBe(true);

  const { recoveryCodes } = await addAuthenticator(account, { offer, code: codeOfApp(key) });
  expect(await codeOf(addAuthenticator(account, { offer, code: codeOfApp(key) }))).toBe("not-found");
  expect([await isIn(account), await isIn(other)]).toEqual([true, false]);
  const stored = JSON.stringify(await everyRow());
  const secrets = [key, ...recoveryCodes, ...recoveryCodes.map((code) => code.replaceAll("-", ""))];
  expect(secrets.filter((secret) => stored.includes(secret))).toEqual([]);
  vi.useRealTimers();
  await finishJobs();
  expect(smtp.to(account.email)[0].subject).toContain("new authenticator");
});

test("setting one up takes the password, and an offer runs out", async () => {
  const account = await newAccount("Away from the desk");
  await expect(beginAuthenticator(account, {})).rejects.toMatchObject({ field: "password" });
  const { key, offer } = await beginAuthenticator(account, { password });
  wait(31 * MINUTE);
  await expect(addAuthenticator(account, { offer, code: codeOfApp(key) })).rejects.toThrow("took too long");
});

test("signing in takes the password and a code, and each code works once, even in a race", async () => {
  const account = await withAuthenticator();
  const code = codeOfApp(account.key);
  await expect(enter(account)).rejects.toThrow(CODE_WANTED);
  await expect(enter(account, { password: "a guess", code })).rejects.toThrow("don't match an account");
  await expect(enter(account, { code: codeOfApp(account.key, 2) })).rejects.toThrow("code is wrong");

  for (const once of [code, account.recoveryCodes[0].toLowerCase().replaceAll("-", " ")]) {
    const race = await Promise.all([1, 2].map(() => codeOf(enter(account, { code: once }))));
    expect(race.toSorted()).toEqual(["invalid", "ok"]);
  }
  await expect(enter(account, { code: codeOfApp(account.key, -1) })).rejects.toThrow("has been used");
  expect((await viewOwnAccount(account, {})).authenticator.recoveryCodes).toBe(9);
});

test("wrong codes are limited, and neither that nor a new secret stops a recovery code", async () => {
  const { key, recoveryCodes, ...account } = await withAuthenticator();
  await limit("code", account.accountId, RATE_LIMITS.code.most - 1);
  expect(await codeOf(enter(account, { code: "12345" }))).toBe("invalid");
  expect(await codeOf(enter(account, { code: codeOfApp(key) }))).toBe("limited");
  expect(await codeOf(enter(account, { code: recoveryCodes[0] }))).toBe("ok");

  vi.stubEnv("SECRET", "another secret than the one that it had");
  await expect(enter(account, { code: codeOfApp(key) })).rejects.toThrow("secret has changed");
  expect(await codeOf(enter(account, { code: recoveryCodes[1] }))).toBe("ok");
});

test("a password link doesn't get past the code", async () => {
  const account = await withAuthenticator();
  const given = { password: "lathe beside the loading dock" };
  await resetPassword(holderOf((await resetLinkForConsole(account.email)).link.url), given);
  await expect(enter(account, given)).rejects.toThrow(CODE_WANTED);
});

test("a code confirms one act, and an act that fails doesn't use it up", async () => {
  const administrator = await withAuthenticator({ isAdministrator: true });
  const add = (email) =>
    addAccount(administrator, { name: "Added", email, code: codeOfApp(administrator.key) });
  await expect(add(administrator.email)).rejects.toThrow("has an account already");
  await add("first@example.com");
  await expect(add("second@example.com")).rejects.toThrow("has been used");
});

test("replacing or removing one takes a confirmation, and voids its codes", async () => {
  const { recoveryCodes, ...account } = await withAuthenticator();
  expect(await codeOf(setUp(account))).toBe("invalid");
  await setUp(account, { code: recoveryCodes[0] });
  wait(MINUTE);
  for (const code of [recoveryCodes[1], codeOfApp(account.key)])
    expect(await codeOf(enter(account, { code }))).toBe("invalid");

  expect(await codeOf(removeOwnAuthenticator(account, {}))).toBe("invalid");
  await removeOwnAuthenticator(account, { password });
  expect(await codeOf(enter(account))).toBe("ok");
});

test("where it is required, a password alone serves only to set one up", async () => {
  const account = await newAccount("Unready");
  vi.stubEnv("REQUIRE_SECOND_FACTOR", "on");
  wait(11 * MINUTE);
  await expect(setUp(account)).rejects.toMatchObject({ field: "password" });
  const session = await enter(account);
  expect([await isIn(account), await isIn(session)]).toEqual([false, false]);
  expect(await codeOf(changePassword(session, { current: password, password }))).toBe("signed-out");
  expect(await viewAccount(session, {})).toMatchObject({ account: null, unfinished: account.email });

  await setUp(session);
  expect([await isIn(account), await isIn(session)]).toEqual([false, true]);
  await expect(removeOwnAuthenticator(session, { password })).rejects.toThrow("requires an authenticator");
});

test("an administrator or the command removes a lost one, on record, and ends its sessions", async () => {
  const administrator = await newAccount("Admin", { isAdministrator: true });
  vi.spyOn(console, "log").mockImplementation(() => {});
  for (const remove of [
    ({ accountId }) => removeAuthenticator(administrator, { accountId, password }),
    ({ email }) => removeAuthenticatorCommand.parseAsync([email], { from: "user" }),
  ]) {
    const account = await withAuthenticator();
    await remove(account);
    expect(await isIn(account)).toBe(false);
    expect(await viewOwnAccount(await enter(account), {})).toMatchObject({
      authenticator: null,
      acts: [{ sentence: `removed the authenticator of ${account.email}` }],
    });
  }
});

test("a session ends when nobody is at work in it, whatever its pages fetch, and at the latest after 14 days", async () => {
  const account = await newAccount("Idle");
  vi.stubEnv("SESSION_IDLE_MINUTES", "30");
  const [left, used] = [await enter(account), await enter(account)];
  wait(29 * MINUTE);
  await noteVisit(used, {});
  expect(await viewAccount(left, {})).toMatchObject({ clock: { idleMs: 29 * MINUTE, leftMs: MINUTE } });
  wait(MINUTE);
  expect(await noteVisit(left, {})).toEqual({ isSignedIn: false });
  expect([await isIn(left), await isIn(used)]).toEqual([false, true]);

  vi.stubEnv("SESSION_IDLE_MINUTES", "999999");
  await noteVisit(used, {});
  expect((await viewAccount(used, {})).clock.leftMs).toBe((14 * 24 * 60 - 30) * MINUTE);
});

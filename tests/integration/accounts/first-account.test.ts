import { expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/lib/platform/database/client";
import { checkSetupLink } from "@/lib/workflow/accounts/check-setup-link";
import { createFirstAccount } from "@/lib/workflow/accounts/create-first-account";
import { issueSetupLink } from "@/lib/workflow/accounts/internal/one-time-links";
import { signIn } from "@/lib/workflow/accounts/sign-in";
import { signOut } from "@/lib/workflow/accounts/sign-out";
import { viewAccount } from "@/lib/workflow/accounts/view-account";
import { startProviderLike } from "../../support/servers/company-providers";
import { newBrowser } from "../../support/sign-in-routes";
import { checkpoint, codeOf, holderOf, PASSWORD } from "../../support/world";

const NOBODY = { kind: "anonymous" };

test("with passwords off, it is made through the provider", async () => {
  const entra = Object.assign(await startProviderLike("Entra"), { user: "first@example.com" });
  onTestFinished(await checkpoint());
  onTestFinished(entra.stop);
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const [name, value] of Object.entries({ ...entra.settings, PASSWORDS: "off" }))
    vi.stubEnv(name, value);

  const link = holderOf(await issueSetupLink());
  const first = ({ token }) => newBrowser().visit(entra, { to: "first-account", token });
  await expect(first({ token: "mistyped" })).rejects.toThrow("This link is wrong");
  expect(await viewAccount(await first(link), {})).toMatchObject({
    account: { email: entra.user },
    isAdministrator: true,
  });
  await expect(first(link)).rejects.toThrow("this link is spent");
});

test("the printed link makes one administrator, who can sign in and out", async () => {
  const link = holderOf(await issueSetupLink());
  const details = (email) => ({ name: "First", email, password: PASSWORD });
  expect(await codeOf(createFirstAccount(holderOf("guessed"), details("a@example.com")))).toBe("signed-out");
  await expect(createFirstAccount(link, details("no address"))).rejects.toMatchObject({ field: "email" });
  await checkSetupLink(link, {});

  const codes = await Promise.all(
    ["a@example.com", "b@example.com"].map((email) => codeOf(createFirstAccount(link, details(email)))),
  );
  expect(codes.toSorted()).toEqual(["ok", "signed-out"]);
  const accounts = await db().account.findMany();
  expect(accounts).toMatchObject([{ isAdministrator: true }]);
  expect(await issueSetupLink()).toBeNull();

  const { email } = accounts[0];
  const refusal = "That address and password don't match an account.";
  await expect(signIn(NOBODY, { email, password: "wrong" })).rejects.toThrow(refusal);
  await expect(signIn(NOBODY, { email: "unknown@example.com", password: PASSWORD })).rejects.toThrow(refusal);
  const session = {
    kind: "session",
    ...(await signIn(NOBODY, { email: ` ${email.toUpperCase()}`, password: PASSWORD })),
  };
  expect((await viewAccount(session, {})).account).toEqual({ name: "First", email });
  await signOut(session, {});
  expect((await viewAccount(session, {})).account).toBeNull();
});

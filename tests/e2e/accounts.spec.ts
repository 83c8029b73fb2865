import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import { freePort } from "@/lib/platform/postgres/address";
import { codeOfApp } from "../support/authenticator-app";
import { startOpenIdProvider } from "../support/servers/open-id-provider";
import { AccountPages, PASSWORD } from "./pages/account-pages";
import { expectAccessible, PHONE, test as base } from "./pages/fixtures";

const NEW_PASSWORD = "lathe beside the loading dock";
const PROJECT = "Example: Chemical packaging plant";

const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  port: async ({}, provide) => provide(String(await freePort())),
  provider: async ({ port }, provide) => {
    const provider = await startOpenIdProvider(`http://localhost:${port}`);
    await provide(provider);
    provider.stop();
  },
  settings: async ({ port, provider }, provide) => provide({ PORT: port, ...provider.settings }),
});

test("a manager joins and signs through the company's provider, and an administrator looks after accounts", async ({
  app,
  provider,
  newPerson,
}) => {
  test.setTimeout(300_000);
  const lead = await new AccountPages(await newPerson()).createFirstAccount(app.setupUrl);
  const { page } = lead;
  await lead.openExample("Chemical packaging plant");
  const projectUrl = page.url();
  await lead.tab("Panel");
  const [invitation] = await lead.invite("manager", "manager@example.com");
  await lead.tab("Ranking");
  await lead.inDialog("Send for approval", {}, "Send");

  const manager = new AccountPages(await newPerson(PHONE));
  const refusal = (words) => expect(manager.page.getByRole("main")).toContainText(words);

  await test.step("the provider lets nobody in without an invitation", async () => {
    await manager.page.goto("/sign-in");
    await expectAccessible(manager.page);
    await manager.button("Sign in with Test SSO").click();
    await manager.button("Cancel").click();
    await refusal("was cancelled or refused there");
    await manager.page.goto("/sign-in");
    provider.backdate = 600;
    await manager.atProvider("Sign in with Test SSO", "manager");
    provider.backdate = 0;
    await refusal("no account here is connected to it");
    expect(provider.requests[0]).toMatchObject({
      code_challenge_method: "S256",
      state: expect.any(String),
      nonce: expect.any(String),
    });

    await manager.page.goto(invitation);
    await expectAccessible(manager.page);
    await manager.button("Join with Test SSO").click();
    await manager.page.getByRole("link", { name: "Review and decide" }).click();
  });

  await test.step("a signature takes a fresh sign-in there", async () => {
    // Someone at an unlocked screen, who takes the demand to sign in again out of the address.
    await manager.page.route(
      `${provider.settings.OIDC_ISSUER}/auth?*`,
      (route) =>
        route.continue({
          url: route
            .request()
            .url()
            .replace(/&(prompt|max_age)=\w+/g, ""),
        }),
      { times: 1 },
    );
    await manager.button("Sign in again with Test SSO").click();
    await refusal("without signing in afresh");
    await manager.page.getByRole("link", { name: "Go back" }).click();

    await manager.atProvider("Sign in again with Test SSO", "manager");
    expect(provider.requests.at(-1)).toMatchObject({ prompt: "login", max_age: "0" });
    await expect(manager.button("Sign and approve")).toBeEnabled();
    await expectAccessible(manager.page);
    await manager.button("Sign and approve").click();
    await expect(manager.page.getByText("Signed by Test manager (manager@example.com)")).toContainText(
      "Confirmed by a fresh company sign-in.",
    );
  });

  const phone = new AccountPages(await newPerson({ ...PHONE, colorScheme: "dark" }));
  await test.step("a new password signs the other browsers out at once", async () => {
    await phone.signIn("lead@example.com");
    await phone.page.goto(projectUrl);
    await page.getByRole("link", { name: "Your account" }).click();
    await expect(page.getByRole("list", { name: "Sessions" }).getByRole("listitem")).toHaveCount(2);
    await lead.inDialog("Change name", { "Your name": "Test Administrator" }, "Save");
    await expectAccessible(page);
    await lead.inDialog(
      "Change password",
      { "Current password": PASSWORD, "New password": NEW_PASSWORD },
      "Save",
    );
    await expect(phone.heading("Sign in")).toBeVisible();

    await lead.button("Connect").click();
    await lead.dialog.getByLabel("Your password").fill(NEW_PASSWORD);
    await lead.atProvider("Continue", "lead");
    await expect(page.getByText("Connected.", { exact: true })).toBeVisible();
  });

  let key;
  await test.step("an authenticator is set up, and its recovery codes are copied as on a plain-http LAN", async () => {
    await page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, "clipboard"));
    await page.goto("/authenticator?back=/");
    await expect(lead.button("Continue")).toBeEnabled();
    await page.getByLabel("Your password").fill(NEW_PASSWORD);
    await lead.button("Continue").click();
    key = await page.locator("code").innerText();
    await page.getByLabel("Code that the app shows").fill("12345");
    await lead.button("Finish").click();
    await expect(lead.alert).toContainText("That code is wrong");
    await page.getByLabel("Code that the app shows").fill(codeOfApp(key));
    await expect(lead.alert).toHaveCount(0);
    await expectAccessible(page);
    await lead.button("Finish").click();

    const codes = page.getByRole("list", { name: "Recovery codes" }).getByRole("listitem");
    const last = await codes.last().innerText();
    await lead.button("Copy").click();
    await expect(lead.button("Copied")).toBeFocused();
    await lead.button("I have kept them").click();
    await lead.button("New project").click();
    await lead.dialog.getByLabel("Name").press("ControlOrMeta+v");
    await expect(lead.dialog.getByLabel("Name")).toHaveValue(new RegExp(last));
    await lead.confirm("Close");
  });

  await test.step("an administrator disables an account and purges a project", async () => {
    await page.getByRole("link", { name: "Administration" }).click();
    await expect(page.getByRole("list", { name: "Mail and backups" })).toContainText(
      "No backup has been made",
    );
    await lead.inDialog("Disable Test manager", {}, "Disable");
    await expect(manager.heading("Sign in")).toBeVisible();
    await manager.button("Sign in with Test SSO").click();
    await refusal("Your account has been disabled");
    await expectAccessible(page);

    const fields = {
      "Type the project's name": PROJECT,
      Reason: "Only a trial",
      "Your password": NEW_PASSWORD,
    };
    await lead.inDialog(`Purge ${PROJECT}`, fields, "Purge for good");
    await expect(page.getByRole("list", { name: "Purged projects" })).toContainText(
      "Purged by Test Administrator",
    );
    expect((await page.request.get(projectUrl)).status()).toBe(404);
  });

  await test.step("the command lets a locked-out administrator back in", async () => {
    await phone.page.getByRole("link", { name: "Forgotten your password?" }).click();
    await expect(phone.page.getByText("Ask its administrator")).toBeVisible();
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ["bin/layout-jury.js", "reset-password", "Lead@example.com"],
      { env: { PATH: process.env.PATH, DATA_DIR: app.dataDir, APP_URL: app.url } },
    );
    const link = stdout.trim();
    await phone.page.goto(link);
    await expect(phone.button("Set password and sign in")).toBeEnabled();
    await phone.page.getByLabel("New password").fill(PASSWORD);
    await expectAccessible(phone.page);
    await phone.button("Set password and sign in").click();
    await phone.page.getByLabel("Code from your authenticator app").fill(codeOfApp(key, 1));
    await phone.button("Sign in").click();
    await phone.page.getByRole("link", { name: "Administration" }).click();
    await expect(phone.page.getByText("Someone at the server's command line was shown a link")).toBeVisible();
    await expectAccessible(phone.page);

    expect(app.output()).toContain('"event":"password-reset"');
    expect(app.output()).toMatch(/"path":"\/administration".*"accountId":"[\da-f-]{36}"/);
    const secrets = [
      PASSWORD,
      NEW_PASSWORD,
      key.replaceAll(" ", ""),
      link.split("/").at(-1),
      ...provider.requests.map(({ state }) => state),
    ];
    expect(secrets.filter((secret) => app.output().includes(secret))).toEqual([]);
  });
});

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test as base, expect } from "@playwright/test";
import { startApp } from "../../support/app-process";
import { startMailServer } from "../../support/servers/mail-server";
import { startLine } from "./line";
import { startReusableApp } from "./reusable-app";
import { takeScreenshots } from "./screenshots";

export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

/** What a browser logs by itself while a test has cut its network, or asks for a page that is refused. */
const EXPECTED_NOISE =
  /ERR_(INTERNET_DISCONNECTED|FAILED|EMPTY_RESPONSE|(SOCKS_|PROXY_)?CONNECTION_)|WebSocket|status of 40[14]/;

export const test = base.extend({
  /** A test that reads the log, or changes more than the rows of the database, sets this, if only to `{}`. */
  settings: [null, { option: true }],

  /** Holds the app that this worker's tests use in turn, once one has asked for it. */
  shared: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => {
      const shared = { app: null };
      await provide(shared);
      await shared.app?.stop();
    },
    { scope: "worker" },
  ],

  /** A server on an empty database. With `settings` it is started for this test alone. */
  app: async ({ settings, shared }, provide) => {
    if (settings) {
      const app = await startApp(settings);
      await provide(app);
      await app.stop();
      return;
    }
    if (!(await shared.app?.reset())) {
      await shared.app?.stop();
      shared.app = await startReusableApp();
    }
    await provide(shared.app);
  },

  /** For a person who goes offline: `newPerson({ proxy: line.proxy })`, then `line.cut(page)`. */
  line: async ({ app }, provide) => {
    const line = await startLine(app.url);
    await provide(line);
    line.stop();
  },

  /** Opens a page in a browser context of its own. The test fails if any such page logs an error or a warning. */
  newPerson: async ({ browser, app }, provide) => {
    const [contexts, errors] = [[], []];
    await provide(async (options = {}) => {
      // With no graphics card, animations cost the processor dearly.
      const context = await browser.newContext({
        baseURL: app.url,
        reducedMotion: "reduce",
        // The server would compress each script again for each context.
        extraHTTPHeaders: { "accept-encoding": "identity" },
        ...options,
      });
      contexts.push(context);
      context.setDefaultTimeout(30_000);
      context.on("weberror", (error) => errors.push(error.error().message));
      context.on("console", (message) => {
        const isComplaint = ["error", "warning"].includes(message.type());
        if (isComplaint && !EXPECTED_NOISE.test(message.text())) errors.push(message.text());
      });
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(errors).toEqual([]);
  },
});

/** The app then sends its mail to `smtp`. */
export const testWithMail = test.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  smtp: async ({}, provide) => {
    const smtp = await startMailServer();
    await provide(smtp);
    await smtp.stop();
  },
  settings: async ({ smtp }, provide) => provide({ SMTP_URL: smtp.url }),
});

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** The page as it stands meets WCAG 2.2 AA as far as axe can tell, and doesn't scroll sideways. */
export async function expectAccessible(page) {
  // After a link is followed, the title comes a moment later than the page.
  await expect(page).toHaveTitle(/\S/);
  // A busy button is dimmed, and then fades back.
  await expect(page.locator("button[aria-busy=true]")).toHaveCount(0);
  await page.waitForFunction(() => !document.getAnimations().some((one) => one instanceof CSSTransition));
  // It is large, so a document gets it once. It looks into no frames, and there are none.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${AXE}; undefined`);
  const violations = await page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ["violations"], selectors: false });
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`);
  });
  expect(violations).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
  await takeScreenshots(page);
}

/** The file that a click downloads. */
export async function downloaded(control) {
  const [download] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  const path = await download.path();
  return { path, text: readFileSync(path, "utf8") };
}

/** As from a spreadsheet. */
export function paste(cell, text) {
  return cell.evaluate((input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

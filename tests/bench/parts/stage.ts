import { chromium } from "@playwright/test";
import { findBrowser } from "../../../scripts/tests/find-browser.js";
import { startApp } from "../../support/app-process";
import { SECRET, shareSettings } from "../../support/large-project";

/** Runs a benchmark against the real `start` with its embedded Postgres, and ends all that it started. */
export async function onStage(run): Promise<void> {
  const endings = [];
  const atEnd = (ending) => endings.unshift(ending);
  async function startInstance(settings = {}) {
    const app = await startApp({ SECRET, ...settings });
    atEnd(() => app.stop());
    return app;
  }
  async function startBrowser() {
    const browser = await chromium.launch(findBrowser());
    atEnd(() => browser.close());
    return browser;
  }
  try {
    const app = await startInstance();
    atEnd(shareSettings({ SECRET, DATABASE_URL: app.databaseUrl, APP_URL: app.url }));
    await run({ app, atEnd, startInstance, startBrowser });
  } finally {
    for (const ending of endings) await ending();
  }
}

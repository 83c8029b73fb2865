import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/tests/find-browser.js";

export default defineConfig({
  testDir: "tests/e2e",
  testMatch: "**/*.spec.ts",
  outputDir: "test-results/browser",
  // Each test runs an app and a Postgres of its own, and waits for them much of the time.
  workers: 2,
  fullyParallel: true,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: { launchOptions: findBrowser(), screenshot: "only-on-failure" },
});

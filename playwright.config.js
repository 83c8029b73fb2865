import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/tests/find-browser.js";

export default defineConfig({
  testDir: "tests/e2e",
  testMatch: "**/*.spec.ts",
  outputDir: "test-results/browser",
  // Each file runs an app, a Postgres and a browser of its own.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: { launchOptions: findBrowser(), screenshot: "only-on-failure" },
});

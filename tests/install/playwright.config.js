import base from "../../playwright.config.js";

const { launchOptions } = base.use;
// For nginx's self-signed certificate. Playwright's own option doesn't cover service workers.
const args = [...launchOptions.args, "--ignore-certificate-errors"];

export default {
  ...base,
  testDir: ".",
  outputDir: "../../test-results/install",
  workers: 1,
  timeout: 300_000,
  use: { ...base.use, launchOptions: { ...launchOptions, args } },
};

import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "../launcher/run.js";
import { buildCommands, buildPages } from "../launcher/steps.js";
import { findBrowser } from "./find-browser.js";

const NONE = { passed: 0, failed: 0, skipped: 0 };
const REPORT = join(root, "test-results", `report-${process.pid}.json`);

export async function vitestTests(filters) {
  const reporters = ["--reporter=default", "--reporter=json", `--outputFile.json=${REPORT}`];
  const args = ["node_modules/vitest/vitest.mjs", "run", "--passWithNoTests", ...reporters, ...filters];
  return count(args, { show: true, env: { NODE_ENV: "test" } }, (report) => ({
    passed: report.numPassedTests,
    failed: report.numFailedTests,
    skipped: report.numPendingTests + report.numTodoTests,
  }));
}

function browserFiles(filters) {
  return readdirSync(join(root, "tests", "e2e"))
    .map((name) => `tests/e2e/${name}`)
    .filter((file) => file.endsWith(".spec.ts"))
    .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)));
}

export async function buildForBrowserTests(filters) {
  if (browserFiles(filters).length === 0) return;
  await buildPages();
  await buildCommands();
}

export async function browserTests(filters) {
  const files = browserFiles(filters);
  if (files.length === 0) return NONE;

  const obstacle = await tryBrowser();
  if (obstacle) {
    const skipped = await playwright([...files, "--list", "--reporter=json"], false);
    const rule = "!".repeat(78);
    console.error(`\n${rule}\nSKIPPED ${skipped.skipped} BROWSER TESTS, in ${files.join(", ")}`);
    console.error(`No browser would start: ${obstacle}`);
    console.error(`Install Chromium or Chrome, or set CHROMIUM_PATH.\n${rule}`);
    return skipped;
  }
  return playwright([...files, "--reporter=list,json"], true);
}

/** Why no browser starts, or nothing if one does. */
async function tryBrowser() {
  try {
    const { chromium } = await import("@playwright/test");
    await (await chromium.launch(findBrowser())).close();
  } catch (error) {
    return error.message.split("\n")[0];
  }
}

function playwright(args, show) {
  const options = { show, env: { PLAYWRIGHT_JSON_OUTPUT_FILE: REPORT } };
  return count(["node_modules/@playwright/test/cli.js", "test", ...args], options, ({ stats }) => ({
    passed: stats.expected,
    failed: stats.unexpected + stats.flaky,
    skipped: stats.skipped,
  }));
}

async function count(args, options, readCounts) {
  const { ok } = await run(process.execPath, args, options);
  const counts = existsSync(REPORT) ? readCounts(JSON.parse(readFileSync(REPORT, "utf8"))) : NONE;
  rmSync(REPORT, { force: true });
  // A file that doesn't load, or a crash, fails the runner without failing any test.
  return ok ? counts : { ...counts, failed: Math.max(counts.failed, 1) };
}

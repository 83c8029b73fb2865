import { copyFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { nextKeys } from "@/lib/cli/start/next";
import { keysOf } from "../../scripts/release/copy-pages.js";
import { downloaded } from "../e2e/pages/fixtures";
import { PACKAGE, test } from "./installed-app";
import { mainJob } from "./main-job";

test("the package holds no data, tests, keys or paths of the machine that built it", () => {
  const entries = readdirSync(PACKAGE).filter((name) => name !== "node_modules");
  expect(entries.sort()).toEqual(["README.md", "bin", "dist", "docs", "examples", "package.json"]);
  expect(readdirSync(join(PACKAGE, "dist"))).toEqual(["release"]);
  expect(existsSync(join(PACKAGE, "node_modules", "prisma"))).toBe(false);

  const release = join(PACKAGE, "dist", "release");
  expect(keysOf(join(release, ".next"))).toEqual(["", "", "", ""]);
  const paths = [`${process.cwd()}/`, `${homedir()}/.`, "git-clone"];
  const traces = [
    ...paths,
    ...paths.map(encodeURIComponent),
    ...(existsSync(".next/BUILD_ID") ? keysOf(".next") : []),
  ];
  const files = readdirSync(release, { recursive: true }).filter((name) =>
    statSync(join(release, name)).isFile(),
  );
  expect(files.filter((name) => /(^|\/)\.env/.test(name))).toEqual([]);
  expect(
    files.filter((name) => {
      const bytes = readFileSync(join(release, name));
      return traces.some((trace) => bytes.includes(trace));
    }),
  ).toEqual([]);
});

test("the installed app runs the main job, and its backup carries on elsewhere", async ({
  admin,
  app,
  browser,
  newPerson,
}) => {
  expect(admin.run(["--version"]).trim()).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
  const { lead, receipt, auditPage } = await mainJob(app, newPerson);

  await test.step("Next's keys are this install's", async () => {
    const { preview } = nextKeys(readFileSync(join(admin.folder, "data", "secret"), "utf8").trim());
    const cacheFor = async (key) =>
      (await fetch(`${app.url}/icon.svg`, { headers: { "x-prerender-revalidate": key } })).headers.get(
        "x-nextjs-cache",
      );
    expect(app.output()).not.toMatch(/"level":"(warn|error)"|EACCES/);
    expect(await cacheFor("")).not.toBe("REVALIDATED");
    expect(await cacheFor(preview.previewModeId)).toBe("REVALIDATED");
  });

  await test.step("a receipt from before the backup fits a bundle from after the restore", async () => {
    expect(admin.run(["backup", "jury.backup"])).toContain("2 projects");
    for (const page of browser.contexts().flatMap((context) => context.pages()))
      await page.goto("about:blank");
    await app.stop();
    admin.run(["restore", "jury.backup"], { DATA_DIR: "restored" });
    await admin.start({ DATA_DIR: "restored", PORT: app.port });

    await lead.page.goto(auditPage);
    const bundle = await downloaded(lead.button("Export a bundle"));
    copyFileSync(bundle.path, join(admin.folder, "bundle.zip"));
    writeFileSync(join(admin.folder, "receipt.json"), receipt);
    expect(admin.run(["verify", "bundle.zip", "--receipt", "receipt.json"])).toContain(
      "The same key signed the receipt and the bundle.",
    );
  });
});

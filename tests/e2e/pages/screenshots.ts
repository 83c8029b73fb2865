import { test } from "@playwright/test";
import { basename, join } from "node:path";

const LOOKS = {
  desktop: { viewport: { width: 1280, height: 800 }, colorScheme: "light" },
  phone: { viewport: { width: 360, height: 740 }, colorScheme: "dark" },
};

let taken = 0;

/** With SCREENSHOTS set to a folder, saves the page there in each look, for a person to go through. */
export async function takeScreenshots(page) {
  if (!process.env.SCREENSHOTS) return;
  const { file, workerIndex } = test.info();
  const name = `${basename(file, ".spec.ts")}-${workerIndex}-${String(++taken).padStart(2, "0")}`;
  const viewport = page.viewportSize();
  const dark = await page.evaluate(() => matchMedia("(prefers-color-scheme: dark)").matches);
  const fullPage = (await page.getByRole("dialog").count()) === 0;
  for (const [look, { viewport, colorScheme }] of Object.entries(LOOKS)) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    const path = join(process.env.SCREENSHOTS, `${name}-${look}.png`);
    await page.screenshot({ path, fullPage, animations: "disabled" });
  }
  await page.setViewportSize(viewport);
  await page.emulateMedia({ colorScheme: dark ? "dark" : "light" });
}

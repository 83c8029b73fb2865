import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/lib/platform/database/client";
import { largeProject, pageOf } from "../support/large-project";
import { percentile, report, shown, timed } from "./parts/figures";
import { onStage } from "./parts/stage";

const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
/** Lighthouse's mobile preset. */
const SLOW_4G = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 94_000 };
const SLOWER = 4;
const TAPS = 20;

export default () =>
  onStage(async ({ app, startBrowser }) => {
    console.log(`A phone: the processor ${SLOWER} times slower, 1.6 Mbit/s, 150 ms away, and an empty cache`);
    const browser = await startBrowser();
    for (const layouts of [10, 100]) {
      const { designers, roundId } = await largeProject({ layouts, criteria: 10, designers: 1 });
      const page = await pageOf(browser, app.url, designers[0], PHONE);
      const devTools = await page.context().newCDPSession(page);
      await devTools.send("Network.emulateNetworkConditions", SLOW_4G);
      await devTools.send("Emulation.setCPUThrottlingRate", { rate: SLOWER });

      const terms = page.locator('[aria-label="Question"] [role=group][aria-label*=" on "] button');
      const opening = await timed(async () => {
        await page.goto(`/rate/${designers[0].memberId}`, { waitUntil: "commit" });
        await terms.first().waitFor();
      });
      await devTools.send("Performance.enable", { timeDomain: "threadTicks" });
      const times = await tapAll(page, terms);
      const { metrics } = await devTools.send("Performance.getMetrics");
      const spent = (name) => shown((1000 * metrics.find((metric) => metric.name === name).value) / TAPS);
      await page.locator('[role=status]:has-text("Saved")').waitFor();
      const saved = await db().rating.count({ where: { sheet: { roundId } } });
      if (saved !== TAPS) throw new Error(`${TAPS} taps saved ${saved} ratings`);

      const kilobytes = await page.evaluate(scriptBytes).then((bytes) => bytes / 1000);
      const [median, slowest] = [percentile(times, 0.5), Math.max(...times)];
      console.log(`\n${layouts} layouts × 10 criteria`);
      report(
        "Compressed JavaScript",
        `${shown(kilobytes)} kB`,
        "under 200 kB",
        kilobytes > 0 && kilobytes < 200,
      );
      report("Until the first question", `${shown(opening / 1000)} s`);
      report(
        "From a tap until it is drawn",
        `median ${shown(median)} ms, at most ${shown(slowest)} ms`,
        "at once, taken as a median under 100 ms and none over 200",
        median < 100 && slowest <= 200,
      );
      report(
        "Processor time for a tap and its saving",
        `script ${spent("ScriptDuration")} ms, styles ${spent("RecalcStyleDuration")} ms, layout ${spent("LayoutDuration")} ms`,
      );
      await page.context().close();
    }
  });

/** As they came over the network, whenever the page asked for them. */
function scriptBytes() {
  const scripts = performance.getEntriesByType("resource").filter(({ name }) => /\.js(\?|$)/.test(name));
  const sizes = new Map();
  for (const { name, encodedBodySize } of scripts) if (!sizes.has(name)) sizes.set(name, encodedBodySize);
  return [...sizes.values()].reduce((sum, bytes) => sum + bytes, 0);
}

/** Each time runs from the finger's lifting to the end of the next frame. */
async function tapAll(page, terms): Promise<number[]> {
  await page.evaluate(() => {
    window.taps = [];
    const afterFrame = (then) => requestAnimationFrame(() => setTimeout(then));
    addEventListener("click", ({ timeStamp }) =>
      afterFrame(() => window.taps.push(performance.now() - timeStamp)),
    );
  });
  for (let tap = 0; tap < TAPS; tap++) {
    await sleep(300);
    if (tap > 0 && tap % 10 === 0) await page.locator('button:has-text("Next layout")').tap();
    await terms.nth(tap % 5).tap();
  }
  await sleep(300);
  return page.evaluate(() => window.taps);
}

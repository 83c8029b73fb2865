import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/lib/platform/database/client";
import { EMPTY_HALL } from "@/lib/record/hall";
import { largeProject, pageOf } from "../support/large-project";
import { percentile, RELEASE, report, shown } from "./parts/figures";
import { startRelease } from "./parts/release";
import { onStage } from "./parts/stage";

const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
/** About what Lighthouse takes for a phone. */
const SLOW_4G = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 94_000 };
const SLOWER = 4;
const TAPS = 10;
/** The page opens this often, in turns with the release's, which draws no hall. */
const TURNS = 3;
const MOMENTS = {
  painted: "Until the first question shows, with its plan",
  answerable: "Until it takes an answer",
  movedOn: "Until the second question follows that answer",
};
const QUESTION = '[role=group][aria-label*=" on "]';
/** An L round the made-up plans, with something of every kind to draw. */
const HALL = {
  ...EMPTY_HALL,
  width: 26,
  height: 15,
  outline: [
    [0, 0],
    [20, 0],
    [20, 8],
    [26, 8],
    [26, 15],
    [0, 15],
  ],
  aisles: [{ x: 0, y: 12, width: 26, height: 3 }],
  obstacles: [{ name: "Stairs", x: 22, y: 8, width: 4, height: 3 }],
  columns: [5, 10, 15].flatMap((x) => [4, 8].map((y) => ({ x, y, width: 0.3, height: 0.3 }))),
  docks: [0, 26].map((x, at) => ({ code: `dock-${at + 1}`, name: `Dock ${at + 1}`, x, y: 13.5 })),
};

export default () =>
  onStage(async ({ app, atEnd, startBrowser }) => {
    console.log(`A phone: the processor ${SLOWER} times slower, 1.6 Mbit/s, 150 ms away, and an empty cache`);
    const sizes = [10, 100].map((layouts) => ({ layouts, criteria: 10, designers: TURNS }));
    const release = await startRelease(sizes, atEnd);
    const browser = await startBrowser();
    for (const [at, size] of sizes.entries()) {
      console.log(`\n${size.layouts} layouts × 10 criteria`);
      const { designers, roundId } = await largeProject(size, HALL);
      const [before, now] = [[], []];
      for (let turn = 0; turn < TURNS; turn++) {
        await now.at(-1)?.page.context().close();
        before.push(await openAndAnswer(browser, release.url, release.projects[at].designers[turn]));
        await before[turn].page.context().close();
        now.push(await openAndAnswer(browser, app.url, designers[turn]));
      }
      const median = (openings, moment) =>
        percentile(
          openings.map((times) => times[moment] / 1000),
          0.5,
        );
      for (const [moment, words] of Object.entries(MOMENTS)) {
        const [ours, theirs] = [median(now, moment), median(before, moment)];
        const aim = moment === "movedOn" ? [] : ["half", ours <= theirs / 2];
        report(words, `${shown(ours)} s, against ${shown(theirs)} at ${RELEASE}`, ...aim);
      }

      const { page, devTools } = now.at(-1);
      const questions = page.locator(QUESTION);
      await page.evaluate(timeTaps);
      await reportTaps("One layout at a time", page, devTools, () => questions);
      await page.locator('[aria-label="Views"] :text("Compare")').tap();
      await reportTaps("All layouts side by side", page, devTools, (tap) => questions.nth(1 + (tap % 9)));

      await page.locator('[role=status]:has-text("Saved")').waitFor();
      const saved = await db().rating.count({ where: { sheet: { roundId } } });
      // The first answers, the rest of one layout, and one criterion of nine others.
      if (saved !== TURNS + 9 + 9) throw new Error(`The taps saved ${saved} ratings`);
      const kilobytes = (await page.evaluate(scriptBytes)) / 1000;
      report(
        "Compressed JavaScript",
        `${shown(kilobytes)} kB`,
        "under 200 kB",
        kilobytes > 0 && kilobytes < 200,
      );
      await page.context().close();
    }
  });

async function openAndAnswer(browser, url, designer) {
  const page = await pageOf(browser, url, designer, PHONE);
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Network.emulateNetworkConditions", SLOW_4G);
  await devTools.send("Emulation.setCPUThrottlingRate", { rate: SLOWER });
  await devTools.send("Performance.enable", { timeDomain: "threadTicks" });
  await page.addInitScript(answerAtOnce, QUESTION);
  await page.goto(`/rate/${designer.memberId}`, { waitUntil: "commit" });
  const times = await page.evaluate(() => window.opening);
  await page.locator('[role=status]:has-text("Saved")').waitFor();
  return { page, devTools, ...times };
}

/** In the page, since asking from outside would take a share of its slow processor. Each time ends with a frame. */
function answerAtOnce(question) {
  const find = (selector = "") => document.querySelector(`${question} ${selector}`);
  const frameWith = (isThere) =>
    new Promise((resolve) => {
      const look = () =>
        isThere() ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(look);
      requestAnimationFrame(look);
    });
  window.opening = (async () => {
    const last = '[aria-keyshortcuts="0"]';
    const [painted, answerable] = await Promise.all(
      [last, `${last}:enabled`].map((button) => frameWith(() => find(button))),
    );
    const first = find().ariaLabel;
    find("button").click();
    return { painted, answerable, movedOn: await frameWith(() => find().ariaLabel !== first) };
  })();
}

/** As they came over the network, whenever the page asked for them. */
function scriptBytes() {
  const scripts = performance.getEntriesByType("resource").filter(({ name }) => /\.js(\?|$)/.test(name));
  const sizes = new Map();
  for (const { name, encodedBodySize } of scripts) if (!sizes.has(name)) sizes.set(name, encodedBodySize);
  return [...sizes.values()].reduce((sum, bytes) => sum + bytes, 0);
}

/** Each time runs from the finger's lifting to the end of the next frame. */
function timeTaps() {
  window.taps = [];
  const afterFrame = (then) => requestAnimationFrame(() => setTimeout(then));
  addEventListener("click", ({ timeStamp }) =>
    afterFrame(() => window.taps.push(performance.now() - timeStamp)),
  );
}

async function reportTaps(view, page, devTools, questionFor) {
  async function processorMs() {
    const { metrics } = await devTools.send("Performance.getMetrics");
    const work = metrics.filter(({ name }) => /^(Script|RecalcStyle|Layout)Duration$/.test(name));
    return 1000 * work.reduce((sum, { value }) => sum + value, 0);
  }
  await sleep(1000);
  const before = await processorMs();
  for (let tap = 0; tap < TAPS; tap++) {
    const button = questionFor(tap)
      .locator("button")
      .nth(tap % 5);
    // Nobody scrolls and taps within one frame.
    await button.scrollIntoViewIfNeeded();
    await sleep(400);
    await button.tap();
    await sleep(400);
  }
  const work = ((await processorMs()) - before) / TAPS;
  const times = await page.evaluate((taps) => window.taps.slice(-taps), TAPS);
  const [median, slowest] = [percentile(times, 0.5), Math.max(...times)];
  report(
    `${view}, from tap to frame`,
    `median ${shown(median)} ms, at most ${shown(slowest)} ms; ${shown(work)} ms of script and layout with its scrolling and saving`,
    "at once, taken as a median under 100 ms and none over 200",
    median < 100 && slowest <= 200,
  );
}

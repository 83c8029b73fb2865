import { fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { followCounts } from "@/components/rounds/follow-counts";
import { db, pool } from "@/lib/platform/database/client";
import { verifyTrail } from "@/lib/workflow/audit/verify-trail";
import { cookieHeader, largeProject, pageOf, socketOf } from "../support/large-project";
import { actAsPage } from "../support/page-globals";
import { crowdOf } from "./parts/crowd";
import { cpuMs, percentile, report, reportPeakMemory, shown } from "./parts/figures";
import { onStage } from "./parts/stage";

const SIZE = { layouts: 10, criteria: 10, designers: 500 };
const PACE = 250;
/** The floor and the app take turns, so that whatever else the machine does falls on both. */
const TURNS = 3;

export default () =>
  onStage(async ({ app, atEnd, startInstance, startBrowser }) => {
    console.log("500 designers in one round of 10 layouts × 10 criteria, with a lead following the progress");
    const project = await largeProject(SIZE);
    const floorServer = fork("tests/bench/parts/floor-server.js");
    atEnd(() => floorServer.kill());
    const [port] = await once(floorServer, "message");
    const floor = await crowdOf(project, [`http://127.0.0.1:${port}`], { asPages: false });
    const crowd = await crowdOf(project, [app.url], { asPages: true });
    atEnd(() => [floor, crowd].forEach(({ leave }) => leave()));
    let lead = await followAsLead(project, app);
    atEnd(() => lead.leave());

    for (const each of [floor, crowd]) await each.paced(4 * PACE, 2);
    const times = { floor: [], app: [] };
    for (let turn = 0; turn < TURNS; turn++) {
      times.floor.push(...(await floor.paced(PACE, 3)));
      times.app.push(...(await crowd.paced(PACE, 3)));
    }
    for (const [name, ms] of Object.entries(times)) {
      const [median, p95, p99] = [0.5, 0.95, 0.99].map((share) => shown(percentile(ms, share)));
      report(`At ${PACE} a second, ${name}`, `median ${median} ms, p95 ${p95} ms, p99 ${p99} ms`);
    }
    const slower = percentile(times.app, 0.95) / percentile(times.floor, 0.95);
    report("p95 against the floor's", `${shown(slower)} times`, "at most 3", slower <= 3);

    lead.leave();
    await reportLag(project, crowd, await startBrowser(), app);

    lead = await followAsLead(project, app);
    // Neither is timed while Node still compiles it.
    for (const each of [floor, crowd]) await each.flatOut(2);
    const rates = { floor: [], app: [] };
    for (let turn = 0; turn < TURNS; turn++) {
      rates.floor.push(await flatOut(floor, [floorServer.pid]));
      rates.app.push(await flatOut(crowd, [app.pid]));
    }
    const [bare, ours] = [reportRate("floor", rates.floor), reportRate("app", rates.app)];
    report("Ratings a second against the floor's", shown(ours / bare), "at least 1", ours >= bare);
    crowd.leave();

    // The lead stays on the first instance, and half the designers move to a second.
    const second = await startInstance({ DATABASE_URL: app.databaseUrl });
    const split = await crowdOf(project, [app.url, second.url], { asPages: true });
    atEnd(split.leave);
    await split.flatOut(1);
    reportRate("two instances", [await flatOut(split, [app.pid, second.pid])]);
    reportPeakMemory("The server's peak memory", app.pid, 600);

    const acknowledged = crowd.acknowledged.length + split.acknowledged.length;
    const entries = await db().auditEntry.count({ where: { action: "rating.saved" } });
    const { intact } = await verifyTrail(project.lead, project);
    report(
      "Acknowledged, and entries in the chain",
      `${acknowledged} and ${entries}, ${intact ? "intact" : "broken"}`,
      "the same, intact",
      intact && acknowledged === entries,
    );
  });

/** The lead's page without the browser, whose drawing would take the processor from what is measured. */
async function followAsLead(project, app) {
  const restore = actAsPage(app.url, { cookie: cookieHeader(project.lead) });
  const following = followCounts(project, () => {});
  const socket = await socketOf(app.url, { projectId: project.projectId }, project.lead);
  socket.on("progress", following.refresh);
  return {
    leave() {
      following.stop();
      socket.close();
      restore();
    },
  };
}

/** From each rating's acknowledgement until the lead's page, in a real browser, shows a total that includes it. */
async function reportLag(project, crowd, browser, app) {
  const page = await pageOf(browser, app.url, project.lead);
  await page.goto(`/projects/${project.projectId}/rating`);
  await page.locator("button:enabled", { hasText: "Close the round" }).waitFor();
  await page.getByText("Ratings given").evaluate(({ nextElementSibling: figure }) => {
    window.totals = [];
    const note = (total) => requestAnimationFrame(() => window.totals.push({ total, at: Date.now() }));
    new MutationObserver(() => note(parseInt(figure.textContent))).observe(figure, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  await sleep(1000);

  // So far each rating has filled a new cell, so the nth acknowledged makes the total n.
  const from = crowd.acknowledged.length;
  await crowd.paced(PACE, 6);
  await page.waitForFunction((all) => window.totals.at(-1)?.total === all, crowd.acknowledged.length);
  const totals = await page.evaluate(() => window.totals);
  await browser.close();
  const lags = crowd.acknowledged
    .slice(from)
    .map((at, n) => totals.find(({ total }) => total > from + n).at - at);
  const longest = Math.max(...lags);
  const figure = `median ${shown(percentile(lags, 0.5))} ms, at most ${shown(longest)} ms`;
  report("The lead's progress lags by", figure, "under 1,000 ms", longest < 1000);
}

async function flatOut(crowd, pids) {
  const backends = async () =>
    (await pool().query("SELECT pid FROM pg_stat_activity")).rows.map(({ pid }) => pid);
  const before = new Map([...pids, ...(await backends())].map((pid) => [pid, cpuMs(pid)]));
  const ratingsBefore = crowd.acknowledged.length;
  const perSecond = await crowd.flatOut(3);
  const each = (pids) =>
    (1000 * pids.reduce((sum, pid) => sum + cpuMs(pid) - (before.get(pid) ?? 0), 0)) /
    (crowd.acknowledged.length - ratingsBefore);
  return { perSecond, server: each(pids), postgres: each(await backends()) };
}

function reportRate(name, turns): number {
  const mean = (key) => turns.reduce((sum, turn) => sum + turn[key], 0) / turns.length;
  const cpu = `${shown(mean("server"))} µs in the server and ${shown(mean("postgres"))} µs in Postgres each`;
  report(
    `Flat out, ${name}`,
    `${shown(mean("perSecond"))} ratings a second${mean("server") ? `; ${cpu}` : ""}`,
  );
  return mean("perSecond");
}

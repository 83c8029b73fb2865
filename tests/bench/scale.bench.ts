import { setTimeout as sleep } from "node:timers/promises";
import { seededRandom } from "@/lib/common/random";
import { sum } from "@/lib/common/numbers";
import { db } from "@/lib/platform/database/client";
import { cookieHeader, largeProject, pageOf, socketOf } from "../support/large-project";
import { answerTo } from "../support/world";
import { peakMegabytes, percentile, RELEASE, report, shown, timed } from "./parts/figures";
import { startRelease } from "./parts/release";
import { onStage } from "./parts/stage";

const large = (designers) => ({ layouts: 100, criteria: 10, designers });
/** The first pays for loading the server's code, and isn't counted. */
const SIZES = [{ layouts: 3, criteria: 6, designers: 9 }, large(20), large(200), large(20)];
const STEPS = ["Closing", "Showing the consensus", "Showing the ranking"];

export default () =>
  onStage(async ({ app, atEnd, startBrowser }) => {
    const release = await startRelease(SIZES, atEnd);
    const projects = [];
    for (const size of SIZES) projects.push(await largeProject(size));
    const servers = [{ ...app, projects }, release];
    for (const { url, projects } of servers) for (const project of projects) await rateAll(url, project);

    console.log("100 layouts × 10 criteria, from the lead's click until the browser shows the result");
    const browser = await startBrowser();
    const runs = [];
    for (const at of SIZES.keys()) {
      const turns = [];
      for (const { url, projects } of servers) turns.push(await decide(browser, url, projects[at]));
      runs.push(turns);
    }
    reportDecision("20 designers", runs[1], { hasTarget: true });
    reportDecision("200 designers", runs[2], { hasTarget: true });
    reportDecision("20 designers again, with the server's code compiled and these plans drawn", runs[3]);
    const [now, before] = servers.map(({ pid }) => peakMegabytes(pid));
    const memory = now ? `${shown(now)} MB, against ${shown(before)}` : "is measured on Linux only";
    report("The server's peak memory", memory, now && "half", now <= before / 2);

    console.log("\nThe audit page, whole, from the server: the median of 15 fetches");
    await reportAuditPage(app, projects[0], projects[2]);
  });

function reportDecision(title, turns, { hasTarget = false } = {}) {
  console.log(`\n${title}`);
  const both = ([now, before]) => `${shown(now / 1000)} s, against ${shown(before / 1000)} at ${RELEASE}`;
  STEPS.forEach((step, at) => report(step, both(turns.map(({ steps }) => steps[at]))));
  const all = turns.map(({ steps }) => sum(steps));
  report("All three", both(all), hasTarget && "a quarter", all[0] <= all[1] / 4);
  report("The ranking with all its checks", both(turns.map(({ checked }) => checked)));
}

/** Each cell has a true worth, which designers miss by up to a term. They all submit. */
async function rateAll(url, { roundId, cells, designers }) {
  const random = seededRandom(2012);
  const worths = cells.map(() => 0.5 + 3 * random());
  for (const designer of designers) {
    const socket = await socketOf(url, { seatId: designer.memberId, tab: "tab" }, designer);
    async function send(message, input) {
      const outcome = await socket.emitWithAck(message, { roundId, ...input });
      if (!outcome.ok || outcome.value?.refusal) throw new Error(`Refused: ${JSON.stringify(outcome)}`);
    }
    const answers = cells.map((cell, n) =>
      answerTo(cell, Math.round(Math.abs(worths[n] + 2 * random() - 1))),
    );
    while (answers.length > 0) await send("save", { answers: answers.splice(0, 100) });
    await send("submit", {});
    socket.close();
  }
}

async function reportAuditPage(app, ...projects) {
  const entries = await Promise.all(
    projects.map(({ projectId }) => db().auditEntry.count({ where: { projectId } })),
  );
  const views = {
    "The newest entries": () => "",
    "The oldest entries": () => "before=51",
    "A subject with few entries": () => "topic=criteria",
    "A subject with many": () => "topic=ratings",
    "A person with few entries": ({ lead }) => `actorId=${lead.accountId}`,
    "A person and a subject": ({ designers }) => `actorId=${designers[0].memberId}&topic=rounds`,
  };
  for (const [view, queryOf] of Object.entries(views)) {
    const times = projects.map(() => []);
    for (let turn = -3; turn < 15; turn++) {
      for (const [index, project] of projects.entries()) {
        const ms = await timed(async () => {
          const url = `${app.url}/projects/${project.projectId}/audit?${queryOf(project)}`;
          const html = await (await fetch(url, { headers: { cookie: cookieHeader(project.lead) } })).text();
          if (!/intact\./.test(html) || !html.includes('aria-label="Entries"'))
            throw new Error(`No trail at ${url}`);
        });
        if (turn >= 0) times[index].push(ms);
      }
    }
    const [short, long] = times.map((ms) => percentile(ms, 0.5));
    const figure = `${entries[0]} entries ${shown(short)} ms, ${entries[1]} entries ${shown(long)} ms`;
    report(view, figure, "as fast, taken as within 50 ms", long < short + 50);
  }
}

async function decide(browser, url, { projectId, lead }) {
  const page = await pageOf(browser, url, lead);
  page.setDefaultTimeout(120_000);
  // By CSS: looking up roles in a page of a thousand charts would take longer than showing it.
  const press = (text) => page.locator(`button:enabled:text-is("${text}")`).click();
  /** Playwright's own waiting looks only twice a second, once it has waited a little. */
  async function shows(selector) {
    for (
      const end = Date.now() + 120_000;
      !(await page.locator(selector).first().isVisible());
      await sleep(30)
    )
      if (Date.now() > end) throw new Error(`${selector} didn't show`);
  }

  await page.goto(`/projects/${projectId}/rating`);
  await press("Close the round");
  const closing = await timed(() =>
    press("Close for good").then(() => shows('h2:text("Round 1 is closed")')),
  );
  const consensus = await timed(async () => {
    await page.goto(`/projects/${projectId}/consensus`);
    // The release opens with the figures for each criterion.
    await shows('table[aria-label="Agreement in each cell"], table[aria-label="Criterion 1"]');
  });
  await page.goto(`/projects/${projectId}/ranking`);
  await page.locator('button:enabled:text-is("Rank the layouts")').waitFor();
  const ranking = await timed(() =>
    press("Rank the layouts").then(() => shows('table[aria-label="Ranking"]')),
  );
  const checked = ranking + (await timed(() => shows('a[href*="view=models"]')));
  await page.context().close();
  return { steps: [closing, consensus, ranking], checked };
}

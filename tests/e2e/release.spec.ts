import { expect } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { AccountPages } from "./pages/account-pages";
import { downloaded, PHONE, testWithMail } from "./pages/fixtures";
import { RatingPage } from "./pages/rating-page";

const RELEASE = "tests/fixtures/release-1";
const recorded = (name) => JSON.parse(readFileSync(`${RELEASE}/${name}`, "utf8"));
const { projects, fingerprint, password, ...known } = recorded("backup.json");
const shown = recorded("shown.json");
const SECOND_MANAGER = "second@example.com";

function command(words, settings = {}) {
  const env = { ...process.env, DATABASE_URL: undefined, SECRET: undefined, ...settings };
  return execFileSync(process.execPath, ["bin/layout-jury.js", ...words], { env, encoding: "utf8" });
}

const test = testWithMail.extend({
  settings: async ({ smtp }, provide) => {
    const DATA_DIR = mkdtempSync(join(tmpdir(), "layout-jury-release-"));
    command(["restore", `${RELEASE}/backup.gz`], { DATA_DIR });
    await provide({ DATA_DIR, SMTP_URL: smtp.url });
    rmSync(DATA_DIR, { recursive: true });
  },
});

/** Each page of a project, with words that it must hold and, if another project may hold the same, all that it shows. */
function pagesOf(held, { designers, roundId }) {
  const { layouts, criteria, criteriaQuestions, plant, craftRuns, generators, rounds, analyses, report } =
    held;
  const names = (items) => items.map(({ name }) => name);
  const ofRuns = (path, runs) => [path, ...runs.slice(1).map(({ jobId }) => `${path}?run=${jobId}`)];
  const run = [...generators.flatMap(({ runs }) => runs), ...craftRuns].find(
    ({ status }) => status === "done",
  );
  const generating = [
    `/layouts/shortlist${run ? `?run=${run.jobId}` : ""}`,
    "/layouts/generate",
    ...ofRuns("/layouts/craft", craftRuns),
    ...generators.flatMap(({ purpose, runs }) => ofRuns(`/layouts/generate/${purpose}`, runs)),
    ...(report?.standing === "approved" ? [] : ["/layouts/draw"]),
  ];
  // Without flows, the pages that make layouts show nothing of the project, so the empty one stands for all such.
  const generates = plant.flows.length > 0 || run !== undefined || layouts.length === 0;
  return [
    ...["", "/rating", ...(generates ? generating : [])].map((path) => [path, []]),
    ["/ranking/trade-offs", [], [criteriaQuestions, names(criteria), layouts.length > 1, report?.standing]],
    ["/layouts", names(layouts)],
    ...layouts.slice(-1).map(({ id, name }) => [`/layouts/${id}`, [name]]),
    ["/layouts/plant", names(plant.departments), [plant, report?.standing]],
    ["/criteria", names(criteria)],
    ["/panel", names(designers)],
    ["/audit", [fingerprint]],
    ["/consensus", rounds.at(-1)?.absent ?? [], rounds.length === 0 && [Boolean(roundId)]],
    ...rounds.slice(0, -1).map(({ round }) => [`/consensus?round=${round}`, []]),
    ...(analyses.length === 0 ? [["/ranking", []]] : []),
    ...analyses.map(({ number, verdict }) => [`/ranking?analysis=${number}`, [verdict.headline]]),
    ["/approval", report ? [report.recommended] : [], !report && []],
    ["/report", report ? [analyses.at(-1).verdict.headline, ...report.signed] : [], !report && []],
  ];
}

async function expectPage(request, path, words) {
  const response = await request.get(path, { maxRedirects: 0 });
  const html = await response.text();
  // A page streams, so a fault or a refusal comes after the status, as a digest.
  expect
    .soft([path, response.status(), /digest\\":\\"[^$].{0,60}/.exec(html)?.[0]])
    .toEqual([path, 200, undefined]);
  const markup = html.replace(/<script.*?<\/script>|<!-- -->/gs, "").replaceAll("&#x27;", "'");
  expect.soft([path, words.filter((word) => !markup.includes(word))]).toEqual([path, []]);
}

async function answerOf(asking) {
  const { ok, value, message } = await (await asking).json();
  expect([ok, message]).toEqual([true, undefined]);
  return value;
}

// One test, since the restore and the start are most of its cost.
test("an install restored from the release's backup opens whole, and work goes on", async ({
  newPerson,
  smtp,
}) => {
  test.setTimeout(600_000);
  const lead = await new AccountPages(await newPerson()).signIn(known.lead.email, password);
  const { page } = lead;
  const { request } = page;
  const visit = (key, path) => page.goto(`/projects/${projects[key].projectId}${path}`);
  async function linkFor(address) {
    const link = () => smtp.to(address).findLast(({ link }) => link)?.link;
    await expect.poll(link).toBeDefined();
    return link();
  }

  await test.step("every page of every project", async () => {
    const names = Object.values(projects).map(({ name }) => name);
    await expectPage(request, "/", names);
    await expectPage(request, "/administration", [...names, "Made by mistake", "third@example.com"]);
    await expectPage(request, "/account", [known.lead.email]);
    await expectPage(request, "/verify", ["Check a bundle"]);
    const seen = new Set();
    for (const [key, project] of Object.entries(projects)) {
      const unseen = pagesOf(shown[key], project).filter(([path, , shows]) => {
        const content = JSON.stringify([path, shows || key]);
        return !seen.has(content) && seen.add(content);
      });
      await Promise.all(
        unseen.map(([path, words]) =>
          expectPage(request, `/projects/${project.projectId}${path}`, [project.name, ...words]),
        ),
      );
    }
  });

  await test.step("pictures, reports and the documented routes", async () => {
    for (const [key, { projectId }] of Object.entries(projects)) {
      const { layouts, report } = shown[key];
      const fetched = async (path) => (await request.get(`/api/projects/${projectId}/${path}`)).headers();
      for (const { pictureHash } of layouts.filter(({ pictureHash }) => pictureHash))
        expect((await fetched(`files/${pictureHash}`))["content-type"]).toMatch(/^image\//);
      if (report) expect((await fetched("report"))["content-type"]).toBe("application/pdf");
    }
    const { approved, named } = projects;
    expect(await answerOf(request.post(`/api/projects/${approved.projectId}/check`))).toMatchObject({
      ok: true,
      failures: [],
      checked: approved.checked,
    });
    const progress = `/api/projects/${named.projectId}/rounds/${named.roundId}/progress`;
    expect(await answerOf(request.get(progress))).toContainEqual(
      expect.objectContaining({
        id: named.designers[1].memberId,
        answered: 3,
        enteredByLead: false,
        takesPaper: false,
        present: false,
      }),
    );
    const data = readFileSync(`${RELEASE}/bundles/dea-measured-only.zip`);
    expect(await answerOf(request.post("/api/bundles", { data }))).toMatchObject({
      projectId: recorded("bundles.json")["dea-measured-only"].projectId,
      name: "Made-up plant, dea-measured-only",
      fingerprint: expect.any(String),
    });
  });

  await test.step("a sample in the browser", async () => {
    await visit("reopened", "/report");
    // The scale bar of the building that was signed for. It has been in feet since.
    await expect(page.getByText(/^\d+ m$/).first()).toBeVisible();
    await expect(page.getByText(/^\d+ ft$/)).toHaveCount(0);
    await visit("plant", "/layouts/generate/goals");
    await expect(page.getByRole("img", { name: /^Floor plan of/ }).first()).toBeVisible();
    await visit("shortlist", "/layouts/generate/trade-offs");
    await expect(lead.button("Yes, it is worth it")).toBeEnabled();
    await visit("ranked", "/ranking");
    await expect(lead.button("Send for approval")).toBeEnabled();
  });

  const phone = await newPerson(PHONE);
  const designer = new RatingPage(phone);

  await test.step("designers' old links, and an answer left unsent in a browser", async () => {
    for (const [key, [, view]] of Object.entries(recorded("seat-views.json"))) {
      const { token, memberId } = projects[key].designers[1];
      await phone.goto(`/invitation/${token}`);
      await designer.button("Start").click();
      await expect(phone).toHaveURL(`/rate/${memberId}`);
      await expect(phone.getByText(view.project).first()).toBeVisible();
      const answer = await answerOf(phone.request.post(`/api/seats/${memberId}/view`, { data: {} }));
      expect(answer.round.answers).toHaveLength(view.round.answers.length);
    }
    const { designers, roundId, questions } = projects.followUp;
    const { memberId } = designers[1];
    const cell = questions[1];
    await phone.evaluate(
      ([key, value]) => localStorage.setItem(key, JSON.stringify(value)),
      [
        `layout-jury.v1.${memberId}.unsent.${roundId}.${cell.subjectId}:${cell.criterionId}`,
        { ...cell, roundId, term: 4, skipped: false, comment: "Left unsent", stamp: 2 ** 45 },
      ],
    );
    await phone.goto(`/rate/${memberId}`);
    const seat = (message, data) =>
      answerOf(phone.request.post(`/api/seats/${memberId}/${message}`, { data }));
    await expect
      .poll(async () => (await seat("view", {})).round.answers)
      .toContainEqual(expect.objectContaining({ ...cell, term: 4, comment: "Left unsent" }));
    await seat("submit", { roundId });
    await expect(phone.getByRole("heading", { name: "Your ratings are submitted" })).toBeVisible();
  });

  await test.step("that project goes on to a new decision, and a verified bundle", async () => {
    await visit("followUp", "/panel");
    await lead.invite("manager", SECOND_MANAGER);
    await lead.tab("Rating");
    await lead.inDialog("Close the round", {}, "Close for good");
    await lead.tab("Ranking");
    await lead.button("Rank again").click();
    // The release had Plan C first. The answer that was left unsent is about Plan B.
    await expect(lead.heading("Plan B comes first of 3")).toBeVisible();
    await lead.inDialog("Send for approval", {}, "Send");

    const manager = await new AccountPages(await newPerson()).signIn(SECOND_MANAGER, password);
    await manager.page.goto(await linkFor(SECOND_MANAGER));
    await manager.button("Join the project").click();
    await expect(manager.page).not.toHaveURL(/invitation/);
    await manager.page.goto(page.url().replace(/(projects\/[^/]+).*/, "$1/approval"));
    await manager.page.getByLabel("Your password").fill(password);
    await manager.button("Sign and approve").click();
    const receipt = await downloaded(manager.button("Download my receipt"));
    await lead.tab("Audit trail");
    const bundle = await downloaded(lead.button("Export a bundle"));
    expect(JSON.parse(command(["verify", bundle.path, "--receipt", receipt.path, "--json"]))).toMatchObject({
      ok: true,
      fingerprint,
      checked: { analyses: 2, recomputed: 2, signatures: 1 },
      receipt: { holds: true, sameKey: true },
    });
    await page.goto("/");
    await lead.createProject("Hall 5");
  });
});

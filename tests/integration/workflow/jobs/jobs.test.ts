import { expect, test, vi } from "vitest";
import { db } from "@/lib/platform/database/client";
import { runAnalysis } from "@/lib/workflow/analyses/run-analysis";
import { startCraft } from "@/lib/workflow/craft/start-craft";
import { viewCraft } from "@/lib/workflow/craft/view-craft";
import { keepRunLayouts } from "@/lib/workflow/generation/keep-run-layouts";
import { cancelJob } from "@/lib/workflow/jobs/cancel-job";
import { resumeJobs } from "@/lib/workflow/jobs/internal/jobs";
import { previewRun } from "@/lib/workflow/layouts/preview-run";
import { viewLayouts } from "@/lib/workflow/layouts/view-layouts";
import { editHall } from "@/lib/workflow/plant/edit-hall";
import { importPlantTable } from "@/lib/workflow/plant/import-plant-table";
import { createProject } from "@/lib/workflow/projects/create-project";
import { openRound } from "@/lib/workflow/rounds/open-round";
import { copied } from "../../../support/copies";
import {
  finishJobs,
  newAccount,
  projectWithOpenRound,
  rankedProject,
  rate,
  textFile,
} from "../../../support/world";

/** A plant with only departments and flows, all made up. */
const plantOfSize = copied(async (departments, side) => {
  const lead = await newAccount("The lead");
  const { projectId } = await createProject(lead, { name: "Green field" });
  const names = Array.from({ length: departments }, (_, n) => `Shop ${n}`);
  const area = Math.floor(side ** 2 / departments);
  const flows = names.map(
    (name, n) => `${name},${names[(n + Math.ceil(departments / 3)) % departments]},${1 + ((7 * n) % 11)}`,
  );
  const importTable = (table, lines) =>
    importPlantTable(lead, { projectId, table, source: textFile(lines.join("\n")) });
  await editHall(lead, { projectId, hall: { height: side, width: side } });
  await importTable("departments", ["Department,Area", ...names.map((name) => `${name},${area}`)]);
  await importTable("flows", ["From,To,Flow", ...flows]);
  return { lead, projectId };
});

const latestRun = ({ lead, projectId }) => viewCraft(lead, { projectId });
const LONG = { mode: "three-way", starts: 200 };
const untilItReports = (world) =>
  vi.waitFor(async () => expect((await latestRun(world)).job.note).toMatch(/of 200 starts/), 40_000);

test("CRAFT goes from departments and flows to candidates with computed costs", async () => {
  const world = await plantOfSize(9, 12);
  const { jobId } = await startCraft(world.lead, world);
  await expect(startCraft(world.lead, world)).rejects.toThrow("CRAFT run 1 is still under way");
  await finishJobs();

  const costs = (await latestRun(world)).run.steps.map(({ cost }) => cost);
  expect(costs.at(-1)).toBeLessThan(costs[0]);
  await keepRunLayouts(world.lead, { ...world, jobId, keep: [{ index: costs.length - 1, name: "Best" }] });
  expect(await viewLayouts(world.lead, world)).toMatchObject({
    criteria: [{ name: "Handling cost", computed: true }],
    layouts: [
      {
        name: "Best",
        origin: expect.stringContaining("from bays, two-way exchanges"),
        measures: [costs.at(-1)],
      },
    ],
  });
  expect((await latestRun(world)).run.steps.at(-1).keptAs).toBe("Best");
});

test("many starts give different layouts, and a seed gives them again", async () => {
  const world = await plantOfSize(9, 12);
  async function ends() {
    await startCraft(world.lead, { ...world, starts: 8, seed: 5 });
    await finishJobs();
    return (await latestRun(world)).run.steps.map(({ drawing }) => JSON.stringify(drawing));
  }
  const first = await ends();
  expect(new Set(first).size).toBeGreaterThan(2);
  expect(await ends()).toEqual(first);
});

test("a run that can't start says why", async () => {
  const world = await plantOfSize(9, 12);
  await editHall(world.lead, { ...world, hall: { height: 3 } });
  await startCraft(world.lead, world);
  await finishJobs();
  expect((await latestRun(world)).job).toMatchObject({
    status: "failed",
    note: expect.stringMatching(/cells|floor/),
  });
});

test("a long run reports progress, holds up no rating, and stops when cancelled", async () => {
  const [world, rating] = [await plantOfSize(36, 60), await projectWithOpenRound()];
  const { jobId } = await startCraft(world.lead, { ...world, ...LONG });
  const finishing = finishJobs();
  await untilItReports(world);
  expect(await rate(rating, rating.designers[0], [1])).toMatchObject({ refusal: null });

  await cancelJob(world.lead, { ...world, jobId });
  await finishing;
  expect(await latestRun(world)).toMatchObject({ job: { status: "cancelled" }, run: null });
});

test("a job whose process stopped is taken up again, but not while it shows life", async () => {
  const world = await plantOfSize(36, 60);
  const { jobId } = await startCraft(world.lead, { ...world, ...LONG });
  const shutdown = new AbortController();
  const finishing = finishJobs(shutdown.signal);
  await untilItReports(world);
  await resumeJobs();
  const { status, input } = await db().job.findUnique({ where: { id: jobId } });
  expect(status).toBe("running");
  shutdown.abort();
  await finishing;

  // Made short so that the test needn't wait for it.
  const short = JSON.stringify({ ...JSON.parse(input), mode: "two-way", starts: 1 });
  await db().job.update({
    where: { id: jobId },
    data: { input: short },
  });
  await resumeJobs();
  await finishJobs();
  expect((await latestRun(world)).job.status).toBe("done");
});

test("an analysis that waits in the queue can't read a round that opens meanwhile", async () => {
  const world = await rankedProject();
  const { jobId } = await runAnalysis(world.lead, world);
  await openRound(world.lead, world);
  await finishJobs();
  expect(await db().job.findUnique({ where: { id: jobId } })).toMatchObject({
    status: "failed",
    note: expect.stringContaining("Round 2 is still open"),
  });
});

test("a rating is saved while a large file is being read for the same project", async () => {
  const world = await projectWithOpenRound();
  const plan = (n) => `Iteration ${n}\n${`${"A".repeat(n + 1).padEnd(200, "B")}\n`.repeat(200)}`;
  const source = textFile(Array.from({ length: 60 }, (_, n) => plan(n)).join("\n"), "large.txt");
  const finished = [];
  const reading = previewRun(world.lead, { ...world, source }).finally(() => finished.push("file"));
  // On the event loop, the reading would start during the first and hold up the rest.
  for (const term of [0, 1, 2]) await rate(world, world.designers[0], [term]);
  finished.push("ratings");
  expect((await reading).layouts).toHaveLength(60);
  expect(finished).toEqual(["ratings", "file"]);
});

import { describe, expect, test, vi } from "vitest";
import { readTrail } from "@/lib/workflow/audit/read-trail";
import { startCraft } from "@/lib/workflow/craft/start-craft";
import { viewCraft } from "@/lib/workflow/craft/view-craft";
import { keepRunLayouts } from "@/lib/workflow/generation/keep-run-layouts";
import { listGenerators } from "@/lib/workflow/generation/list-generators";
import { repeatGeneration } from "@/lib/workflow/generation/repeat-generation";
import { setUpGenerator } from "@/lib/workflow/generation/set-up-generator";
import { startGeneration } from "@/lib/workflow/generation/start-generation";
import { stopGeneration } from "@/lib/workflow/generation/stop-generation";
import { viewGenerator } from "@/lib/workflow/generation/view-generator";
import { cancelJob } from "@/lib/workflow/jobs/cancel-job";
import { viewLayouts } from "@/lib/workflow/layouts/view-layouts";
import { editHall } from "@/lib/workflow/plant/edit-hall";
import { exampleProject, near, withFlows } from "../../../support/generating";
import { finishJobs } from "../../../support/world";

test("flows alone give real-area layouts, which say where they came from and can be made again", async () => {
  const { call, generate } = await withFlows();
  const lacks = Object.fromEntries(
    (await call(listGenerators)).map(({ generator, missing }) => [generator, missing?.where]),
  );
  expect(lacks).toEqual({ "trade-offs": "trade-offs", "keep-apart": "keep-apart" });
  await expect(generate("keep-apart")).rejects.toThrow("which departments disturb");

  const { run } = await generate("real-areas");
  await call(keepRunLayouts, { jobId: run.id, keep: [{ index: 0, name: "Best" }] });
  const [{ origin, measures }] = (await call(viewLayouts)).layouts;
  expect(measures).toEqual(near([run.layouts[0].objective], 5));

  const [, seed, steps] =
    /^Real areas, run 1 \(flow × distance, .*seed (\d+), steps ([\d+]+)\), result 1$/.exec(origin);
  const plansOf = ({ run }) => run.layouts.map(({ drawing }) => drawing);
  const again = await generate("real-areas", { seed: Number(seed), steps: steps.split("+").map(Number) });
  expect(plansOf(again)).toEqual(plansOf({ run }));
  expect(again.run.layouts[0].keptAs).toBe("Best");

  await call(editHall, { hall: { height: 30 } });
  await call(repeatGeneration, { jobId: run.id });
  await finishJobs();
  expect(plansOf(await call(viewGenerator, { generator: "real-areas" }))).toEqual(plansOf({ run }));
});

test("a search reports its lanes' progress, runs alone, and can be cancelled", async () => {
  const { call } = await withFlows();
  const { jobId } = await call(startGeneration, { generator: "real-areas", seconds: 600 });
  await expect(call(startGeneration, { generator: "goals" })).rejects.toThrow(
    "Real areas run 1 is still under way",
  );
  const working = finishJobs();
  const job = async () => (await call(viewGenerator, { generator: "real-areas" })).job;
  await vi.waitFor(async () => expect((await job()).note).toMatch(/steps tried\. Best so far: \d/), 30_000);
  await call(cancelJob, { jobId });
  await working;
  expect((await job()).status).toBe("cancelled");
});

describe("in the L-shaped hall", () => {
  const inHall = () => exampleProject("l-hall");

  test("a search shows its best so far, and gives its layouts when it is stopped", async () => {
    const { call } = await inHall();
    const { jobId } = await call(startGeneration, { generator: "real-areas", seconds: 600 });
    const working = finishJobs();
    const view = () => call(viewGenerator, { generator: "real-areas" });
    await vi.waitFor(async () => expect((await view()).preview?.shapes).toHaveLength(14), 30_000);
    await call(stopGeneration, { jobId });
    await working;
    const { run, preview } = await view();
    expect(preview).toBeNull();
    expect(run.layouts[0].againstToday.saving).toBeCloseTo(106_693 - run.layouts[0].objective, 4);
  });

  test("the ladder starts at today, and a rung that is kept has the figures that it showed", async () => {
    const { call, generate } = await inHall();
    const { run } = await generate("real-areas", { isLadder: true, seed: 1, steps: [70_000] });
    expect(run.layouts[0]).toMatchObject({ moved: [], objective: 106_693, againstToday: { moveCost: 0 } });
    const { objective, againstToday } = run.layouts[1];
    await call(keepRunLayouts, { jobId: run.id, keep: [{ index: 1, name: "First step" }] });
    const kept = (await call(viewLayouts)).layouts.at(-1);
    expect(kept.measures).toEqual(near([objective, againstToday.moveCost], 3));
    expect(kept.breaches).toEqual([]);
  });
});

test("a set-up is audited cell by cell, outlives edits of the plant, and is refused if it is wrong", async () => {
  const { call } = await withFlows();
  const { setUps, departments } = await call(viewGenerator, { generator: "goals" });
  const [from, to] = departments.map(({ code }) => code);
  const withNoise = (value) => ({
    ...setUps.goals,
    goals: [
      ...setUps.goals.goals,
      { name: "Noise", weight: 2, variable: "qualitative", chart: [{ from, to, value }] },
    ],
  });
  const save = (setUp) => call(setUpGenerator, { generator: { name: "goals", setUp } });
  await save(withNoise("High"));
  await save(withNoise("Negative"));
  expect((await call(readTrail)).entries[0].details).toEqual([
    `Noise, ${[from, to].sort().join(" and ")}: from High to Negative`,
  ]);

  await expect(save(withNoise("Loud"))).rejects.toThrow("is not a term");
  await call(editHall, { hall: { height: 30 } });
  expect((await call(viewGenerator, { generator: "goals" })).setUps.goals).toEqual(withNoise("Negative"));
});

test("a run of Real areas gives the project's measures under their own names", async () => {
  const { call, generate } = await withFlows();
  const { run } = await generate("real-areas", { seed: 1, steps: [2000] });
  await call(keepRunLayouts, { jobId: run.id, keep: [{ index: 0, name: "Generated" }] });
  const { criteria, layouts } = await call(viewLayouts);
  expect(run.objectiveName).toBe(criteria[0].name);
  expect(run.layouts[0].objective).toBeCloseTo(layouts[0].measures[0], 3);
  expect(run.layouts[0].figures).toMatchObject([{ name: "Worst shape ratio" }]);
});

test("CRAFT starts from a generated layout at its real size", async () => {
  const { call, generate } = await withFlows();
  const { run } = await generate("real-areas", { seed: 1, steps: [20_000] });
  await call(keepRunLayouts, { jobId: run.id, keep: [{ index: 0, name: "Generated" }] });
  const [{ id: layoutId, drawing }] = (await call(viewLayouts)).layouts;
  await call(startCraft, { layoutId });
  await finishJobs();

  const { settings, steps } = (await call(viewCraft)).run;
  expect(settings).toContain("from Generated rounded to whole cells");
  expect(steps[0].drawing).toMatchObject({ width: drawing.width, height: drawing.height });
  for (const { code, centre } of steps[0].drawing.shapes) {
    const before = drawing.shapes.find((shape) => shape.code === code).centre;
    expect(Math.max(Math.abs(centre.x - before.x), Math.abs(centre.y - before.y))).toBeLessThanOrEqual(0.5);
  }
});

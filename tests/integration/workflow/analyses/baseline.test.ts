import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { listAnalyses } from "@/lib/workflow/analyses/list-analyses";
import { viewAnalysis } from "@/lib/workflow/analyses/view-analysis";
import { addCriterion } from "@/lib/workflow/criteria/add-criterion";
import { editCriterion } from "@/lib/workflow/criteria/edit-criterion";
import { viewCriteria } from "@/lib/workflow/criteria/view-criteria";
import { addLayout } from "@/lib/workflow/layouts/add-layout";
import { importRun } from "@/lib/workflow/layouts/import-run";
import { viewLayouts } from "@/lib/workflow/layouts/view-layouts";
import { setMeasures } from "@/lib/workflow/measures/set-measures";
import { createExample } from "@/lib/workflow/projects/create-example";
import { createProject } from "@/lib/workflow/projects/create-project";
import { importBundle } from "@/lib/workflow/proof/import-bundle";
import { verifyProject } from "@/lib/workflow/proof/verify-project";
import { CRAFT_RUN, finishJobs, newAccount, rank } from "../../../support/world";

async function newProject() {
  const lead = await newAccount("The lead");
  const { projectId } = await createProject(lead, { name: "Test plant" });
  const call = (useCase, input = {}) => useCase(lead, { projectId, ...input });
  const idOf = async (name) => (await call(viewCriteria)).criteria.find((each) => each.name === name).id;
  return {
    call,
    async addCost(name) {
      await call(addCriterion, { name, kind: "measured", direction: "cost" });
      const criterionId = await idOf(name);
      const { layouts } = await call(viewLayouts);
      await call(setMeasures, {
        values: layouts.map(({ id }, at) => ({ layoutId: id, criterionId, value: at + 1 })),
      });
    },
    async addLayouts() {
      for (const name of ["A", "B"]) await call(addLayout, { name });
    },
    edit: async (name, change) =>
      call(editCriterion, { criterionId: await idOf(name), name, direction: "cost", ...change }),
    importRun: (...indexes) =>
      call(importRun, {
        source: CRAFT_RUN,
        keep: indexes.map((index) => ({ index, name: `Plan ${index}` })),
      }),
    async comparedWith(settings = undefined) {
      await rank({ lead, projectId }, settings && { model: "max-min", ...settings });
      return (await call(viewAnalysis)).baselineCriterion;
    },
  };
}

test("the cost that a run filled is compared with and filled again, whatever it is called by now", async () => {
  const project = await newProject();
  await project.importRun(0, 1);
  await project.edit("Handling cost", { name: "Transport" });
  await project.importRun(2);
  await project.addCost("Manual handling injuries");
  expect((await project.call(viewCriteria)).criteria).toHaveLength(2);
  expect(await project.comparedWith()).toBe("Transport");
});

test("the only cost is compared with, and among several none is guessed", async () => {
  const [one, two] = [await newProject(), await newProject()];
  for (const project of [one, two]) {
    await project.addLayouts();
    await project.addCost("Walls");
  }
  await two.addCost("Manual handling injuries");
  expect([await one.comparedWith(), await two.comparedWith()]).toEqual(["Walls", null]);

  // Nobody chose to have none, so a default still takes hold later.
  await two.edit("Manual handling injuries", { direction: "benefit" });
  expect(await two.comparedWith()).toBe("Walls");
});

test("a choice is kept, follows a new name, and gives way when it is no longer a cost", async () => {
  const project = await newProject();
  await project.importRun(0, 1);
  await project.addCost("Walls");
  expect(await project.comparedWith({ baseline: "Walls" })).toBe("Walls");
  await project.edit("Walls", { name: "Partitions" });
  expect(await project.comparedWith({ model: "topsis" })).toBe("Partitions");
  await project.edit("Partitions", { direction: "benefit" });
  expect(await project.comparedWith()).toBe("Handling cost");
  await expect(project.comparedWith({ baseline: "Partitions" })).rejects.toThrow("can't be compared with");

  expect([await project.comparedWith({ baseline: null }), await project.comparedWith()]).toEqual([
    null,
    null,
  ]);
  expect(await project.call(verifyProject)).toMatchObject({ failures: [], checked: { recomputed: 5 } });
});

test("a guess that was signed is shown as it was, and is not taken for a choice", async () => {
  const lead = await newAccount("The lead");
  const bytes = readFileSync("tests/fixtures/release-1/bundles/wedba-points-injuries.zip");
  const { projectId } = await importBundle(lead, { bytes });
  expect((await viewAnalysis(lead, { projectId })).baselineCriterion).toBe("Manual handling injuries");
  expect((await listAnalyses(lead, { projectId })).choices.usual.settings.baseline).toBe("Handling cost");
});

test.each([
  ["ic-packaging", "Handling distance"],
  ["plastic-profile", "Cost"],
  ["chemical-packaging", "Distance to existing plant"],
])("the example %s is compared with %s", async (example, cost) => {
  const lead = await newAccount("Newcomer");
  const project = await createExample(lead, { example });
  await finishJobs();
  expect((await viewAnalysis(lead, project)).baselineCriterion).toBe(cost);
});

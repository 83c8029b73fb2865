import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { startGeneration } from "@/lib/workflow/generation/start-generation";
import { viewGenerator } from "@/lib/workflow/generation/view-generator";
import { viewWorkingTable } from "@/lib/workflow/generation/view-working-table";
import { importPlantTable } from "@/lib/workflow/plant/import-plant-table";
import { createExample } from "@/lib/workflow/projects/create-example";
import { createProject } from "@/lib/workflow/projects/create-project";
import { copied } from "./copies";
import { finishJobs, newAccount, repoFile } from "./world";

/** `call(useCase, input)` runs a use case as the project's lead. */
function asLead({ lead, projectId }) {
  const call = (useCase, more = {}) => useCase(lead, { projectId, ...more });
  async function generate(generator, more = {}) {
    await call(startGeneration, { generator, seconds: 0.2, ...more });
    await finishJobs();
    return call(viewGenerator, { generator });
  }
  return { lead, projectId, call, generate };
}

export async function project() {
  const lead = await newAccount("The lead");
  return asLead({ lead, ...(await createProject(lead, { name: "Green field" })) });
}

const madeExample = copied(async (example) => {
  const lead = await newAccount("The lead");
  const { projectId } = await createExample(lead, { example });
  await finishJobs();
  return { lead, projectId };
});

export const exampleProject = async (name) => asLead(await madeExample(name));

export async function withFlows() {
  const world = await project();
  await world.call(importPlantTable, {
    table: "flows",
    source: repoFile("tests/fixtures/inputs/flows-chart.csv"),
  });
  return world;
}

export async function example(name, generator) {
  const world = await exampleProject(name);
  const view = await world.call(viewGenerator, { generator });
  const table = async (key) =>
    (await world.call(viewWorkingTable, { jobId: view.job.id, key })).rows.map(({ values }) => values);
  const expected = JSON.parse(readFileSync(`tests/fixtures/cases/${name}/expected.json`, "utf8"));
  return { ...world, ...view, table, expected };
}

export const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

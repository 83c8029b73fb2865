import { beforeAll, expect, test } from "vitest";
import { db } from "@/lib/platform/database/client";
import { CRAFT_INPUT, CRAFT_RESULT } from "@/lib/record/generators/craft-run";
import { GENERATOR_INPUT, GENERATOR_RESULT } from "@/lib/record/generators/run";
import { PLANT } from "@/lib/record/plant";
import { QUESTIONNAIRE } from "@/lib/record/questionnaire";
import { restoreRelease } from "./restored";
import { withBuilding, withoutDropped } from "./shown";

beforeAll(restoreRelease);

const ofJobs = (kind, column) => async () =>
  (await db().job.findMany({ where: { kind: { startsWith: kind } } })).flatMap((job) => job[column] ?? []);
const ofTable = (table) => async () => (await db()[table].findMany()).map(({ document }) => document);

test.each([
  ["CRAFT's inputs", CRAFT_INPUT, ofJobs("craft", "input")],
  ["CRAFT's results", CRAFT_RESULT, ofJobs("craft", "result")],
  ["generators' inputs", GENERATOR_INPUT, ofJobs("generate/", "input")],
  ["generators' results", GENERATOR_RESULT, ofJobs("generate/", "result")],
  ["trade-off answers", QUESTIONNAIRE, ofTable("questionnaire")],
  ["plants, with their set-ups", PLANT, ofTable("plant")],
])("the release's %s are read with no field lost", async (_, format, stored) => {
  const documents = await stored();
  expect(documents.length).toBeGreaterThan(0);
  for (const text of documents) {
    const { version, ...released } = withoutDropped(JSON.parse(text));
    const read = format.read(text);
    const withGrid =
      format === PLANT
        ? withBuilding(read)
        : read.plant
          ? { ...read, plant: withBuilding(read.plant) }
          : read;
    expect(withGrid).toMatchObject(released);
    expect(() => format.parse({ ...JSON.parse(text), version: 99 })).toThrow("A newer release");
  }
});

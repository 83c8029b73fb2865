import { expect, test } from "vitest";
import { db } from "@/lib/platform/database/client";
import { viewAnalysis } from "@/lib/workflow/analyses/view-analysis";
import { editCriterion } from "@/lib/workflow/criteria/edit-criterion";
import { importRun } from "@/lib/workflow/layouts/import-run";
import { previewRun } from "@/lib/workflow/layouts/preview-run";
import { saveFloorPlan } from "@/lib/workflow/layouts/save-floor-plan";
import { viewLayout } from "@/lib/workflow/layouts/view-layout";
import { viewLayouts } from "@/lib/workflow/layouts/view-layouts";
import { setMeasures } from "@/lib/workflow/measures/set-measures";
import { editHall } from "@/lib/workflow/plant/edit-hall";
import { editPlant } from "@/lib/workflow/plant/edit-plant";
import { importPlantTable } from "@/lib/workflow/plant/import-plant-table";
import { setChart } from "@/lib/workflow/plant/set-chart";
import { setDepartments } from "@/lib/workflow/plant/set-departments";
import { viewPlant } from "@/lib/workflow/plant/view-plant";
import { openRound } from "@/lib/workflow/rounds/open-round";
import { viewSheet } from "@/lib/workflow/rounds/view-sheet";
import sample from "../../../fixtures/inputs/expected.json";
import {
  close,
  CRAFT_RUN,
  everyRow,
  preparedProject,
  projectWithOpenRound,
  rank,
  rankedProject,
  repoFile,
  textFile,
} from "../../../support/world";

const FLOWS = repoFile("tests/fixtures/inputs/flows-chart.csv");
const importTable = (world, table, source) => importPlantTable(world.lead, { ...world, table, source });
const plantOf = async (world) => (await viewPlant(world.lead, world)).plant;
const costsOf = async (world) =>
  (await viewLayouts(world.lead, world)).layouts.map(({ measures }) => measures[0]);
const times = (factor) => sample.layouts.map(({ cost }) => expect.closeTo(factor * cost, 3));
const TINY = { grid: [[..."ABCDEFG"]], columnWidths: [1, 1, 1, 1, 1, 1, 1], rowHeights: [1] };

async function computeCosts(world) {
  await importTable(world, "flows", FLOWS);
  await editCriterion(world.lead, {
    ...world,
    ...world.cost,
    criterionId: world.cost.id,
    formula: "handling-cost",
  });
}

test("computed costs follow the flows, the unit costs and the cell size, but an analysis keeps its own", async () => {
  const world = await rankedProject();
  await computeCosts(world);
  expect(await costsOf(world)).toEqual(times(1));
  await rank(world);

  await editHall(world.lead, { ...world, hall: { cellSize: 2 } });
  expect(await costsOf(world)).toEqual(times(2));
  const pairs = (await plantOf(world)).flows.map((pair) => ({ ...pair, value: 3 }));
  await setChart(world.lead, { ...world, table: { chart: "unitCosts", pairs } });
  expect(await costsOf(world)).toEqual(times(6));

  const { table, current } = await viewAnalysis(world.lead, { projectId: world.projectId });
  expect([table.columns[0].values, current]).toEqual([times(1), false]);
});

test("a computed measure can't be typed over", async () => {
  const world = await preparedProject();
  await computeCosts(world);
  const values = [{ layoutId: world.layouts[0].id, criterionId: world.cost.id, value: 1 }];
  await expect(setMeasures(world.lead, { ...world, values })).rejects.toThrow(
    "Handling cost of Plan A is computed",
  );
});

test("a preview points out repeated plans, and areas and costs that differ from the plant's", async () => {
  const world = await preparedProject();
  await importTable(world, "flows", FLOWS);
  const preview = () => previewRun(world.lead, { ...world, source: CRAFT_RUN });
  expect(await preview()).toMatchObject({
    warnings: [],
    layouts: [{ sameAs: "Plan A" }, { sameAs: "Plan B" }, { sameAs: "Plan C" }],
  });

  await editHall(world.lead, { ...world, hall: { cellSize: 2 } });
  await importTable(world, "departments", textFile("Code,Department,Area\nA,Assembly,10"));
  expect((await preview()).warnings).toEqual([
    expect.stringContaining("Assembly"),
    expect.stringContaining("printed 4,507.14, ours 9,014.286"),
  ]);
});

test("a new department gets a code, a removed one leaves the charts, and a drawn one can't be removed", async () => {
  const world = await preparedProject();
  const { departments } = await plantOf(world);
  const save = (departments) => setDepartments(world.lead, { ...world, departments });
  await save([...departments, { code: null, name: "Boiler house", area: 12, fixed: true }]);
  expect((await plantOf(world)).departments.at(-1)).toEqual({
    code: "B2",
    name: "Boiler house",
    area: 12,
    fixed: true,
    moveCost: null,
  });

  const pairs = [
    { from: "A", to: "B2", value: 5 },
    { from: "A", to: "B", value: 7 },
  ];
  await setChart(world.lead, { ...world, table: { chart: "flows", pairs } });
  await save(departments);
  expect((await plantOf(world)).flows).toEqual([pairs[1]]);

  const before = await everyRow();
  await expect(save(departments.slice(1))).rejects.toThrow("A can't be removed while Plan A has it");
  await expect(importTable(world, "flows", textFile("From,To,Flow\nA,Paint shop,4"))).rejects.toThrow(
    "Paint shop",
  );
  expect(await everyRow()).toEqual(before);
});

test("an edited plan replaces the old one, and empties typed measures unless they are kept", async () => {
  const world = await preparedProject();
  const [a, b] = world.layouts;
  expect(await saveFloorPlan(world.lead, { ...world, layoutId: a.id, plan: TINY })).toEqual({
    layoutId: a.id,
  });
  await saveFloorPlan(world.lead, { ...world, layoutId: b.id, plan: TINY, keepMeasures: true });
  expect((await viewLayout(world.lead, { ...world, layoutId: a.id })).plan).toEqual(TINY);
  expect(await costsOf(world)).toEqual([null, 3724.57, 3674.57]);
});

test("editing a layout that a round has used makes a new one, and leaves designers theirs", async () => {
  const world = await projectWithOpenRound();
  await computeCosts(world);
  const asked = (await viewSheet(world.designers[0], {})).round;
  const { layoutId } = await saveFloorPlan(world.lead, {
    ...world,
    layoutId: world.layouts[0].id,
    plan: TINY,
  });

  const { layouts } = await viewLayouts(world.lead, world);
  expect(layouts[0].drawing).toEqual(world.layouts[0].drawing);
  expect(layouts[3]).toMatchObject({
    id: layoutId,
    name: "Plan A (edited)",
    origin: "Edited from Plan A",
    measures: [903],
  });
  expect((await viewSheet(world.designers[0], {})).round).toEqual(asked);
});

test("a floor plan is stored in its first format, and a ragged or empty one is refused", async () => {
  const world = await preparedProject();
  const save = (grid) =>
    saveFloorPlan(world.lead, {
      ...world,
      name: "Drawn",
      plan: { grid, columnWidths: [1, 2], rowHeights: [1, 1] },
    });
  await expect(save([["A", "A"], ["A"]])).rejects.toThrow("not all of one length");
  await expect(
    save([
      [null, null],
      [null, null],
    ]),
  ).rejects.toThrow("empty");

  const { layoutId } = await save([
    ["A", "A"],
    ["A", null],
  ]);
  const { plan } = await db().layout.findUnique({ where: { id: layoutId }, include: { plan: true } });
  expect(plan.document).toBe(
    '{"columnWidths":[1,2],"grid":{"columns":2,"owners":["A",null],"runs":[0,3,1,1]},"rowHeights":[1,1],"version":1}',
  );
});

test("a round shows the hall as it was when it opened, and no scale that nobody gave", async () => {
  const world = await projectWithOpenRound();
  const shown = async () => (await viewSheet(world.designers[0], {})).round.hall;
  const resize = (cellSize) => editHall(world.lead, { ...world, hall: { cellSize, unit: "ft" } });
  await resize(4);
  expect(await shown()).toBeNull();

  await close(world);
  await openRound(world.lead, world);
  await resize(9);
  expect(await shown()).toMatchObject({ cellSize: 4, unit: "ft" });
});

test("the plant's other settings give its plans no scale", async () => {
  const world = await preparedProject();
  const closenessValues = { A: 16, E: 8, I: 4, O: 2, U: 0, X: -16 };
  for (const settings of [{ rate: 2 }, { distance: "euclidean" }, { closenessValues }])
    await editPlant(world.lead, { ...world, ...settings });
  expect((await viewLayouts(world.lead, world)).hall).toBeNull();
  await editHall(world.lead, { ...world, hall: { unit: "ft" } });
  expect((await viewLayouts(world.lead, world)).hall).toMatchObject({ cellSize: 1, unit: "ft" });
});

test("an imported run can't name a department as a dock is named", async () => {
  const world = await preparedProject();
  await editHall(world.lead, { ...world, hall: { docks: [{ code: "dock-1", name: "Gate", x: 0, y: 0 }] } });
  const [{ code }] = (await viewPlant(world.lead, world)).departments;
  const run = {
    source: CRAFT_RUN,
    keep: [{ index: 0, name: "Again" }],
    departments: [{ code, name: "gate" }],
  };
  await expect(importRun(world.lead, { ...world, ...run })).rejects.toThrow("Gate is a dock of the hall");
});

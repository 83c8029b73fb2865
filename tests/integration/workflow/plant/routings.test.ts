import { expect, test } from "vitest";
import { assumedRate, placeNames } from "@/lib/layout/plant/lookups";
import { editHall } from "@/lib/workflow/plant/edit-hall";
import { editPlant } from "@/lib/workflow/plant/edit-plant";
import { importPlantTable } from "@/lib/workflow/plant/import-plant-table";
import { previewPlantTable } from "@/lib/workflow/plant/preview-plant-table";
import { setChart } from "@/lib/workflow/plant/set-chart";
import { setRoutings } from "@/lib/workflow/plant/set-routings";
import { viewPlant } from "@/lib/workflow/plant/view-plant";
import { project } from "../../../support/generating";
import { repoFile, textFile } from "../../../support/world";
import { lPlant } from "../../../unit/layout/hall/l-hall";

async function plantProject() {
  const { call } = await project();
  const plant = async () => (await call(viewPlant)).plant;
  async function flows() {
    const now = await plant();
    const nameOf = placeNames(now);
    return Object.fromEntries(
      now.flows.map(({ from, to, value }) => [`${nameOf(from)}>${nameOf(to)}`, value]),
    );
  }
  const take = (table, source, more = {}) =>
    call(importPlantTable, {
      table,
      source: typeof source === "string" ? textFile(source) : source,
      ...more,
    });
  return { call, plant, flows, take };
}

const CASE_FLOWS = Object.fromEntries(lPlant.flows.map(({ from, to, value }) => [`${from}>${to}`, value]));
const docks = lPlant.hall.docks.map((dock, at) => ({ ...dock, code: `dock-${at + 1}` }));

test.each([
  ["hall departments routings"],
  ["routings-by-operation departments hall"],
  ["departments routings hall"],
])("the case gives its flows in the order %s, and none before all is there", async (order) => {
  const { call, plant, flows, take } = await plantProject();
  for (const step of order.split(" ")) {
    expect(await flows()).toEqual({});
    if (step === "hall") await call(editHall, { hall: { width: 90, height: 60, docks } });
    else await take(step === "departments" ? step : "flows", repoFile(`examples/l-hall/${step}.csv`));
  }
  expect(await flows()).toEqual(CASE_FLOWS);
  const { departments, routings } = await plant();
  expect(departments.map(({ moveCost }) => moveCost).slice(0, 3)).toEqual([6000, 9000, 5000]);
  expect([departments.length, routings.length]).toEqual([14, 6]);
});

const ROUTINGS =
  "Part;Units a month;Units a load;Route\nP;100;10;Saw 1 > Check > Mill\nQ;30;5;Saw 2 > Saw 1 > Mill > Saw 2";

test("work centres are matched many to one, the flows follow a volume, and the next import keeps the matches", async () => {
  const { call, plant, flows, take } = await plantProject();
  await take("departments", "Department\nSaw");
  const matches = [
    { name: "Saw 1", place: { code: "S" } },
    { name: "Saw 2", place: { code: "S" } },
    { name: "Check", place: "left out" },
    { name: "Mill", place: "new" },
  ];
  await take("flows", ROUTINGS, { matches });
  expect(await flows()).toEqual({ "Saw>Mill": 16, "Mill>Saw": 6 });
  const { routings, period } = await plant();
  expect(period).toBe("month");

  await call(setRoutings, { routings: [{ ...routings[0], units: 250 }, routings[1]] });
  expect(await flows()).toEqual({ "Saw>Mill": 31, "Mill>Saw": 6 });
  await take("flows", ROUTINGS);
  expect(await flows()).toEqual({ "Saw>Mill": 16, "Mill>Saw": 6 });

  const table = { chart: "flows", pairs: [{ from: "S", to: "M", value: 1 }] };
  await expect(call(setChart, { table })).rejects.toThrow("follow from the routings");
  await call(setRoutings, { routings: [] });
  expect(await flows()).toEqual({ "Saw>Mill": 16, "Mill>Saw": 6 });
  await call(setChart, { table });
  expect(await flows()).toEqual({ "Saw>Mill": 1 });
});

test("a chart may name docks, and takes the place of routings with a warning", async () => {
  const { call, plant, flows, take } = await plantProject();
  await call(editHall, { hall: { width: 90, height: 60, docks } });
  await take("flows", "Part,Units,Route\nP,4,Receiving > Shipping");
  const source = textFile("From,To,Trips\nreceiving,Saw,3\nSaw,Shipping,2");
  expect((await call(previewPlantTable, { table: "flows", source })).warnings.join()).toContain(
    "will be removed",
  );
  await take("flows", source);
  expect(await flows()).toEqual({ "Receiving>Saw": 3, "Saw>Shipping": 2 });
  expect(await plant()).toMatchObject({ routings: [], departments: [{ name: "Saw" }] });
});

test("a flow without a unit cost is named until the plant has a rate", async () => {
  const { call, plant, take } = await plantProject();
  await take("flows", "From,To,Trips\nA,B,3\nB,C,2");
  await take("unitCosts", "From,To,Cost\nA,B,0.04\nB,C,0.04");
  expect(assumedRate(await plant())).toBeNull();
  const source = textFile("From,To,Trips\nA,B,3\nC,A,2");
  expect((await call(previewPlantTable, { table: "flows", source })).warnings).toEqual([
    expect.stringContaining("0.04, is taken for 1 flow without one: C to A"),
  ]);
  await take("flows", source);
  await call(editPlant, { rate: 0.05 });
  expect(assumedRate(await plant())).toBeNull();
});

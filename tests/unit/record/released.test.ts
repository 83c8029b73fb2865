import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { cellsOf } from "@/lib/layout/hall/hall";
import { evenPlan } from "@/lib/layout/plan/grid";
import { rateOf } from "@/lib/layout/plant/lookups";
import { readBundle } from "@/lib/proof/read-bundle";
import { FLOOR_PLAN, packPlan, unpackPlan } from "@/lib/record/floor-plan";
import { PLANT } from "@/lib/record/plant";
import { BRIEF, TALLY } from "@/lib/record/round";
import { readEntry } from "@/lib/record/trail/entry";
import { RELEASE } from "../cli/as-released";

const records = readdirSync(`${RELEASE}/bundles`)
  .filter((name) => name.endsWith(".zip"))
  .map((name) => readBundle(readFileSync(`${RELEASE}/bundles/${name}`)).record);

test.each([
  ["brief", BRIEF, ({ rounds }) => rounds.map(({ brief }) => brief)],
  ["tally", TALLY, ({ rounds }) => rounds.flatMap(({ tally }) => tally ?? [])],
  ["floor plan", FLOOR_PLAN, ({ floorPlans }) => floorPlans.map(({ document }) => document)],
])("reading a released %s loses none of its fields", (_, format, textsOf) => {
  const texts = records.flatMap(textsOf);
  expect(texts.length).toBeGreaterThan(0);
  for (const text of texts) {
    const { version, ...stored } = JSON.parse(text);
    expect(format.read(text)).toMatchObject(stored);
  }
});

test("a released plant's grid opens as a hall, and the rest is as it was", () => {
  const texts = records.flatMap(({ plant }) => plant ?? []);
  expect(texts.length).toBeGreaterThan(0);
  for (const text of texts) {
    const { version, building, ...stored } = JSON.parse(text);
    const plant = PLANT.read(text);
    expect(plant).toMatchObject(stored);
    expect({ ...plant.hall, ...cellsOf(plant.hall) }).toMatchObject(building);
  }
});

test("a released flow without a unit cost still costs 1, but a later one takes the others' rate", () => {
  const stored = JSON.parse(records.find(({ plant }) => plant).plant);
  const [ab, ba] = [
    { from: "A", to: "B", value: 0.04 },
    { from: "B", to: "A", value: 9 },
  ];
  expect(rateOf(PLANT.parse({ ...stored, flows: [ab, ba], unitCosts: [ab] }))).toBe(1);
  expect(rateOf(PLANT.parse({ ...stored, flows: [ab], unitCosts: [ab] }))).toBe(0.04);
});

test("reading a released entry loses nothing but the salt", () => {
  for (const entry of records.flatMap(({ trail }) => trail)) {
    const { payload, sealed } = readEntry(entry);
    const { salt, ...held } = JSON.parse(entry.sealed ?? "{}");
    expect({ payload, held: sealed ?? {} }).toMatchObject({ payload: JSON.parse(entry.payload), held });
  }
});

test("a generated plan can be read back with two grid lines for each of 200 departments", () => {
  const plan = evenPlan([Array.from({ length: 401 }, (_, at) => (at % 2 ? `D${at}` : null))]);
  expect(unpackPlan(packPlan(plan).document)).toEqual(plan);
});

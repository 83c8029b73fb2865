import { expect, it } from "vitest";
import { readChart } from "@/lib/formats/charts/read-chart";
import { readDepartments } from "@/lib/formats/departments/read-departments";
import { flowsOf, likelyPlace, throughDocks } from "@/lib/layout/plant/routings";
import { text } from "../sources";

const departments = ["Saw", "Milling", "Raw store", "Finished store"].map((name) => ({ code: name, name }));
const read = (content, more = {}) =>
  readChart({ ...text(content), flag: "--flows-" }, { departments, ...more });
const trips = (pairs) => pairs.map(({ value }) => value);

it.each([
  "Product,Units a year,Units a load,Route\nShaft,80,10,Raw store > Saw > Milling",
  "Step 1;Step 2;Step 3;Part;Qty per pallet;Annual demand\nRaw store;Saw;Milling;Shaft;10;80",
  "Material\tOp\tWork center\tQty/year\tQty per bin\nShaft\t30\tMilling\t80\t10\nShaft\t5\tRaw store\t80\t10\nShaft\t20\tSaw\t80\t10",
  "Materialnummer;Vorgang;Arbeitsplatz;Jahresbedarf;Behältermenge\nShaft;Op 20;Saw;80;10\nShaft;Op 100;Milling;80;10\nShaft;Op 10;Raw store;80;10",
  "Item,Folge,Work ctr,Yearly usage,Load\nShaft,20,Saw,80,10\nShaft,30,Milling,80,10\nShaft,10,Raw store,80,10",
])("a product is kept from %j", (content) => {
  expect(read(content)).toMatchObject({
    routed: { routings: [{ product: "Shaft", units: 80, load: 10, steps: ["Raw store", "Saw", "Milling"] }] },
    period: "year",
    warnings: [],
  });
});

it("operations with units and loads of their own keep their proportion when the volume changes", () => {
  const { routed, pairs } = read(
    "Part,Op,Dept,Qty,Qty per pallet\nP,1,Raw store,100,50\nP,2,Saw,90,10\nP,3,Milling,,",
  );
  expect(trips(pairs)).toEqual([2, 9]);
  expect(trips(flowsOf({ ...routed, routings: [{ ...routed.routings[0], units: 200 }] }))).toEqual([4, 18]);
});

it("an unknown work centre names the option, which may put several in one department", () => {
  const content = "Part,Units,Route\nP,4,Saw > M1 > Outside > M2 > Finished store";
  expect(() => read(content)).toThrow('--match "M1=DEPARTMENT"');
  const matches = [
    { name: "m1", code: "milling" },
    { name: "M2", code: "Milling" },
    { name: "Outside", code: null },
  ];
  expect(read(content, { matches }).pairs).toEqual([
    { from: "Saw", to: "Milling", value: 4 },
    { from: "Milling", to: "Finished store", value: 4 },
  ]);
  expect(() => read(content, { matches: [{ name: "M9", code: "Saw" }] })).toThrow('no work centre "M9"');
  expect(() => read(content, { matches: [{ name: "M1", code: "Yard" }] })).toThrow('no department "Yard"');
});

it("more products than a plant keeps are joined by their routes, with the same flows", () => {
  const rows = Array.from(
    { length: 5002 },
    (_, at) => `P${at},8,${at % 2 ? "2,Saw > Milling" : "4,Milling > Saw"}`,
  );
  const { routed, pairs } = read(`Part,Units,Units a load,Route\n${rows.join("\n")}`, { mayWait: true });
  expect([routed.routings.length, trips(pairs)]).toEqual([2, [5002, 10004]]);
});

it.each([
  ["CNC mill 2", "Milling"],
  ["SAWING-01", "Saw"],
  ["Store, raw", "Raw store"],
  ["Store", undefined],
  ["4711", undefined],
])("the work centre %s is proposed for %s", (centre, code) => {
  expect(likelyPlace(centre, departments)).toBe(code);
});

it.each([
  ["Department,Area,Cost to move\nSaw,10,5000\nPaint,20,", [5000, undefined]],
  ["Relocation cost (€);Name\n1.250,50;Saw\n0;Paint", [1250.5, 0]],
  ["Abteilung;Fläche;Umzugskosten\nSäge;40;500", [500]],
  ["Department,Area,Moving cost per m2\nSaw,10,50\nPaint,20,40", [undefined, undefined]],
])("the costs to move are read from %j", (content, costs) => {
  expect(readDepartments(text(content)).departments.map(({ moveCost }) => moveCost)).toEqual(costs);
});

it("a route that is carried on to the docks takes the trips of its first and last moves there", () => {
  const routing = { product: "Pin", units: 100, load: 10, steps: [..."ABC"], shares: [1, 3] };
  const workCentres = ["In", ..."ABC", "Out"].map((name) => ({ name, code: name }));
  const flows = flowsOf({ routings: [throughDocks(routing, "In", "Out")], workCentres });
  expect(flows.map(({ from, to, value }) => `${from}-${to} ${value}`)).toEqual([
    "In-A 10",
    "A-B 10",
    "B-C 30",
    "C-Out 30",
  ]);
});

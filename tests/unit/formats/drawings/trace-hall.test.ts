import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { drawingInputs } from "@/lib/cli/plans/drawing-inputs";
import { guessRoles, untaken } from "@/lib/formats/drawings/guess-roles";
import { hallWith, planOfLayout, unitFor } from "@/lib/formats/drawings/into-hall";
import { boxAround, holds } from "@/lib/formats/drawings/polygons";
import { readDrawing } from "@/lib/formats/drawings/read-drawing";
import { traceHall } from "@/lib/formats/drawings/trace-hall";
import { planToDxf } from "@/lib/formats/exports/plan-to-dxf";
import { drawPlan } from "@/lib/layout/drawing/outlines";
import { areaOf, boxesIn, longestContact, sharedArea, without } from "@/lib/layout/hall/boxes";
import { checkHall } from "@/lib/layout/hall/hall";
import { placementOf } from "@/lib/layout/hall/placement";
import { EMPTY_HALL } from "@/lib/record/hall";
import { EMPTY_PLANT } from "@/lib/record/plant";
import { fixture } from "../sources";
import {
  block,
  cornersOf,
  dxfFile,
  entity,
  insert,
  L_HALL,
  lHall,
  line,
  looseLines,
  mtext,
  oldPolyline,
  polyline,
  rectangle,
} from "./dxf-files";

function trace(file, known = undefined) {
  const drawing = readDrawing(file);
  const scale = drawing.scale.unitsPerMetre;
  return {
    drawing,
    scale,
    ...traceHall(drawing, { taken: guessRoles(drawing, scale, known), unit: "m", scale }),
  };
}
const traced = (...entities) => trace(dxfFile({ entities }));
const placesOf = ({ departments }) => Object.fromEntries(departments.map(({ name, boxes }) => [name, boxes]));
const areasOf = ({ departments }) => Object.fromEntries(departments.map(({ name, area }) => [name, area]));
const floorOf = (boxes) => without(boxes, []);
const TODAY = Object.fromEntries(L_HALL.today.map(({ department, ...box }) => [department, [box]]));
const EXAMPLE = { name: "today.dxf", bytes: readFileSync("examples/l-hall/today.dxf") };

function expectTheLHall(hall) {
  expect(placesOf(hall)).toEqual(TODAY);
  expect(boxesIn([hall.outline])).toEqual(boxesIn([L_HALL.outline]));
  expect(floorOf(hall.aisles)).toEqual(floorOf(L_HALL.aisles));
  expect(new Set(hall.obstacles)).toEqual(new Set(L_HALL.obstacles));
  expect(hall.docks).toEqual(L_HALL.docks);
  expect(hall.columns).toContainEqual({ x: 8.75, y: 6.75, width: 0.5, height: 0.5 });
}

test("the example's drawing gives its whole case, and its cost", async () => {
  expectTheLHall(trace(EXAMPLE));
  const options = { flows: "examples/l-hall/routings.csv", rate: 0.02, distance: "rectilinear" };
  const { layouts, notices } = await drawingInputs(EXAMPLE, options, false);
  expect(layouts).toMatchObject([{ name: "Today", cost: 106_693 }]);
  expect(notices).toEqual([]);
  const { places } = placementOf(layouts[0], EMPTY_HALL);
  expect(Object.fromEntries(places)).toEqual(TODAY);
  expect((await drawingInputs(EXAMPLE, options, true)).layouts[0].cost).toBe(94_454);
  expect((await drawingInputs(EXAMPLE, { unit: "cm" }, false)).facts.hall.width).toBe(900);
  expect((await drawingInputs(EXAMPLE, { layers: "a-wall" }, false)).layouts).toEqual([]);
  await expect(drawingInputs(EXAMPLE, { layers: "Walls" }, false)).rejects.toThrow(
    /no layer "walls".*"A-WALL"/,
  );
});

describe("the same hall, drawn", () => {
  const area = ({ width, height }) => width * height;
  test.each([
    [
      "with German layers",
      { layers: "Außenwand Verkehrsflächen Einbauten Abteilungen Text Stützen Tore".split(" ") },
    ],
    ["with Russian layers", { layers: "Стены Проезды Лестницы Участки Текст Колонны Ворота".split(" ") }],
    ["with layers and blocks that say nothing", { layers: [..."1234567"], blockNames: ["B1", "B2"] }],
    ["on one layer", { layers: [..."0000000"], blockNames: ["B1", "B2"] }],
    ["in old polylines", { outline: oldPolyline }],
    ["in loose lines", { outline: looseLines }],
    ["in inches", { perMetre: 1 / 0.0254, units: 1 }],
    ["in feet", { perMetre: 1 / 0.3048, units: 2 }],
    ["in metres, though it says millimetres", { perMetre: 1 }],
    ["in millimetres, though it says inches", { units: 1 }],
    ["in centimetres, with no unit", { perMetre: 100, units: 0 }],
    [
      "in centimetres, as only its labels tell",
      { perMetre: 100, label: (name, box) => `${name}\\P${area(box)},00 m²` },
    ],
    ["with numbers and areas in its labels", { label: (name, box) => `101 ${name} (A = ${area(box)} m2)` }],
    ["with labels on several lines", { label: (name) => `R-12\\P${name.replace(" ", "\\P")}\\PStaff: 4` }],
    ["on a national grid", { origin: [32_512_345_678.9, 5_612_345_678.9] }],
    ["at an angle to the axes", { angle: 0.4 }],
    ["at an angle, in loose lines", { angle: -0.1, outline: looseLines }],
  ])("%s", (_, way) => expectTheLHall(trace(dxfFile(lHall(way)))));

  test("inside a block, in a sheet's frame, with double walls and machines under the labels", () => {
    const { entities, blocks } = lHall({ perMetre: 1, origin: [0, 0] });
    // prettier-ignore
    const outer = polyline("A-WALL", [[-0.3, 0.3], [90.3, 0.3], [90.3, -33.3], [54.3, -33.3], [54.3, -60.3], [-0.3, -60.3]]);
    const plan = block("Plan", [...entities, outer, rectangle("Layer 9", 10, -9, 4, 4)]);
    const sheet = [
      rectangle("0", 980, 920, 140, 100),
      rectangle("0", 1090, 920, 30, 10),
      mtext("0", [1105, 925], "Made up Ltd"),
    ];
    expectTheLHall(
      trace(dxfFile({ blocks: [...blocks, plan], entities: [insert("0", "Plan", [1000, 1000]), ...sheet] })),
    );
  });

  test("by a hand that misses by a centimetre", () => {
    const hall = trace(
      dxfFile(lHall({ room: (box) => ({ ...box, y: box.y + 0.008, height: box.height - 0.016 }) })),
    );
    expect(placesOf(hall)["Raw store"]).toEqual(TODAY["Raw store"]);
  });

  test("to the inner faces of the walls, which the aisles then cross", () => {
    const room = ({ x, y, width, height }) => ({
      x: x + 0.1,
      y: y + 0.1,
      width: width - 0.2,
      height: height - 0.2,
    });
    const hall = trace(dxfFile(lHall({ room })));
    expect(areasOf(hall).Saw).toBe(162.84);
    expect(hall.departments.filter(({ boxes }) => longestContact(boxes, hall.aisles) < 3)).toEqual([]);
    expect(
      sharedArea(hall.aisles, [...hall.obstacles, ...hall.departments.flatMap(({ boxes }) => boxes)]),
    ).toBe(0);
    expect(hall.warnings).toEqual([expect.stringContaining("widened")]);
  });
});

describe("outlines", () => {
  const WALLS = rectangle("Walls", 0, 0, 40, 20);

  test("an L keeps its shape, and a room in its corner its own name", () => {
    // prettier-ignore
    const hall = traced(
      WALLS, polyline("Rooms", [[0, 0], [20, 0], [20, 5], [5, 5], [5, 20], [0, 20]]), mtext("Text", [2, 2], "Stores"),
      rectangle("Rooms", 5, 5, 15, 15), mtext("Text", [10, 10], "Press"),
    );
    expect(areasOf(hall)).toEqual({ Stores: 175, Press: 225 });
  });

  test("lines on several layers close into rooms, at the doorway and not around the door", () => {
    // prettier-ignore
    const hall = traced(
      WALLS, line("Inner", [15, -0.5], [15, 9]), line("Inner", [15, 10], [15, 19.99]),
      line("Doors", [15, 9], [16, 9]), entity("ARC", "Doors", 10, 15, 20, 9, 40, 1, 50, 0, 51, 90),
      mtext("Text", [5, 5], "Saw"), mtext("Text", [25, 5], "Press"),
    );
    expect(areasOf(hall)).toEqual({ Saw: 300, Press: 500 });
  });

  test("a ring of aisles leaves its island to the departments", () => {
    // prettier-ignore
    const hall = traced(
      WALLS, rectangle("Aisles", 2, 2, 36, 16), rectangle("Aisles", 5, 5, 30, 10),
      rectangle("Rooms", 5, 5, 10, 10), mtext("Text", [9, 9], "Saw"),
    );
    expect([areaOf(hall.aisles), areasOf(hall)]).toEqual([276, { Saw: 100 }]);
  });

  // prettier-ignore
  test.each([
    ["slanted", [[0, 0], [40, 0], [30, 20], [0, 20]], 700, (x, y) => x <= 40 - y / 2 + 1e-6],
    ["curved", [[0, 0], [30, 0, 1], [30, 20], [0, 20]], 600 + 50 * Math.PI, (x, y) => x <= 30 || Math.hypot(x - 30, y - 10) <= 10],
  ])("the outline steps along inside a %s wall, and so does a room", (_, corners, area, isInside) => {
    const hall = traced(polyline("Walls", corners), polyline("Rooms", corners.map(([x, ...rest]) => [Math.max(x, 20), ...rest])), mtext("Text", [25, 9], "Saw"));
    checkHall({ ...EMPTY_HALL, ...hall });
    expect(hall.outline.filter(([x, y]) => !isInside(x, 20 - y))).toEqual([]);
    expect(areaOf(boxesIn([hall.outline])) / area).toBeGreaterThan(0.99);
    expect(without(hall.departments[0].boxes, boxesIn([hall.outline]))).toEqual([]);
    expect(areasOf(hall).Saw / (area - 400)).toBeGreaterThan(0.97);
  });

  test("any hall's steps lie inside it", () => {
    const radii = fc.array(fc.integer({ min: 20, max: 40 }), { minLength: 5, maxLength: 9 });
    const inside = fc.property(radii, (radii) => {
      const corners = radii.map((radius, at) =>
        [Math.cos, Math.sin].map((of) => radius * of((6.28 * at) / radii.length)),
      );
      const { drawing, corner, outline } = traced(polyline("Walls", corners));
      const walls = drawing.parts[0].corners.map(([x, y]) => [x - corner.x, y - corner.y]);
      for (const { x, y, width, height } of boxesIn([outline])) {
        const within = cornersOf({ x: x + 0.02, y: y + 0.02, width: width - 0.04, height: height - 0.04 });
        expect(within.every(([x, y]) => holds({ corners: walls, box: boxAround(walls) }, { x, y }))).toBe(
          true,
        );
      }
    });
    fc.assert(inside, { seed: 1, numRuns: 3 });
  });

  test("a known department is found by any line of its label or by its code, and takes the project's spelling", () => {
    const departments = [
      { code: "P", name: "Paint", fixed: true },
      { code: "S", name: "Saw" },
    ];
    // prettier-ignore
    const entities = [WALLS, rectangle("Rooms", 0, 0, 9, 9), mtext("Text", [4, 4], "Bay north\\PPAINT"), rectangle("Rooms", 9, 0, 9, 9), mtext("Text", [14, 4], "S")];
    const hall = trace(dxfFile({ entities }), { departments, docks: [] });
    expect(hall.departments).toMatchObject([
      { name: "Paint", isFixed: true },
      { name: "Saw", isFixed: false },
    ]);
  });

  test("a gate outside the wall moves onto its aisle, takes the label beside it, and shares no department's name", () => {
    const blocks = [block("Rolltor", [rectangle("0", 0, -1.5, 0.3, 3)])];
    // prettier-ignore
    const entities = [
      WALLS, rectangle("Aisles", 0, 8, 40, 4), rectangle("Rooms", 0, 0, 20, 8), mtext("Text", [9, 4], "Shipping"),
      insert("0", "Rolltor", [-0.4, 10]), mtext("Text", [-3, 10], "Shipping"), insert("0", "Rolltor", [40.4, 10], 41, -1),
    ];
    expect(trace(dxfFile({ blocks, entities })).docks).toEqual([
      { name: "Shipping dock", x: 0, y: 10 },
      { name: "Dock 1", x: 40, y: 10 },
    ]);
  });
});

describe("an export", () => {
  const fileOf = (text) => ({ name: "export.dxf", bytes: Buffer.from(text) });
  const inCad = ({ drawing: { toCad }, corner: { x, y } }) => [
    toCad[0] * x + toCad[2] * y + toCad[4],
    toCad[1] * x + toCad[3] * y + toCad[5],
  ];

  test.each([
    ["the example", EXAMPLE],
    ["a turned drawing in inches", dxfFile(lHall({ angle: 0.4, perMetre: 1 / 0.0254, units: 1 }))],
  ])("holds the hall, lies on %s, and reads back the same", (_, file) => {
    const first = trace(file);
    first.departments.find(({ name }) => name === "Paint").isFixed = true;
    const departments = first.departments.map(({ name }, at) => ({ code: `D${at}`, name }));
    const imported = {
      ...first.drawing,
      traced: first,
      unit: "m",
      scale: first.scale,
      view: first.drawing.box,
    };
    const hall = hallWith({ ...EMPTY_PLANT, departments }, imported, false);
    const drawing = drawPlan(planOfLayout(first, { hall, departments }, "m"));
    const second = trace(fileOf(planToDxf("Plan B", { drawing, departments, hall })));
    expectTheLHall(second);
    expect(second.departments).toEqual(first.departments);
    expect([second.scale, second.drawing.exportedName]).toEqual([first.scale, "Plan B"]);
    expect(inCad(second)).toEqual(inCad(first).map((value) => expect.closeTo(value, 4)));
  });

  test("of any grid reads back the same, with holes, pieces, odd names and an odd scale", () => {
    const names = ["Stairs", "12", "Store: 40 m² {\\P} 5%%d", "Сварка и сборка узлов"];
    const departments = names.map((name, at) => ({ code: "ABCD"[at], name }));
    const row = fc.array(fc.constantFrom("A", "A", "A", "B", "C", "D", null), { minLength: 5, maxLength: 5 });
    const sizes = fc.array(fc.constantFrom(0.125, 1, 7.5), { minLength: 5, maxLength: 5 });
    const plans = fc.record({
      grid: fc.array(row, { minLength: 5, maxLength: 5 }),
      columnWidths: sizes,
      rowHeights: sizes,
    });
    const hall = { ...EMPTY_HALL, origin: { x: 5, y: 7, scale: 37.2, angle: 0 } };
    const same = fc.property(plans, (plan) => {
      const back = trace(fileOf(planToDxf("Plan", { drawing: drawPlan(plan), departments, hall })));
      const places = [...placementOf(plan, hall).places].map(([code, boxes]) => [
        names["ABCD".indexOf(code)],
        floorOf(boxes),
      ]);
      expect(placesOf(back)).toEqual(Object.fromEntries(places));
    });
    fc.assert(same, { seed: 1, numRuns: 25 });
  });

  test("of the first release reads too", () => {
    const hall = trace(fixture("export-of-release-1.dxf"));
    const squareFeet = Object.entries(areasOf(hall)).map(([name, area]) => [
      name,
      Math.round(area / 0.3048 ** 2),
    ]);
    expect(Object.fromEntries(squareFeet)).toEqual({
      Stores: 599,
      "Quality inspection": 1,
      Сварка: 6,
      "Heat treatment and 3 ovens": 170,
    });
  });
});

test("equipment that is labelled with its own area is a department, other fixed equipment an obstacle, and the rest is named", () => {
  const room = (layer, x, label) => [rectangle(layer, x, 0, 10, 10), mtext("TEXT", [x + 5, 5], label, 0.3)];
  const { departments, obstacles, aisles, drawing } = traced(
    rectangle("A-WALL", 0, 0, 60, 20),
    rectangle("A-FLOR-AISL", 0, 10, 4, 10),
    ...room("A-AREA", 0, "Saw"),
    ...room("A-AREA", 10, "Mill"),
    ...room("A-EQPM-FIXD", 20, "Booth\\P100 m²"),
    ...room("MACHINES", 30, "Furnace\\P100 m²"),
    ...room("A-EQPM-FIXD", 40, "Compressor"),
    ...room("MACHINES", 50, "Filter\\P700 m²"),
  );
  expect(Object.fromEntries(departments.map(({ name, isFixed }) => [name, isFixed]))).toEqual({
    Saw: false,
    Mill: false,
    Booth: true,
    Furnace: false,
  });
  expect([obstacles, aisles]).toMatchObject([[{ name: "Compressor", x: 40 }], [{ width: 4 }]]);
  expect(untaken(drawing.parts, guessRoles(drawing, 1), 1)).toEqual(["Filter"]);
});

test("a drawing in inches brings feet, unless the plant is measured already", () => {
  const inInches = readDrawing(dxfFile(lHall({ perMetre: 1 / 0.0254, units: 1 })));
  expect(unitFor(EMPTY_PLANT, inInches)).toBe("ft");
  expect(unitFor(EMPTY_PLANT, readDrawing(EXAMPLE))).toBe("m");
  expect(unitFor({ ...EMPTY_PLANT, departments: [{ area: 20 }] }, inInches)).toBe("m");
  expect(unitFor({ ...EMPTY_PLANT, hall: { ...EMPTY_HALL, aisles: L_HALL.aisles } }, inInches)).toBe("m");
});

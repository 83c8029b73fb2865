import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { UserError } from "@/lib/common/errors";
import { SCALES } from "@/lib/decision/scales";
import { readChart } from "@/lib/formats/charts/read-chart";
import type { ChartRead } from "@/lib/formats/charts/read-pairs";
import { readRelationships } from "@/lib/formats/charts/read-relationships";
import { readDepartments } from "@/lib/formats/departments/read-departments";
import { readLayouts } from "@/lib/formats/layouts/read-layouts";
import { readMeasures } from "@/lib/formats/measures/read-measures";
import { readPeople } from "@/lib/formats/people/read-people";
import { readPeopleFile } from "@/lib/formats/people/read-people-file";
import { readRatings } from "@/lib/formats/ratings/read-ratings";
import type { Source } from "@/lib/formats/source";
import { TEMPLATES } from "@/lib/formats/templates";
import { CLOSENESS } from "@/lib/record/plant";
import { cellsOf, fileText, fixture, odsOf, text, workbook, xlsxOf, listSheets } from "../sources";

const scale = SCALES.five;
const MEASURES = fileText("examples/plant-study/measures.csv");
const NAME = /^[^\p{Cc}]{1,120}$/u;
const layoutNames = Array.from({ length: 10 }, (_, at) => `Layout ${at + 1}`);

function checkMeasures(source: Source) {
  const { layouts, criteria } = readMeasures(source, { scale });
  expect(layouts.filter((name) => !NAME.test(name))).toEqual([]);
  for (const { values } of criteria) expect(values.filter(Number.isFinite)).toHaveLength(layouts.length);
}

function checkRatings(source: Source) {
  const { ratings } = readRatings(source, { scale, layouts: layoutNames });
  expect(
    ratings.filter(({ layout, designer }) => !layoutNames.includes(layout) || !NAME.test(designer)),
  ).toEqual([]);
}

function checkLayouts(source: Source) {
  for (const { name, grid } of readLayouts(source).layouts) {
    expect(name).toMatch(NAME);
    expect(new Set(grid.map((row) => row.length)).size).toBe(1);
  }
}

function checkPeople({ bytes }: Source) {
  for (const { name } of readPeople(Buffer.from(bytes).toString())) expect(name).toMatch(NAME);
}

function checkPeopleFile(source: Source) {
  for (const { name } of readPeopleFile(source).people) expect(name).toMatch(NAME);
}

function checkPairs<Value>({ pairs, departments }: ChartRead<Value>, isSound: (value: Value) => boolean) {
  for (const code of departments) expect(code).toMatch(NAME);
  expect(new Set(pairs.map(({ from, to }) => `${from}\n${to}`)).size).toBe(pairs.length);
  for (const { from, to, value } of pairs)
    expect(from !== to && departments.includes(from) && departments.includes(to) && isSound(value)).toBe(
      true,
    );
}

const checkChart = (codes: string) => (source: Source) =>
  checkPairs(
    readChart(source, { departments: [...codes].map((code) => ({ code, name: code })) }),
    (value) => Number.isFinite(value) && value >= 0,
  );

const checkRelationships = (source: Source) =>
  checkPairs(readRelationships(source, { departments: [] }), (value) => CLOSENESS.includes(value));

function checkDepartments(source: Source) {
  for (const { code, name, area } of readDepartments(source).departments) {
    expect(name).toMatch(NAME);
    expect(code ?? name).toMatch(NAME);
    expect(area ?? 1).toBeGreaterThan(0);
  }
}

/** Damage inside a part, which the archive's checksums would otherwise catch first. */
const checkSheetXml = (pack: (xml: string) => Source) => (source: Source) =>
  checkMeasures(pack(Buffer.from(source.bytes).toString()));

const insertion = fc.oneof(
  fc.uint8Array({ maxLength: 4 }),
  fc
    .constantFrom("\n", "\n\n", ",", ";", "\t", '"', " ", ".", "0", "999", "(", "@", "<")
    .map((piece) => Buffer.from(piece)),
);
const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 7, 60, "overwrite"), insertion), {
  minLength: 1,
  maxLength: 5,
});

describe("a damaged file gives a sound result or a UserError", () => {
  it.each<[string, Source, (source: Source) => void]>([
    ["measures", text(MEASURES), checkMeasures],
    ["measures as xlsx", workbook({ Data: cellsOf(MEASURES) }), checkMeasures],
    ["measures as xls", workbook({ Data: cellsOf(MEASURES) }, "xls"), checkMeasures],
    ["measures as ods", workbook({ Data: cellsOf(MEASURES) }, "ods"), checkMeasures],
    [
      "ratings",
      text(fileText("examples/plant-study/ratings.csv").split("\n").slice(0, 20).join("\n")),
      checkRatings,
    ],
    [
      "rating tables",
      text("Ease\n,Layout 1,Layout 2\nAna,H,L\n\nFlow\nLayout,Ana,Bo\nLayout 1,M,VH"),
      checkRatings,
    ],
    ["letters", text(fileText("tests/fixtures/inputs/run-letters.txt")), checkLayouts],
    ["a printout", text(fileText("tests/fixtures/inputs/run-printout.txt")), checkLayouts],
    ["a sheet of grids", text(fileText("tests/fixtures/inputs/run-sheet.csv")), checkLayouts],
    ["ranges", text(fileText("tests/fixtures/inputs/layout-ranges.tsv")), checkLayouts],
    ["people", text('"Ruiz, Ana" <ana@example.com>; bo@example.org\nCy\tcy@example.net'), checkPeople],
    ["a file of people", text(TEMPLATES.people.text), checkPeopleFile],
    ["a from-to chart", fixture("flows-chart.csv"), checkChart("")],
    ["a from-to chart of known departments", fixture("flows-chart.csv"), checkChart("1234567")],
    ["a list of flows", fixture("flows-list.csv"), checkChart("")],
    ["relationships", text(TEMPLATES.relationships.text), checkRelationships],
    ["departments", text(TEMPLATES.departments.text), checkDepartments],
    ["a range", fixture("run-sheet.csv"), (source) => checkLayouts({ ...source, range: "B5:K16" })],
    [
      "a list of sheets",
      fixture("libreoffice.xlsx"),
      (source) => expect([0, 5]).toContain(listSheets(source).length),
    ],
    [
      "an xlsx sheet's XML",
      text(
        '<row r="1"><c r="A1" t="str"><v>Layout</v></c><c t="inlineStr"><is><t>R&amp;D</t></is></c></row><row><c><v>1</v></c><c r="B2" s="0"><v>2.5</v></c></row>',
      ),
      checkSheetXml(xlsxOf),
    ],
    [
      "an ods sheet's XML",
      text(
        '<t:table-row><t:table-cell><p>Layout</p></t:table-cell><t:table-cell><p>Cost</p></t:table-cell></t:table-row><t:table-row t:number-rows-repeated="1"><t:table-cell t:number-columns-repeated="2" o:value-type="float" o:value="2"/></t:table-row>',
      ),
      checkSheetXml(odsOf),
    ],
  ])("in %s", (_, clean, check) => {
    const survives = fc.property(edits, (changes) => {
      const bytes = changes.reduce((before, [position, cut, added]) => {
        const at = position % (before.length + 1);
        const removed = typeof cut === "number" ? cut : added.length;
        return Buffer.concat([before.subarray(0, at), added, before.subarray(at + removed)]);
      }, clean.bytes);
      try {
        check({ name: clean.name, bytes });
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    });
    fc.assert(survives, { seed: 20, numRuns: 200 });
  });
});

describe("an xls file", () => {
  it("is refused when its sectors are linked in a circle", () => {
    const bytes = Buffer.from(workbook({ Data: cellsOf(MEASURES) }, "xls").bytes);
    const directory = bytes.readInt32LE(48);
    const links = 512 * (bytes.readInt32LE(76) + 1);
    bytes.writeInt32LE(directory, links + 4 * directory);
    expect(() => readMeasures({ name: "file.xls", bytes }, { scale })).toThrow("it is damaged");
  });

  it("is refused when another record is marked as a formula", () => {
    const bytes = Buffer.from(workbook({ Data: cellsOf(MEASURES) }, "xls").bytes);
    bytes[bytes.indexOf("e0001400", "hex")] = 0x06;
    expect(() => readMeasures({ name: "file.xls", bytes }, { scale })).toThrow("it is damaged");
  });

  it("is read to its last row when it spans many sectors", () => {
    const rows = Array.from({ length: 500 }, (_, at) => [`Цех ${at}`, at + 0.5]);
    const { layouts, criteria } = readMeasures(workbook({ Data: [["Layout", "Cost"], ...rows] }, "xls"), {
      scale,
    });
    expect([layouts.at(-1), criteria[0]?.values.at(-1)]).toEqual(["Цех 499", 499.5]);
  });
});

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { SCALES } from "@/lib/decision/scales";
import { readLayouts } from "@/lib/formats/read-layouts";
import { readMeasures } from "@/lib/formats/read-measures";
import { readPeople } from "@/lib/formats/read-people";
import { readRatings } from "@/lib/formats/read-ratings";
import type { Source } from "@/lib/formats/source";
import { Problem } from "@/lib/problem";
import { cellsOf, fileText, text, workbook } from "./sources";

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

describe("a damaged file gives a sound result or a Problem", () => {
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
        if (!(error instanceof Problem)) throw error;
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

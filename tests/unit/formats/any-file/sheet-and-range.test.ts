import { describe, expect, it } from "vitest";
import { SCALES } from "@/lib/decision/scales";
import { readChart } from "@/lib/formats/charts/read-chart";
import { readLayouts } from "@/lib/formats/layouts/read-layouts";
import { readMeasures } from "@/lib/formats/measures/read-measures";
import { readPeopleFile } from "@/lib/formats/people/read-people-file";
import type { Source } from "@/lib/formats/source";
import { cellsOf, fixture, text, workbook, listSheets } from "../sources";

const grids = (source: Source) =>
  readLayouts(source).layouts.map(({ grid }) => grid.map((row) => row.join("")).join("/"));
const SIDE_BY_SIDE = "Before,,,,After\n1,1,2,,2,1,1\n1,1,2,,2,1,1\n3,3,3,,3,3,3";
const book = workbook({ First: cellsOf("1,1,2\n1,1,2"), Second: cellsOf(SIDE_BY_SIDE), Empty: [] });

describe("a sheet", () => {
  it("is listed for a workbook, and never for text", () => {
    expect([listSheets(book), listSheets(text("a,b"))]).toEqual([["First", "Second", "Empty"], []]);
  });

  it("is read alone when it is chosen", () => {
    expect(grids({ ...book, sheet: "first" })).toEqual(["112/112"]);
  });
});

describe("a range", () => {
  it.each<[string, Source]>([
    ["E2:G4", { ...book, sheet: "Second" }],
    ["$g$4:$e$2", workbook({ Data: cellsOf(SIDE_BY_SIDE) }, "xls")],
    ["E2:G", workbook({ Data: cellsOf(SIDE_BY_SIDE) }, "ods")],
    ["E:G", text(SIDE_BY_SIDE)],
    ["B1:B3", text("112   211\n112   211\n333   333")],
    ["3:5", text("112\n112\n211\n211\n333\n333")],
  ])("%s picks one of two plans", (range, source) => {
    expect(grids({ ...source, range })).toEqual(["211/211/333"]);
  });

  it("keeps a printout's spacing", () => {
    const source = fixture("run-printout.txt");
    expect(grids({ ...source, range: "1:17" })).toEqual(grids(source).slice(0, 1));
  });

  it("has a separator of its own", () => {
    const source = { ...text(`${"a,b,c\n".repeat(9)}From;To;Flow\nA;B;2,5`), range: "10-11" };
    expect(readChart(source, { departments: [] }).pairs).toEqual([{ from: "A", to: "B", value: 2.5 }]);
  });

  it("holds for people too", () => {
    const { people } = readPeopleFile({ ...text("a@example.com\nb@example.com"), range: "2:2" });
    expect(people).toEqual([{ name: "B", email: "b@example.com" }]);
  });

  it.each<[Source, string]>([
    [text("x,x,x\nx,Layout,Cost\nx,Old,?\nx,New,1"), "file.csv, line 3, column 3"],
    [workbook({ Data: cellsOf("x,x,x\nx,Layout,Cost\nx,Old,?\nx,New,1") }), 'sheet "Data", row 3, column C'],
  ])("leaves places those of the whole file (%#)", (source, place) => {
    expect(() => readMeasures({ ...source, range: "B2:C4" }, { scale: SCALES.five })).toThrow(place);
  });
});

it.each<[Source, string, string]>([
  [{ ...book, sheet: "Third" }, "sheet", 'no sheet "Third". The sheets are: "First", "Second" and "Empty".'],
  [{ ...book, sheet: "Empty" }, "sheet", "nothing on the sheet"],
  [{ ...text("AB\nAB"), sheet: "First" }, "sheet", "this is text"],
  [{ ...book, range: "B3" }, "range", "is not a range"],
  [{ ...book, range: "B3:14" }, "range", "is not a range"],
  [{ ...book, range: "0:4" }, "range", "is not a range"],
  [{ ...book, range: "X1:Z9" }, "range", "nothing in the range"],
  [{ ...text("AB\nAB"), range: "5:40" }, "range", "nothing in the range"],
])("a bad choice is a UserError that names its field (%#)", (source, field, message) => {
  expect(() => readLayouts(source)).toThrow(
    expect.objectContaining({ field, message: expect.stringContaining(message) }),
  );
});

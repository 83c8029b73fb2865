import { describe, expect, it } from "vitest";
import { readLayouts } from "@/lib/formats/layouts/read-layouts";
import type { Source } from "@/lib/formats/source";
import { cellsOf, fileText, text, workbook } from "../sources";

const sample = (name: string) => fileText(`tests/fixtures/inputs/${name}`);
const expected = JSON.parse(sample("expected.json")) as { layouts: { grid: string[]; cost: number }[] };
const run = (codeOf: (letter: string) => string) =>
  expected.layouts.map(({ grid, cost }, at) => ({
    name: `Iteration ${at}`,
    grid: grid.map((row) => [...row].map(codeOf)),
    reportedCost: Number(cost.toFixed(2)),
    sameAs: null,
  }));
const LETTERS = run((letter) => letter);
const NUMBERS = run((letter) => String(letter.charCodeAt(0) - 64));

const brief = (content: string) =>
  readLayouts(text(content)).layouts.map(
    ({ name, grid, reportedCost }) =>
      `${name}=${reportedCost} ${grid.map((row) => row.map((owner) => owner ?? ".").join("")).join("/")}`,
  );
const sheetCells = cellsOf(sample("run-sheet.csv"), ";");

describe("the sample run reads right", () => {
  it.each<[string, Source, typeof LETTERS]>([
    ["as letters", text(sample("run-letters.txt")), LETTERS],
    [
      "as letters from Windows",
      text(sample("run-letters.txt").replaceAll("\n", " \r\n"), "utf-16le", true),
      LETTERS,
    ],
    ["as letters with decimal commas", text(sample("run-letters.txt").replaceAll(".", ",")), LETTERS],
    ["as letters between spaces", text(sample("run-letters.txt").replace(/[A-G](?=[A-G])/g, "$& ")), LETTERS],
    ["as letters down a sheet", workbook({ Run: cellsOf(sample("run-letters.txt")) }), LETTERS],
    ["as a printout of outlines", text(sample("run-printout.txt")), LETTERS],
    ["as a sheet", text(sample("run-sheet.csv")), NUMBERS],
    ["as pasted cells", text(sample("run-sheet.csv").replaceAll(";", "\t")), NUMBERS],
    ["as a sheet with 2.0 for 2", text(sample("run-sheet.csv").replace(/;(\d+)(?=;|$)/gm, ";$1.0")), NUMBERS],
    ["as xlsx", workbook({ Run: sheetCells }), NUMBERS],
    ["as xls", workbook({ Run: sheetCells }, "xls"), NUMBERS],
    ["as ods", workbook({ Run: sheetCells }, "ods"), NUMBERS],
    [
      "as a sheet for each iteration",
      workbook({ A: sheetCells.slice(0, 17), B: sheetCells.slice(17, 32), C: sheetCells.slice(32) }),
      NUMBERS,
    ],
  ])("%s", (_, source, layouts) => {
    expect(readLayouts(source)).toMatchObject({ layouts, warnings: [] });
  });

  it.each([
    ["as ranges", sample("layout-ranges.tsv")],
    ["as ranges in a CSV file without quotation marks", sample("layout-ranges.tsv").replaceAll("\t", ",")],
  ])("%s", (_, content) => {
    expect(readLayouts(text(content))).toEqual({
      layouts: [{ name: "Layout 1", grid: LETTERS[0]?.grid, reportedCost: null, sameAs: null }],
      form: "ranges",
      warnings: [],
    });
  });
});

describe("a Fixed column beside ranges", () => {
  it.each([
    ["before them", "Department\tFixed\tCells\nA\tNo\t(1,1)-(2,1)\nB\tYes\t(1,2),(2,2)"],
    ["after them", "Department;Cells;Fixed\nA;(1,1)-(2,1);\nB;(1,2),(2,2);x"],
    [
      "after ranges that fell apart at their commas",
      "Department,Cells,Fixed\nA,(1,1)-(2,1),no\nB,(1,2),(2,2),TRUE",
    ],
    [
      "under two spellings",
      "Layout 1\nDepartment;Cells;Fixed\nA;(1,1);no\nB;(1,2);no\nLayout 2\nA;(1,2);no\nb;(1,1);yes",
    ],
  ])("is read %s", (_, content) => {
    expect(readLayouts(text(content)).fixed).toEqual(["B"]);
  });

  it("warns of a value that is neither yes nor no", () => {
    const { fixed, warnings } = readLayouts(text("Department;Fixed;Cells\nA;maybe;(1,1)\nB;no;(1,2)"));
    expect(fixed).toBeUndefined();
    expect(warnings).toEqual([expect.stringContaining('"maybe" under Fixed was read as no')]);
  });
});

describe("layouts", () => {
  it.each([
    [
      "costs above their grids",
      "Step 1, cost 12.5\nAAB\nAAB\nStep 2, cost 10\nBAA\nBAA",
      ["Step 1=12.5 AAB/AAB", "Step 2=10 BAA/BAA"],
    ],
    [
      "names below their grids",
      "AAB\nAAB\nTOTAL COST 9  ITERATION 0\n\nBAA\nBAA\nTOTAL COST 8  ITERATION 1",
      ["Iteration 0=9 AAB/AAB", "Iteration 1=8 BAA/BAA"],
    ],
    [
      "titles of their own",
      "Today\nAAB\nAAB\n\nNew hall\nBAA\nBAA",
      ["Today=null AAB/AAB", "New hall=null BAA/BAA"],
    ],
    [
      "no captions, and empty cells",
      "A.B\nAAB\n\nB.A\nBAA",
      ["Layout 1=null A.B/AAB", "Layout 2=null B.A/BAA"],
    ],
    ["unnumbered cells", "1,2,3\n1,2,3\n1,,3", ["Layout 1=null 123/123/1.3"]],
    [
      "names in their cells",
      "Store;Store;Office\nPaint;Paint;Office",
      ["Layout 1=null StoreStoreOffice/PaintPaintOffice"],
    ],
    ["an empty line inside", "Iteration 0\nAAB\nAAB\n\nCCB\nCost: 5", ["Iteration 0=5 AAB/AAB/CCB"]],
  ])("are read with %s", (_, content, layouts) => {
    expect(brief(content)).toEqual(layouts);
  });

  it("warn of a split department, a repeat and a change of area", () => {
    expect(readLayouts(text("Step 1\nAB\nBA\nStep 2\nAB\nBA\nStep 3\nAB\nAA")).warnings).toEqual([
      "Step 1: department A is in 2 pieces.",
      "Step 1: department B is in 2 pieces.",
      "Step 2 is the same layout as Step 1.",
      "Step 3: areas in cells differ from Step 1: A has 3 instead of 2 and B has 1 instead of 2.",
    ]);
  });

  it("point to the first of their equals", () => {
    const { layouts } = readLayouts(text("AB\nAB\n\nAB\nBB\n\nAB\nAB\n\nAB\nBB\n\nAB\nAB\n\nAB\nAB\nAB"));
    expect(layouts.map(({ sameAs }) => sameAs)).toEqual([null, null, 0, 1, 0, null]);
  });

  it.each([
    ["run-letters.txt", "letters"],
    ["run-printout.txt", "printout"],
    ["run-sheet.csv", "cells"],
  ])("say that %s was read as %s", (name, form) => {
    expect(readLayouts(text(sample(name))).form).toBe(form);
  });

  it("are read in the form that the person chose", () => {
    const source = text("Hall;Bay;Yard\n1;2;3\n1;2;3");
    expect(() => readLayouts(source)).toThrow("no floor plan was found");
    expect(readLayouts(source, { form: "cells" }).layouts[0]?.grid.join("/")).toBe("1,2,3/1,2,3");
    expect(() => readLayouts(source, { form: "ranges" })).toThrow(expect.objectContaining({ field: "form" }));
  });

  it("are read under a title with a stray quotation mark", () => {
    expect(brief('"Hall 2\n\nAAB\nAAB')).toEqual(["Layout 1=null AAB/AAB"]);
  });

  it("warn of a run that was cut off after a heading", () => {
    const { warnings } = readLayouts(text(`${sample("run-letters.txt")}\nIteration 3\n`));
    expect(warnings).toEqual(["file.csv, line 46: no grid was found for Iteration 3."]);
  });

  it("ask about a cost that can be read two ways", () => {
    const source = text("AB\nAB\nTotal cost: 4,507");
    expect(() => readLayouts(source)).toThrow(expect.objectContaining({ field: "decimal" }));
    expect(readLayouts(source, { decimal: "point" }).layouts[0]?.reportedCost).toBe(4507);
    expect(readLayouts(source, { decimal: "comma" }).layouts[0]?.reportedCost).toBe(4.507);
  });

  it.each([
    [
      "a ragged row of letters",
      "AAB\nAB\nAAB",
      "line 2: this row has 2 cells, and the others in its grid have 3",
    ],
    [
      "a ragged row of cells",
      "1,1,2\n1,2\n1,1,2",
      "line 2: this row has 2 cells, and line 1 of its grid has 3",
    ],
    ["a damaged row", "AAB\nA?B\nAAB\nAAB", 'line 2: "A?B" is inside a grid'],
    ["a damaged last row", "AABB\nAABB\nAA?B\nCost: 4", 'line 3: "AA?B" is inside a grid'],
    [
      "a lost row of a sheet",
      sample("run-sheet.csv").replace(/^3;.*\n/m, ""),
      'line 7: row number 3 should come here, not "4"',
    ],
    [
      "a lost row of a printout",
      sample("run-printout.txt").replace(/^ {2}3 .*\n/m, ""),
      "line 6: row 3 should come here",
    ],
    ["a damaged cost", "AB\nAB\nTotal cost: 45o7", 'line 3: "45o7" is not a number'],
    ["a name used twice", "Step 1\nAB\nAB\nStep 1\nBA\nBA", 'line 5: the layout name "Step 1" is used twice'],
    ["overlapping ranges", "A\t(1,1)-(2,2)\nB\t(2,2)-(3,3)", 'line 2, column 2: "B" overlaps "A" at (2,2)'],
    [
      "a broken range",
      "A\t(1,1)-(2,2)\nB\t(3,1)-(3;x)",
      'line 2, column 2: "(3,1)-(3;x)" is not a list of ranges',
    ],
    ["a list of departments", "Department,Area\nA,48\nB,60", "no floor plan was found"],
    ["a from-to chart", sample("flows-chart.csv"), "no floor plan was found"],
    ["a table of measures", fileText("examples/plant-study/measures.csv"), "no floor plan was found"],
  ])("refuse %s", (_, content, message) => {
    expect(() => readLayouts(text(content))).toThrow(message);
  });
});

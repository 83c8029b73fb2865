import { read } from "@e965/xlsx";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { gridRows } from "@/components/tables/grid-rows";
import { SCALES } from "@/lib/decision/scales";
import { shownFigure, tableToCsv, typedFigure } from "@/lib/formats/exports/table-export";
import { tableToXlsx } from "@/lib/formats/exports/table-to-xlsx";
import { readMeasures } from "@/lib/formats/measures/read-measures";

const NAMES = ["=1+1", "+Plan", "-Plan", "@SUM(A1)", "007", "1-2", "1e5", "TRUE"];

const sheetOf = (rows) => read(tableToXlsx({ name: "Table", rows }), { dense: true }).Sheets.Table["!data"];

describe("CSV", () => {
  test("has a byte-order mark and CRLF, and quotes what would split a cell", () => {
    const rows = [
      ["Διάταξη", 'The "U"', "a;b"],
      ["a,b", null, "one\ntwo"],
    ];
    expect(tableToCsv({ rows })).toBe('\ufeffΔιάταξη,"The ""U""","a;b"\r\n"a,b",,"one\ntwo"\r\n');
  });

  test("guards text that a spreadsheet would convert, also behind a space", () => {
    const [cells] = Papa.parse(tableToCsv({ rows: [[...NAMES, "\t=1+1"]] }), { delimiter: "," }).data;
    expect(cells).toEqual([...NAMES, "=1+1"].map((name) => `'${name}`));
  });

  test("writes numbers bare and in full, negative ones too", () => {
    expect(tableToCsv({ rows: [[-3.5, 0, 1 / 3, NaN]] })).toBe("\ufeff-3.5,0,0.3333333333333333,\r\n");
  });
});

describe("xlsx", () => {
  test("keeps text as text, with no formula and no apostrophe", () => {
    const names = [...NAMES, "<b>&amp;", "_x0041_"];
    const [cells] = sheetOf([names]);
    expect(cells.map(({ t, v, f }) => [t, v, f])).toEqual(names.map((name) => ["s", name, undefined]));
  });

  test("keeps numbers as numbers, in full and in their columns", () => {
    const [cells] = sheetOf([[-3.5, null, 0, 1 / 3]]);
    expect(Array.from(cells, (cell) => cell?.v)).toEqual([-3.5, undefined, 0, 1 / 3]);
  });

  test.each([
    ["Flows: from/to [kg]?", "Flows from to kg"],
    ["'Quoted'", "Quoted"],
    ["*/", "Table"],
    ["history", "history table"],
    ["x".repeat(40), "x".repeat(31)],
    [`${"x".repeat(30)}🏭`, "x".repeat(30)],
  ])("gives %s a legal sheet name", (name, legal) => {
    expect(read(tableToXlsx({ name, rows: [["Layout"]] })).SheetNames).toEqual([legal]);
  });
});

test.each([
  ["csv", (table) => new TextEncoder().encode(tableToCsv(table))],
  ["xlsx", tableToXlsx],
])("measures exported as %s read back as they were", (extension, write) => {
  const layouts = [...NAMES, "Układ, żółty"];
  const criteria = [
    { name: "Handling cost", values: layouts.map((_, index) => 1234.567 * (index + 1)) },
    { name: "=Κέρδος", values: layouts.map((_, index) => (index - 4) / 3) },
  ];
  const rows = [
    ["Layout", ...criteria.map(({ name }) => name)],
    ...layouts.map((layout, index) => [layout, ...criteria.map(({ values }) => values[index])]),
  ];
  const source = { name: `Measures.${extension}`, bytes: write({ name: "Measures", rows }) };
  expect(readMeasures(source, { scale: SCALES.five })).toMatchObject({ layouts, criteria });
});

test("a figure that the app shows becomes a number, and nothing else does", () => {
  const shown = ["1,234.5", "-0.25", "−1", "7%", "–", "007", "1-2", "1,23", "<1%", "3 of 5"];
  expect(shown.map(shownFigure)).toEqual([1234.5, -0.25, -1, 0.07, null, ...shown.slice(5)]);
});

test("a typed figure becomes a number only if that loses nothing", () => {
  const typed = ["-12.5", "", "007", "1,250", "=1+1", "Infinity"];
  expect(typed.map(typedFigure)).toEqual([-12.5, null, ...typed.slice(2)]);
});

describe("a grid", () => {
  test("exports all of a chart, its empty last row included", () => {
    const rows = Array.from({ length: 40 }, (_, index) => String(index + 1));
    const exported = gridRows({
      corner: "From",
      rows,
      columns: rows.map((title) => ({ title, className: "text-center" })),
      text: (row, column) => (column === row + 1 ? "5" : ""),
    });
    expect(exported.map(([title]) => title)).toEqual(["From", ...rows]);
    expect(exported[39].slice(-2)).toEqual([null, 5]);
  });

  test("keeps a list's names as text, and drops its row for a new entry", () => {
    const columns = [{ title: "Name" }, { title: "Area", className: "text-right" }];
    expect(
      gridRows({ corner: "Code", rows: ["A", "New"], columns, text: (row) => (row ? "" : "12") }),
    ).toEqual([
      ["Code", "Name", "Area"],
      ["A", "12", 12],
    ]);
  });
});

import { describe, expect, it } from "vitest";
import { readChart } from "@/lib/formats/charts/read-chart";
import { readLayouts } from "@/lib/formats/layouts/read-layouts";
import { readSheets } from "@/lib/formats/sheets/read-sheets";
import type { Source } from "@/lib/formats/source";
import { fixture, odsOf, xlsxOf, listSheets } from "../sources";

const cellsIn = (source: Source) => readSheets(source).sheets[0]?.rows.map(({ cells }) => cells);

describe.each(["xlsx", "xls", "ods"])("an %s file saved by LibreOffice", (type) => {
  const source = fixture(`libreoffice.${type}`);

  it("lists its visible sheets, and warns of the hidden one", () => {
    expect(listSheets(source)).toEqual(["Run", "Flows", "Measures", "Ratings", "Kinds of cell"]);
    expect(readSheets(source).warnings).toEqual([expect.stringContaining('hidden sheet "Scratch"')]);
  });

  it("gives the same run and flows as the CSV files", () => {
    expect(readLayouts({ ...source, sheet: "Run" })).toEqual(readLayouts(fixture("run-sheet.csv")));
    const flows = (from: Source) => readChart(from, { departments: [] }).pairs;
    expect(flows(source)).toEqual(flows(fixture("flows-chart.csv")));
  });

  it("gives the same run when no sheet is chosen", () => {
    expect(readLayouts(source).layouts).toEqual(readLayouts(fixture("run-sheet.csv")).layouts);
  });

  it("gives each kind of cell as it is shown, without its comment", () => {
    expect(cellsIn({ ...source, sheet: "Kinds of cell" })).toEqual([
      ["R&D hall Süd", 7, 7.5, "#DIV/0!"],
      ["R&D hall Süd", "2024-05-01 (a date or time)", expect.toBeOneOf(["TRUE", 1]), "ab"],
    ]);
  });
});

describe("an xlsx file from another program", () => {
  it.each([
    [
      "prefixes and no addresses",
      '<x:row><x:c/><x:c t="inlineStr"><x:is><x:t>a&gt;b</x:t></x:is></x:c><x:c><x:v>2</x:v></x:c></x:row>',
    ],
    [
      "single quotes and line breaks",
      "<row r = '1'>\n<c\nr='B1' note='>' t='str'><f>A1</f><v>a&#62;b</v></c><c r='C1'><v> 2E0 </v></c></row>",
    ],
    [
      "comments and literal text",
      '<row><!-- <c><v>9</v></c> --><c r="B1" t="str"><v><![CDATA[a>b]]></v></c><c><v>2</v></c></row>',
    ],
    ["cells out of order", '<row r="1"><c r="C1"><v>2</v></c><c r="B1" t="s"><v>1</v></c></row>'],
  ])("is read with %s", (_, rows) => {
    const texts = "<si/><si><r><t>a</t></r><r><t>&gt;b_x000D_</t></r><rPh><t>aid</t></rPh></si>";
    expect(cellsIn(xlsxOf(rows, texts))).toEqual([["", "a>b", 2]]);
  });

  it("is refused when a part doesn't match its checksum", () => {
    const { name, bytes } = xlsxOf("<row><c><v>1</v></c></row>");
    const zip = Buffer.from(bytes);
    zip.writeUInt32LE(1, zip.lastIndexOf("xl/sheet.xml") - 30);
    expect(() => cellsIn({ name, bytes: zip })).toThrow("it is damaged");
  });
});

it("an ods file with a password is refused as such", () => {
  expect(() => cellsIn(odsOf("", "<manifest:encryption-data/>"))).toThrow("protected by a password");
});

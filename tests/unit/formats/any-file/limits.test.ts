import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { LIMITS } from "@/lib/common/limits";
import { SCALES } from "@/lib/decision/scales";
import { readChart } from "@/lib/formats/charts/read-chart";
import { readDepartments } from "@/lib/formats/departments/read-departments";
import { readLayouts } from "@/lib/formats/layouts/read-layouts";
import { readMeasures } from "@/lib/formats/measures/read-measures";
import { readPeopleFile } from "@/lib/formats/people/read-people-file";
import type { Source } from "@/lib/formats/source";
import { fixture, odsOf, text, workbook, xlsxOf } from "../sources";

const measures = (source: Source) => readMeasures(source, { scale: SCALES.five });
const times = (count: number, make: (at: number) => string, separator: string) =>
  Array.from({ length: count }, (_, at) => make(at)).join(separator);
const table = (layouts: number, criteria: number) =>
  text(
    `Layout,${times(criteria, (at) => `C${at}`, ",")}\n${times(layouts, (at) => `L${at}${",1".repeat(criteria)}`, "\n")}`,
  );
const grid = (rows: number, columns: number) => text(`${"A".repeat(columns)}\n`.repeat(rows));

const codes = (count: number) => Array.from({ length: count }, (_, at) => `D${at}`);
const chart = (count: number) =>
  text(`,${codes(count).join()}\n${times(count, (at) => `D${at}${",1".repeat(count)}`, "\n")}`);
const departments = (count: number) => text(`Department\n${codes(count).join("\n")}`);
const people = (count: number) =>
  text(`Name,Email\n${times(count, (at) => `P${at},p${at}@example.com`, "\n")}`);

/** A zip archive whose directory lists one small file again and again. */
function archive(entries: number): Source {
  const one = Buffer.from(zipSync({ a: new Uint8Array() }));
  const [start, end] = [one.readUInt32LE(one.length - 6), one.length - 22];
  const directory = Buffer.alloc((end - start) * entries, one.subarray(start, end));
  return {
    name: "file.xlsx",
    bytes: new Uint8Array(Buffer.concat([one.subarray(0, start), directory, one.subarray(end)])),
  };
}

describe("the limits", () => {
  it("let the largest table and the largest grid through", () => {
    const { layouts, criteria } = measures(table(500, 50));
    expect([layouts.length, criteria.length]).toEqual([500, 50]);
    expect(readLayouts(grid(200, 200)).layouts[0]?.grid.flat()).toHaveLength(40_000);
  });

  it("let the largest chart and the longest lists through", () => {
    expect(readChart(chart(200), { departments: [] }).pairs).toHaveLength(200 * 199);
    expect(readDepartments(departments(200)).departments).toHaveLength(200);
    expect(readPeopleFile(people(1000)).people).toHaveLength(1000);
  });

  it.each<[string, () => unknown]>([
    ["larger than 20 MB", () => measures({ name: "file", bytes: new Uint8Array(LIMITS.bytes + 1) })],
    ["more than 500 layouts", () => measures(table(501, 1))],
    ["more than 100,000 files", () => measures(archive(LIMITS.archiveEntries + 1))],
    ["more than 50 criteria", () => measures(table(2, 51))],
    ["larger than 200 × 200", () => readLayouts(grid(201, 2))],
    ["larger than 200 × 200", () => readLayouts(grid(2, 201))],
    ["larger than 200 × 200", () => readLayouts(text("A\t(1,1)-(999999,999999)"))],
    ["more than 500 layouts", () => readLayouts(text("AB\nAB\n\n".repeat(501)))],
    [
      "more than 200 departments",
      () => readLayouts(text(times(101, (at) => `a${at.toString(36)},b${at.toString(36)}`, "\n"))),
    ],
    ["larger than 200 × 200", () => readLayouts(text("1,1,2\n".repeat(201)))],
    ["more than 200 departments", () => readChart(chart(201), { departments: [] })],
    [
      "more than 200 departments",
      () => readChart(text(`From,To,Flow\n${times(200, (at) => `A,D${at},1`, "\n")}`), { departments: [] }),
    ],
    ["more than 200 departments", () => readDepartments(departments(201))],
    ["more than 1,000 people", () => readPeopleFile(people(1001))],
    ["more than 1,000 sheets", () => measures(odsOf("</t:table><t:table>".repeat(1000)))],
    ["10,000 characters in one cell", () => readLayouts(fixture("tables/one-long-text-many-cells.xlsx"))],
    ["10,000 characters in one cell", () => measures(text(`Layout,Cost\n${"a".repeat(10_001)},1`))],
    [
      "characters in the cells of a workbook",
      () =>
        measures(
          xlsxOf('<row><c t="s"><v>0</v></c></row>'.repeat(200), `<si><t>${"a".repeat(10_000)}</t></si>`),
        ),
    ],
    [
      "characters in the cells of a workbook",
      () =>
        measures(
          odsOf(
            `<t:table-row t:number-rows-repeated="200"><t:table-cell><p>${"a".repeat(10_000)}</p></t:table-cell></t:table-row>`,
          ),
        ),
    ],
    ["a binary workbook (xlsb)", () => measures(workbook({ Data: [["Layout"]] }, "xlsb"))],
    ["more than 1,000 columns", () => measures(xlsxOf('<row><c r="XFD1"><v>1</v></c></row>'))],
  ])("refuse a file as %s", (message, read) => {
    expect(read).toThrow(message);
  });

  it.each([
    [LIMITS.unpackedBytes + 1, "unpacks to more than 100 MB"],
    [1000, "it is damaged"],
  ])("refuse a workbook whose sheet claims to be %i bytes", (size, message) => {
    const { name, bytes } = xlsxOf(`<row><c><v>1</v></c></row>${" ".repeat(100_000)}`);
    const zip = Buffer.from(bytes);
    zip.writeUInt32LE(size, zip.lastIndexOf("xl/sheet.xml") - 22);
    expect(() => measures({ name, bytes: zip })).toThrow(message);
  });

  it("refuse an ods file that repeats one cell a billion times, unless a range is chosen", () => {
    const source = odsOf(
      '<t:table-row t:number-rows-repeated="1000000"><t:table-cell t:number-columns-repeated="1000" o:value-type="float" o:value="1"/></t:table-row>',
    );
    expect(() => readLayouts(source)).toThrow("more than 5,000,000 cells");
    expect(readLayouts({ ...source, range: "C900000:D900001" }).layouts[0]?.grid.join("/")).toBe("1,1/1,1");
  });
});

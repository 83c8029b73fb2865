import { deflateRawSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { SCALES } from "@/lib/decision/scales";
import { LIMITS } from "@/lib/formats/limits";
import { readLayouts } from "@/lib/formats/read-layouts";
import { readMeasures } from "@/lib/formats/read-measures";
import type { Source } from "@/lib/formats/source";
import { text } from "./sources";

const measures = (source: Source) => readMeasures(source, { scale: SCALES.five });
const times = (count: number, make: (at: number) => string, separator: string) =>
  Array.from({ length: count }, (_, at) => make(at)).join(separator);
const table = (layouts: number, criteria: number) =>
  text(
    `Layout,${times(criteria, (at) => `C${at}`, ",")}\n${times(layouts, (at) => `L${at}${",1".repeat(criteria)}`, "\n")}`,
  );
const grid = (rows: number, columns: number) => text(`${"A".repeat(columns)}\n`.repeat(rows));

/** An archive of one part, which claims to be tiny. */
function zipOf(content: Buffer): Source {
  const header = Buffer.alloc(30);
  header.write("504b0304", "hex");
  header.writeUInt16LE(8, 8);
  header.writeUInt32LE(10, 22);
  const data = deflateRawSync(content, { level: 1 });
  const end = Buffer.alloc(22);
  end.write("504b0506", "hex");
  end.writeUInt16LE(1, 8);
  end.writeUInt32LE(header.length + data.length, 16);
  return { name: "file.xlsx", bytes: Buffer.concat([header, data, Buffer.alloc(46), end]) };
}

describe("the limits", () => {
  it("let the largest table and the largest grid through", () => {
    const { layouts, criteria } = measures(table(500, 50));
    expect([layouts.length, criteria.length]).toEqual([500, 50]);
    expect(readLayouts(grid(200, 200)).layouts[0]?.grid.flat()).toHaveLength(40_000);
  });

  it.each<[string, () => unknown]>([
    ["larger than 20 MB", () => measures({ name: "file", bytes: new Uint8Array(LIMITS.bytes + 1) })],
    ["more than 500 layouts", () => measures(table(501, 1))],
    ["more than 50 criteria", () => measures(table(2, 51))],
    ["larger than 200 × 200", () => readLayouts(grid(201, 2))],
    ["larger than 200 × 200", () => readLayouts(grid(2, 201))],
    ["larger than 200 × 200", () => readLayouts(text("A\t(1,1)-(999999,999999)"))],
    ["more than 500 layouts", () => readLayouts(text("AB\nAB\n\n".repeat(501)))],
    [
      "more than 200 departments",
      () => readLayouts(text(times(101, (at) => `a${at.toString(36)},b${at.toString(36)}`, "\n"))),
    ],
    ["unpacks to more than 100 MB", () => measures(zipOf(Buffer.alloc(LIMITS.unpackedBytes + 1)))],
  ])("refuse a file as %s", (message, read) => {
    expect(read).toThrow(message);
  });

  it("refuse an ods file that repeats one cell a billion times", () => {
    const row =
      '<table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="1000" office:value="1"/>';
    expect(() => measures(zipOf(Buffer.from(row)))).toThrow("more than 5,000,000 cells");
  });
});

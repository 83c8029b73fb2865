import { describe, expect, it } from "vitest";
import { SCALES } from "@/lib/decision/scales";
import { readMeasures } from "@/lib/formats/measures/read-measures";
import type { DecimalMark } from "@/lib/formats/parse-number";
import type { Source } from "@/lib/formats/source";
import { text } from "../sources";

const read = (source: Source, decimal?: DecimalMark) => readMeasures(source, { scale: SCALES.five, decimal });
const valuesOf = (content: string, decimal?: DecimalMark) =>
  read(text(content), decimal).criteria.map(({ values }) => values);

describe("a value that can be read two ways", () => {
  const OPEN = "Layout;Cost\nA;936.960\nB;23,112";

  it("is asked about, in words that suit a page as well as a terminal", () => {
    expect(() => valuesOf(OPEN)).toThrow(
      expect.objectContaining({
        field: "decimal",
        message:
          'file.csv, line 2, column 2 (Cost): "936.960" can be read two ways: 936.96 if decimals follow a point, or 936960 if they follow a comma.',
      }),
    );
  });

  it("follows the answer", () => {
    expect(valuesOf(OPEN, "point")).toEqual([[936.96, 23112]]);
    expect(valuesOf(OPEN, "comma")).toEqual([[936960, 23.112]]);
  });

  it("follows the rest of its column, then the other columns", () => {
    expect(valuesOf("Layout;Cost\nA;1,250\nB;2,5")).toEqual([[1.25, 2.5]]);
    expect(valuesOf("Layout;Cost;Walls\nA;0,5;23.112\nB;2;26.964")[1]).toEqual([23112, 26964]);
  });

  it("has a decimal point in a comma-separated file, with a warning", () => {
    const { criteria, warnings } = read(text("Layout,Cost\nA,1.250\nB,2.125"));
    expect(criteria[0]?.values).toEqual([1.25, 2.125]);
    expect(warnings).toEqual([expect.stringContaining("read as a decimal point")]);
  });
});

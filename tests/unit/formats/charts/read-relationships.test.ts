import { describe, expect, it } from "vitest";
import { readRelationships } from "@/lib/formats/charts/read-relationships";
import { text } from "../sources";

const read = (content: string) => readRelationships(text(content), { departments: [] });

describe("a relationship chart", () => {
  it.each([
    ["whole", ",A,B,E\nA,X,E,X\nB,E,X,U\nE,X,U,X"],
    ["as the upper triangle", ",A,B,E\nA,-,E,X\nB,,-,U\nE,,,-"],
    ["as the lower triangle", ",A,B,E\nA\nB,E\nE,X,U"],
    ["as the upper triangle without its empty row and column", ",B,E\nA,E,X\nB,,U"],
    ["as the lower triangle without them", ",A,B\nB,E\nE,X,U"],
    ["as a list", "Department 1,Department 2,Closeness,Reason\nA,B,E,1\nE,B,U,\nE,A,X,Noise"],
    ["as a list without headings", "A,B,E\nB,E,U\nE,A,X"],
    ["with reason codes", ';A;B;E\nA;;E1;X/2\nB;e (1, 3);;"U\n4"'],
    ["in Cyrillic look-alikes", ",A,B,E\nA,,Е,Х\nB,,,U"],
    ["with totals", ",A,B,E,TCR\nA,-,E,X,2\nB,E,-,U,3\nE,X,U,-,-1"],
    ["with counts of each letter", ",A,B,E,A,E,U,Score\nA,-,E,X,0,1,0,2\nB,E,-,U,0,1,1,3\nE,X,U,-,0,0,1,-1"],
    ["above a legend", ",A,B,E\nA,,E,X\nB,,,U\nE,,,\n\nA,Absolutely necessary\nI,Important\n1,Shared staff"],
  ])("is read %s", (_, content) => {
    expect(read(content)).toMatchObject({
      departments: ["A", "B", "E"],
      pairs: [
        { from: "A", to: "B", value: "E" },
        { from: "A", to: "E", value: "X" },
        { from: "B", to: "E", value: "U" },
      ],
    });
  });

  it.each([
    ["on the diagonal, above it", "Stores,E,X\n,Mill,U\n,,Office"],
    ["on the diagonal, below it", "Closeness\n\nStores\nE;Mill\nX;U;Office"],
    ["on the diagonal, with numbers and totals", "1,Stores,E,X,2\n2,,Mill,U,3\n3,,,Office,-1"],
    ["on the diagonal, under numbers", ",1,2,3\n1,Stores,E,X\n2,,Mill,U\n3,,,Office"],
    ["down the side only", "Stores,-,E,X\nMill,,-,U\nOffice,,,-"],
  ])("is read with its names %s", (_, content) => {
    const departments = ["Stores", "Mill", "Office"].map((name, at) => ({ code: String(at + 1), name }));
    const { pairs } = readRelationships(text(content), { departments });
    expect(pairs.map(({ from, to, value }) => from + to + value)).toEqual(["12E", "13X", "23U"]);
  });

  it("gives the codes of departments that it calls by name", () => {
    const departments = [
      { code: "1", name: "Stores" },
      { code: "2", name: "Office" },
    ];
    expect(readRelationships(text(",Office\nStores,O"), { departments }).pairs).toEqual([
      { from: "1", to: "2", value: "O" },
    ]);
  });

  it.each([
    [
      ",1,2\n1,,A\n2,E,",
      'line 3, column 2: the pair 1 and 2 has two values: "E" here, and "A" at file.csv, line 2, column 3',
    ],
    [",1,2\n1,,B\n2,,", 'line 2, column 3: "B" is not a closeness'],
    [",1,2\n1,,0\n2,,", '"0" is not a closeness'],
    [",1,2\n1,,\n2,,", "relationships"],
  ])("is refused with its place (%#)", (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});

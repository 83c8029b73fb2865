import { describe, expect, it } from "vitest";
import { readChart } from "@/lib/formats/charts/read-chart";
import { readLayouts } from "@/lib/formats/layouts/read-layouts";
import type { Source } from "@/lib/formats/source";
import { departmentsOf } from "@/lib/layout/plan/grid";
import { cellsOf, fileText, fixture, text, workbook } from "../sources";

const CHART = fileText("tests/fixtures/inputs/flows-chart.csv").trim();
const LIST = fileText("tests/fixtures/inputs/flows-list.csv").trim();
const FLOWS = "AC25 AD90 AG15 BA120 BD12 DA6 DC80 DG30 EA20 FA5 FB8 FC8";
const PLANT = [
  { code: "1", name: "Stores" },
  { code: "2", name: "Paint shop" },
  { code: "3", name: "Dispatch" },
];

const brief = (source: Source, options: Partial<Parameters<typeof readChart>[1]> = {}) =>
  readChart(source, { departments: [], ...options })
    .pairs.map(({ from, to, value }) => `${from}${to}${value}`)
    .join(" ");

describe("the sample flows read right", () => {
  it.each<[string, Source]>([
    ["as a chart", text(CHART)],
    ["as a list", text(LIST)],
    ["pasted", text(CHART.replaceAll(",", "\t"))],
    ["pasted without the empty corner", text(CHART.replace("From/To,", "").replaceAll(",", "\t"))],
    ["with semicolons and decimal commas", text(CHART.replaceAll(",", ";").replace(/\d+/g, "$&,0"))],
    [
      "lined up with spaces",
      text(
        CHART.replace("From/To", "")
          .replace(/,(?=,|$)/gm, ",-")
          .replaceAll(",", "   "),
      ),
    ],
    [
      "between titles and notes",
      text(`Trips a day\nYear,2024\n\n${CHART}\nTotal,151,8,113\n\nCounted in May, 2024`),
    ],
    ["with a column of totals", text(CHART.replace(",G", ",G,Total").replace(",15", ",15,130"))],
    [
      "with To above and From beside",
      text(`,,To\n${CHART.replace("From/To", "").replace(/^/gm, ",").replace("\n,", "\nFrom,")}`),
    ],
    ["with X on the diagonal", text(CHART.replaceAll("-", "X"))],
    [
      "with numbered rows",
      text(
        CHART.replace(/^[A-G](?=,)/gm, (code) => `${code.charCodeAt(0) - 64},${code}`).replace(
          "From/To",
          "No,Department",
        ),
      ),
    ],
    ["above a second chart", text(`${CHART}\n\nUnit costs\n${CHART.replace(/\d+/g, "1")}`)],
    ["as a list in another order", text(LIST.replace(/^(.+),(.+),(.+)$/gm, "$3,$2,$1"))],
    ["as a list without headings", text(LIST.replace("From,To,Flow\n", ""))],
    ["as a list with Dutch headings", text(LIST.replace("From,To,Flow", "Van,Naar,Aantal"))],
    ["as xlsx", workbook({ Cover: [["Plant study"]], Data: cellsOf(CHART) })],
  ])("%s", (_, source) => {
    expect(brief(source)).toBe(FLOWS);
  });

  it("with a run that numbers its departments", () => {
    const codes = departmentsOf(readLayouts(fixture("run-sheet.csv")).layouts[0]?.grid ?? []);
    const { pairs, warnings } = readChart(text(CHART), {
      departments: codes.map((code) => ({ code, name: `Department ${code}` })),
    });
    expect(pairs.slice(2, 4)).toEqual([
      { from: "1", to: "7", value: 15 },
      { from: "2", to: "1", value: 120 },
    ]);
    expect(warnings).toEqual([expect.stringContaining("A as 1")]);
  });
});

describe("the same three flows are read", () => {
  const chart = ",1,2,3\n1,0,10,0\n2,0,0,2\n3,4,0,0";
  const distances = ",1,2,3\n1,0,7,8\n2,7,0,9\n3,8,9,0";
  const beside = (left: string, right: string) =>
    left
      .split("\n")
      .map((line, at) => `${line},,${right.split("\n")[at]}`)
      .join("\n");

  it.each<[string, string | Source]>([
    ["with the columns in another order", "From/To;3;1;2\n1;;;10\n2;2;;\n3;;4;"],
    ["in another order and without the corner", "3\t1\t2\n1\t\t\t10\n2\t2\t\t\n3\t\t4\t"],
    ["below distances without titles", `${distances}\n\n${chart}`],
    [
      "between distances and costs",
      `Entfernungen\n${distances}\nTrips a day\n${chart}\nUnit cost\n${distances}`,
    ],
    ["beside distances", `Distances,,,,,Flows\n${beside(distances, chart)}`],
    ["right below distances", `Distance${distances}\nFlow${chart}`],
    ["by product, in German", "Produkt;Von;Nach;Menge\nP;1;2;7\nQ;1;2;3\nP;2;3;2\nP;3;1;4"],
    ["below the departments", `Department,Area\n1,4\n2,5\n3,6\n\n${chart}`],
    ["on a sheet after the distances", workbook({ Distance: cellsOf(distances), Data: cellsOf(chart) })],
    ["with From along the top", ",,From\n,,1,2,3\nTo,1,,,4\n,2,10,,\n,3,,2,"],
    ["with labels like D1", chart.replace(/^(\d)|(?<=^,.*)(\d)/gm, "D$1$2")],
    ["with totals in other words", ",1,2,3,Abgang\n1,1,10,,11\n2,,1,2,3\n3,4,,,4\nZugang,5,11,2,18"],
    ["with remarks beside", ",1,2,3,Truck\n1,,10,,blue\n2,,,2,\n3,4,,,red"],
    ["as bare figures between spaces", "0 10 0\n0 0 2\n4 0 0"],
    ["as bare figures in brackets", "[[0, 10, 0],\n [0, 0, 2],\n [4, 0, 0]]"],
    ["as bare figures with blanks", "Flows\n;10;0\n0;;2\n4;0;"],
    ["with labels on top only", "Stores,Paint shop,Dispatch\n0,10,0\n0,0,2\n4,0,0"],
    ["with labels at the side only", "Stores,0,10,0\nPaint shop,0,0,2\nDispatch,4,0,0"],
    ["by month", "Month;From;To;Flow\nMay;1;2;5\nJune;1;2;5\nMay;2;3;2\nMay;3;1;4"],
    [
      "by part, in loads",
      "From,To,Part no,Qty,Qty per pallet\n1,2,7,50,10\n1,2,8,10,2\n2,3,7,20,10\n3,1,8,8,2",
    ],
    ["from a list with distances", "From,To,Distance,Moves\n1,2,9,10\n2,3,9,2\n3,1,9,4"],
    [
      "from routes with arrows",
      "Item;Units a year;Units a load;Route\nP;80;10;Stores > Paint shop\nQ;10;5;Stores → Paint shop → Dispatch\nR;4;1;Dispatch -> Stores",
    ],
    ["from routes under two rows of headings", "Made,Way,Sold\nPart,Route,Qty\nP,1-2,8\nQ,1-2-3,2\nR,3-1,4"],
    ["from routes with commas", 'Demand,Sequence\n8,"1, 2"\n2,"1, 2, 2, 3"\n4,"3, 1"'],
    ["from routes that fell apart", "Part,Volume,Routing\nP,8,1,2\nQ,2,1,2,3\nR,4,3,1"],
    ["from routes in another language", "Erzeugnis;Weg;Anzahl\nP;1-2;8\nQ;1-2-3;2\nR;3-1;4"],
    [
      "from a column for each step",
      "Product,Step 1,Step 2,Step 3,Volume,Batch size\nP,1,2,,16,2\nQ,Stores,2,3,2,1\nR,3,1,-,4,1\nTotal,,,,22,",
    ],
    [
      "from a row for each operation",
      "Material,Operation,Work center,Annual qty,Qty per pallet\nQ,0020,2,10,5\nQ,0010,1,10,5\nQ,0100,3,10,5\nP,10,1,8,1\nP,20,2,8,1\nR,10,3,4,1\nR,20,1,4,1",
    ],
    [
      "from operations under a product's name",
      workbook({ Data: cellsOf("Part,Demand,Machine\nP,8,1\n,,2\nQ,2,1\n,,2\n,,3\nR,4,3\n,,1") }),
    ],
  ])("%s", (_, source) => {
    const { pairs } = readChart(typeof source === "string" ? text(source) : source, { departments: PLANT });
    const flows = pairs.filter(({ value }) => value > 0);
    expect(flows.map(({ from, to, value }) => `${from}>${to} ${value}`).sort()).toEqual([
      "1>2 10",
      "2>3 2",
      "3>1 4",
    ]);
  });

  it("but a pair with two values and no product is asked about", () => {
    const source = { ...text("From,To,Flow\n1,2,3\n1,2,7"), flag: "--flows-" };
    expect(() => brief(source)).toThrow("--repeats add");
    expect(brief({ ...source, choices: { answers: { repeats: "add" } } })).toBe("1210");
  });
});

it("the preview shows the roles of routings, and a change of them is obeyed", () => {
  const source = text("Part,Route,2025,2026\nP,1-2,5,7");
  const choices = { tables: { 0: { columns: { 3: "value" } } } };
  const seen = {};
  expect(brief({ ...source, choices, seen }, { departments: PLANT })).toBe("127");
  expect(seen.view.tables[0].columns.map(({ role }) => role)).toEqual([
    "product",
    "route",
    "ignored",
    "value",
  ]);
});

describe("a chart", () => {
  it("gives its labels as the codes when none are known", () => {
    expect(readChart(text(CHART), { departments: [] })).toMatchObject({
      departments: [..."ABCDEFG"],
      warnings: [],
    });
    expect(readChart(text(",B,C\nA,1,2\nb,,3"), { departments: [] }).departments).toEqual([..."AbC"]);
  });

  it("matches codes and names in any case, and keeps a 0", () => {
    const source = text(",1,02,3\nSTORES,0,5,0\n2. Paint shop,7,,\ndispatch,,-,");
    expect(brief(source, { departments: PLANT })).toBe("125 130 217");
  });

  it("reads numbers as letters where the plant has letters", () => {
    const departments = [..."BA"].map((code) => ({ code, name: code }));
    expect(brief(text("From,To,Flow\n1,2,9"), { departments })).toBe("AB9");
  });

  it("takes numbered columns for the rows' departments", () => {
    expect(brief(text(",1,2\nStores,,4\nPaint,6,"))).toBe("StoresPaint4 PaintStores6");
  });

  it("keeps a row that starts like a note, and warns of a label spelled two ways", () => {
    const { pairs, warnings } = readChart(text(",Stores,B,C\n*Stores,,4,\nB,,,5\nC,,,"), { departments: [] });
    expect(pairs[0]).toEqual({ from: "*Stores", to: "B", value: 4 });
    expect(warnings).toEqual([expect.stringContaining('"*Stores" has no column, and "Stores" has no row')]);
  });

  it("isn't seen in a list of numbers", () => {
    expect(brief(text("1,2,3\n2,3,5\n3,1,4"))).toBe("123 235 314");
  });

  it("comes from the sheet or column of the kind that is asked for", () => {
    const list = text("From,To,Unit cost,Trips\nA,B,2,30");
    const book = workbook({ "Unit costs": cellsOf(",A,B\nA,,2\nB,,"), Flows: cellsOf(",A,B\nA,,30\nB,,") });
    expect([list, book].map((source) => brief(source))).toEqual(["AB30", "AB30"]);
    expect([list, book].map((source) => brief(source, { kind: "unitCosts" }))).toEqual(["AB2", "AB2"]);
  });

  it("asks about a number that can be read two ways", () => {
    const source = text("From;To;Flow\nA;B;1,200");
    expect(() => brief(source)).toThrow(expect.objectContaining({ field: "decimal" }));
    expect(brief(source, { decimal: "point" })).toBe("AB1200");
  });

  it("says what it leaves out", () => {
    expect(readChart(text("From,To,Flow\nA,B,1\nA,A,4\nB,A,\nA,B,1"), { departments: [] }).warnings).toEqual([
      "file.csv, line 5, column 3: A to B is there twice, with the same value. It counts once.",
      'file.csv, line 4: "B A" has no value, and was left out.',
      'file.csv, line 3, column 3: "4" is between A and itself, and was left out.',
    ]);
  });

  it.each([
    ["an unknown department", ",1,2\n1,,5\nYard,3,", 'line 3, column 1: there is no department "Yard"'],
    ["a letter past the last number", "From,To,Flow\nA,D,1", 'line 2, column 2: there is no department "D"'],
    ["a letter among numbers", "From,To,Flow\n1,B,1", 'line 2, column 2: there is no department "B"'],
    ["a word for a number", ",1,2\n1,,many\n2,3,", 'line 2, column 3: "many" is not a number'],
    ["a negative flow", "From,To,Flow\n1,2,-4", 'line 2, column 3: "-4" is negative'],
    ["two values for a pair", "From,To,Flow\n1,2,4\nStores,2,5", '"5" here, and "4" at file.csv, line 2'],
    [
      "a column used twice",
      ",1,2,Stores\n1,,5,\n2,3,,",
      'line 1, column 4: the department "Stores" has two columns',
    ],
    ["a row used twice", ",1,2\n1,,5\n2,3,\n2,4,", 'line 4, column 1: the department "2" has two rows'],
    ["a row that is too long", ",1,2\n1,,2,5\n2,3,", 'line 2, column 4: "5" has no department above it'],
    ["a list's row that is too long", "From,To,Flow\n1,2,2,5\n2,1,3", 'line 2, column 4: "5" has no heading'],
    ["gaps between spaces", "   1  2  3\n1     4  5\n2  6     7\n3  8  9", "line 2: the row has fewer cells"],
    ["figures for other departments", "0,5,2,1\n5,0,3,1\n2,3,0,1\n1,1,1,0", "4 rows for 3 departments"],
    [
      "a route without its units",
      "Product,Route,Units\nP,1-2,4\nQ,2-3,",
      "line 3, column 3: the route has no units",
    ],
    ["damaged units", "Product,Route,Volume\nP,1-2,about 4\nQ,2-3,5", '"about 4" is not a number'],
    ["an empty load", "Product,Route,Units,Units a load\nP,1-2,4,0", 'a load of "0" is not possible'],
    [
      "an unknown step",
      "Product,Route,Units\nP,1 > Yard,4",
      'line 2, column 2: there is no department "Yard"',
    ],
    ["an operation twice", "Part,Op,Dept,Qty\nP,10,1,4\nP,10,2,4", "operation 10 twice"],
    ["a table of measures", "Layout,Cost,Walls\nOld,1,2\nNew,3,4", "no flows were found"],
  ])("is refused for %s", (_, content, message) => {
    expect(() => brief(text(content), { departments: PLANT })).toThrow(message);
  });

  it("is refused for a name that two departments have", () => {
    const departments = [...PLANT, { code: "4", name: "stores" }];
    expect(() => brief(text("From,To,Flow\nStores,2,1"), { departments })).toThrow("could be 1 or 4");
  });
});

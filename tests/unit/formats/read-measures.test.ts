import * as XLSX from "@e965/xlsx";
import { describe, expect, it } from "vitest";
import { SCALES } from "@/lib/decision/scales";
import { readMeasures } from "@/lib/formats/measures/read-measures";
import type { DecimalMark } from "@/lib/formats/parse-number";
import type { Source } from "@/lib/formats/source";
import { cellsOf, text, workbook } from "./sources";

const read = (source: Source, decimal?: DecimalMark) => readMeasures(source, { scale: SCALES.five, decimal });
const valuesOf = (content: string, decimal?: DecimalMark) =>
  read(text(content), decimal).criteria.map(({ values }) => values);

const CLEAN = "Layout,Cost,Walls\nLayout 1,47.1234,23112\nLayout 2,-8.5,26964\nLayout 3,1837.039,27606\n";
const EXPECTED = {
  layouts: ["Layout 1", "Layout 2", "Layout 3"],
  criteria: [
    { name: "Cost", values: [47.1234, -8.5, 1837.039] },
    { name: "Walls", values: [23112, 26964, 27606] },
  ],
};
const GERMAN = CLEAN.replaceAll(",", ";").replaceAll(".", ",");

describe("a table of measures reads like the clean file", () => {
  it.each<[string, Source]>([
    ["in UTF-16 without a mark", text(CLEAN, "utf-16be")],
    ["with a sep= line", text(`sep=;\r\n${GERMAN}`)],
    ["pasted from a spreadsheet", text(GERMAN.replaceAll(";", "\t"))],
    ["lined up with spaces", text(GERMAN.replaceAll(";", "    "))],
    [
      "with signs and thousands separators",
      text(
        'Layout, Cost, Walls\nLayout 1, 47.1234 €, "$23,112"\nLayout 2, −8.5 €, "$26,964"\nLayout 3, "1,837.039 €", $27\u00a0606',
      ),
    ],
    ["under titles", text(`Plant study, hall 2, draft\nYear,2024\n\n${CLEAN}`)],
    [
      "over totals and notes",
      text(`${CLEAN}Max,1837,27606\nMIN,-8.5,23112\n\nPrices as of May, 2024\nSource: us`),
    ],
    [
      "with empty rows and columns",
      text(
        CLEAN.replace(/^(?=.)/gm, ",")
          .replace(/,(?=Walls|2\d{4})/g, ",,")
          .replaceAll("\n", "\n,,,\n"),
      ),
    ],
    ["with a row of units", text(CLEAN.replace("\n", "\n,EUR,m\n"))],
    ["with an empty corner", text(`Study\n${CLEAN.replace("Layout,", ",")}`)],
    [
      "with a counter and notes",
      text(
        "#,Name,Cost,Walls,Notes\n1,Layout 1,47.1234,23112,old\n2,Layout 2,-8.5,26964\n3,Layout 3,1837.039,27606",
      ),
    ],
    ["with the names last", text(CLEAN.replace(/^([^,\n]+),(.*)$/gm, "$2,$1"))],
    ["as xlsx", workbook({ Data: cellsOf(CLEAN) })],
    ["as xls", workbook({ Data: cellsOf(CLEAN) }, "xls")],
    ["as ods", workbook({ Data: cellsOf(CLEAN) }, "ods")],
    [
      "behind a cover sheet",
      workbook({
        Cover: [
          ["Project", "Hall"],
          ["Year", 2024],
        ],
        Data: cellsOf(CLEAN),
      }),
    ],
  ])("%s", (_, source) => {
    expect(read(source)).toMatchObject(EXPECTED);
  });

  it.each([
    ["windows-1252", "Größe Süd"],
    ["windows-1252", "Coût à l’été"],
    ["windows-1250", "Układ główny"],
    ["windows-1250", "Náklady přepravy"],
    ["windows-1251", "Новый цех"],
    ["windows-1254", "Yerleşim planı"],
    ["Shift_JIS", "新レイアウト"],
    ["GB18030", "新车间布置"],
  ])("in %s, with a warning that shows %s", (encoding, name) => {
    const { layouts, warnings } = read(text(CLEAN.replace("Layout 1", name), encoding));
    expect(layouts[0]).toBe(name);
    expect(warnings).toEqual([expect.stringContaining(`read as ${encoding}`)]);
  });
});

describe("measures", () => {
  it("turn a column of terms into crisp values, and say so", () => {
    const source = text("Layout,Area,Comfort\nA,1,Very low\nB,2,Н\nC,3,average");
    const { criteria, warnings } = readMeasures(source, { scale: SCALES.seven });
    expect(criteria[1]?.values.map((value) => value.toFixed(4))).toEqual(["0.1364", "0.6667", "0.5000"]);
    expect(warnings).toEqual([expect.stringContaining('"Comfort" is given in terms')]);
  });

  it("read a percentage as shown, in text and in a workbook alike", () => {
    const sheet = XLSX.utils.aoa_to_sheet([
      ["Layout", "Use"],
      ["A", { t: "n", v: 0.07, z: "0%" }],
    ]);
    expect(read(workbook({ sheet })).criteria[0]?.values).toEqual([7]);
    expect(valuesOf("Layout,Use\nA,7%")).toEqual([[7]]);
  });

  it.each(["xlsx", "xls", "ods"] as const)("take a formula's saved value in %s", (type) => {
    const source = workbook(
      {
        Data: [
          ["Layout", "Cost"],
          ["A", { t: "n", v: 7.5, f: "5+2.5" }],
        ],
      },
      type,
    );
    expect(read(source).criteria[0]?.values).toEqual([7.5]);
  });

  it("name each row that they leave out", () => {
    expect(read(text(`${CLEAN}Max,1,2`)).warnings).toEqual([
      expect.stringContaining('line 5: "Max 1 2" was left out'),
    ]);
  });

  it.each<[string, Source, string]>([
    [
      "an empty measure",
      text(CLEAN.replace("-8.5", "")),
      'line 3, column 2 (Cost): the measure for "Layout 2" is empty',
    ],
    [
      "a last layout without measures",
      text(`${CLEAN}Layout 4,,`),
      'line 5, column 2 (Cost): the measure for "Layout 4"',
    ],
    [
      "a first layout without numbers",
      text("Name,Cost,Walls\nOld,n/a,n/a\nNew,1,2\nBig,3,4"),
      'line 2, column 2 (Cost): "n/a" is not',
    ],
    [
      "a name used twice",
      text(CLEAN.replace("Layout 3", "layout  1")),
      'line 4, column 1: the layout name "layout 1" is used twice; it is also on line 2',
    ],
    [
      "a criterion used twice",
      text(CLEAN.replace("Walls", "COST")),
      'line 1, column 3: the criterion "COST" is there twice',
    ],
    [
      "a row that is too long",
      text(CLEAN.replace("-8.5", "-8,5")),
      'line 3, column 4: "26964" has no heading',
    ],
    [
      "an unknown term",
      text("Layout,Ease\nA,High\nB,Hihg\nC,L"),
      'line 3, column 2 (Ease): "Hihg" is not a term',
    ],
    ["two currencies", text("Layout,Cost\nA,$5\nB,€6"), '"€6" and "$5" are in different units'],
    [
      "a fraction among percentages",
      text("Layout,Use\nA,50%\nB,0.6"),
      '"0.6" and "50%" are in different units',
    ],
    [
      "an open quotation mark",
      text('Layout,Cost\n"A\nB",1\n"C,2\nD,3'),
      "line 4: a cell opens with a quotation mark",
    ],
    [
      "a fault in a table on its side",
      text(",Layout 1,Layout 2\nCost,1,\nWalls,3,4"),
      "line 2, column 3 (Cost)",
    ],
    ["a table without headings", text("A,1,2\nB,3,4"), "no table of measures was found"],
    ["a long name", text(`Layout,Cost\n${"x".repeat(121)},1`), "longer than 120 characters"],
    [
      "a date",
      workbook({
        Data: [
          ["Layout", "Cost"],
          ["A", 2],
          ["B", { t: "n", v: 45413, z: "d-mmm" }],
        ],
      }),
      'file.xlsx, sheet "Data", row 3, column B (Cost): "1-May (a date or time)" is not',
    ],
    ["a PDF", text("%PDF-1.7\n1 0 obj"), "not text or a spreadsheet"],
    ["an empty file", text(" \n"), "nothing in it"],
  ])("refuse %s, naming the place", (_, source, message) => {
    expect(() => read(source)).toThrow(message);
  });
});

describe("the roles in a table of measures", () => {
  const HEAD = "Layout,Distance,Adjacency,Shape";
  const BODY = "L1,410,7,0.6\nL2,380,5,0.8\nL3,455,9,0.7";
  const TABLE = `${HEAD}\n${BODY}`;
  const withColumn = (cells, table = TABLE) =>
    table.replace(
      /^.+$/gm,
      (line, at) => `${line},${cells.split(",")[table.slice(0, at).split("\n").length - 1]}`,
    );
  const turned = (table) => {
    const rows = table.split("\n").map((line) => line.split(","));
    return rows[0].map((_, column) => rows.map((row) => row[column]).join()).join("\n");
  };
  const forms = (table) => [
    text(table),
    text(table.replaceAll(",", ";")),
    workbook({ Data: cellsOf(table) }),
  ];
  const RIGHT = {
    layouts: ["L1", "L2", "L3"],
    criteria: [
      { name: "Distance", values: [410, 380, 455] },
      { name: "Adjacency", values: [7, 5, 9] },
      { name: "Shape", values: [0.6, 0.8, 0.7] },
    ],
  };

  it.each([
    ...["Target", "Range", "Sum of squares", "Positive ideal solution", "A+", "Mittelwert"].map((label) => [
      `${TABLE}\n${label},1,2,3`,
      label,
    ]),
    [`${TABLE}\nNajlepszy,380,9,0.8`, "Najlepszy"],
    [withColumn("ID,17,4,9"), "ID"],
    [withColumn("Total,3,4,5"), "Total"],
    [withColumn("Rang,3,1,2"), "Rang"],
    [withColumn("Owner,Ana,Bo,Cy"), "Owner"],
    [`Lp.,${HEAD}\n1,L1,410,7,0.6\n2,L2,380,5,0.8\n3,L3,455,9,0.7`, "Lp."],
    [`${TABLE}\nNormalised\nL1,1,0,1\nL2,0,1,1\nL3,1,1,0`, "was not read"],
    [`${TABLE}\n${HEAD}\nL1,1,0,1\nL2,0,1,1\nL3,1,1,0`, "was not read"],
    [`${TABLE}\n\nLayout,Si,Ri,Qi,Rank\nL1,1,0,1,2\nL2,0,1,1,1\nL3,1,1,0,3`, "was not read"],
    [TABLE.replace(/^.+$/gm, "$&,,$&"), "left out"],
    [turned(TABLE).replace("Layout", ""), "on its side"],
    [`Our study\n${turned(TABLE).replace("Layout", "Kriterium")}\n\nSource: us`, "on its side"],
  ])("leave out or turn, with a warning: %j", (table, warning) => {
    for (const source of forms(table)) {
      expect(read(source)).toMatchObject(RIGHT);
      expect(read(source).warnings.join()).toContain(warning);
    }
  });

  it.each([
    `${TABLE}\nCriteria weights,0.5,0.3,0.2\nTypes,-1,1,1`,
    `,Non-beneficial,Beneficial,Beneficial\nw,0.5,0.3,0.2\n${TABLE}`,
    `Gewichtung,0.5,0.3,0.2\nRichtung,min,max,max\n${TABLE.replace("Layout", "Układ")}`,
    `${HEAD}\nImpact,-,+,+\n${BODY}\nSvoris,0.5,0.3,0.2`,
    `${TABLE}\n\nWeight (%),0.5,0.3,0.2\n,lower is better,higher is better,higher is better`,
    turned(`${TABLE.replace("Layout", "Criterion")}\nWeight,0.5,0.3,0.2\nType,Cost,Benefit,Benefit`),
    `${TABLE}\n\nCriterion,Type,Weight\nShape,max,0.2\nDistance,min,0.5\nAdjacency,max,0.3`,
  ])("give directions and weights: %j", (table) => {
    for (const source of forms(table)) {
      expect(read(source)).toMatchObject(RIGHT);
      expect(read(source).criteria.map(({ direction, weight }) => `${direction} ${weight}`)).toEqual([
        "cost 0.5",
        "benefit 0.3",
        "benefit 0.2",
      ]);
    }
  });

  it("keep headings that are also directions, and a layout whose measures add up to 100", () => {
    const { layouts, criteria } = read(
      text("Study\nName,Cost,Profit,Index\nOld,95,4.5,0.5\nNorth,420,7,1\nSouth,500,6,2"),
    );
    expect([layouts.length, criteria.length]).toEqual([3, 3]);
  });

  it("keep what only sounds like working", () => {
    const table =
      "Layout,Adjacency score,Total cost,Weight\nCurrent,1,-1,1\nTarget,0,1,-1\nW,1,1,1\nX,0,0,2\nY,2,0,1";
    expect(read(text(table))).toMatchObject({
      layouts: { length: 5 },
      criteria: { length: 3 },
      warnings: [],
    });
  });

  it("keep a score that can't have been computed, as there is only one other measure", () => {
    expect(valuesOf("Layout,Cost,Score\nA,100,4\nB,90,7")).toEqual([
      [100, 90],
      [4, 7],
    ]);
  });

  it("ask where the layouts may be the rows or the columns, and follow the answer", () => {
    const source = text("Item,North,South\nLänge,410,380\nForm,0.6,0.8");
    expect(() => read(source)).toThrow(expect.objectContaining({ field: "orientation" }));
    expect(read({ ...source, choices: { answers: { orientation: "columns" } } }).layouts).toEqual([
      "North",
      "South",
    ]);
    expect(readMeasures(source, { scale: SCALES.five, layouts: ["North"] }).layouts).toEqual([
      "North",
      "South",
    ]);
  });

  it("follow the person's choices", () => {
    const tables = { 0: { rows: { "l2#1": "weight" }, columns: { 2: "ignored", 3: "no such role" } } };
    expect(read({ ...text(TABLE), choices: { tables } }).criteria).toEqual([
      { name: "Distance", values: [410, 455], weight: 380 },
      { name: "Shape", values: [0.6, 0.7], weight: 0.8 },
    ]);
  });
});

it.each([
  ",NB,B\nLayout,Travel,Closeness\nOld,120,8\nNew,100,6",
  "Factor,Wt,Sense,Old,New\nTravel,0.6,min,120,100\nCloseness,0.4,max,8,6",
  "Travel ↓,Closeness ↑,Hall\n120,8,Old\n100,6,New",
])("names and directions are found in %j", (content) => {
  expect(readMeasures(text(content), { scale: SCALES.five })).toMatchObject({
    layouts: ["Old", "New"],
    criteria: [
      { direction: "cost", values: [120, 100] },
      { direction: "benefit", values: [8, 6] },
    ],
  });
});

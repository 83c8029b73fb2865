import * as XLSX from "@e965/xlsx";
import { describe, expect, it } from "vitest";
import { readLayouts } from "@/lib/formats/layouts/read-layouts";
import { cellsOf, fixture, text, workbook } from "../sources";

const brief = (source) =>
  readLayouts(typeof source === "string" ? text(source) : source)
    .layouts.map(
      ({ grid, reportedCost }) =>
        grid.map((row) => row.map((owner) => owner?.[0] ?? ".").join("")).join("/") +
        (reportedCost === null ? "" : `=${reportedCost}`),
    )
    .join(" ");

const [A, B] = ["1 1 2\n1 1 2\n3 3 3", "2 1 1\n2 1 1\n3 3 3"];
const [a, b] = ["112/112/333", "211/211/333"];
const csv = (grid) => grid.replaceAll(" ", ",");

describe("a plan gets its own cost", () => {
  it.each([
    [`Best layout\n${B}\nOriginal cost = 100, optimised cost = 90`, `${b}=90`],
    [`Final layout\nStarting cost: 100\n${B}\nMinimum cost: 90`, `${b}=90`],
    [`${B}\nCost before: 100\nCost after: 90\nReduction in cost: 10`, `${b}=90`],
    [`${B}\nInitial cost: 100\nFinal cost: 90`, `${b}=90`],
    [`${B}\nCost reduced from 100 to 90`, `${b}=90`],
    [`${B}\nCost: 100 -> 90`, `${b}=90`],
    [`Initial layout\n${A}\nFinal layout\n${B}\nFinal cost: 90\nInitial cost: 100`, `${a}=100 ${b}=90`],
    [`Initial cost: 100\nFinal cost: 90\nInitial layout\n${A}\nFinal layout\n${B}`, `${a}=100 ${b}=90`],
    [`Step 1\n${A}\nBest cost: 80\nCost: 100\nStep 2\n${B}\nBest cost: 80\nCost: 90`, `${a}=100 ${b}=90`],
    [`Step 1\nNew cost 100\n${A}\nStep 2\nOld cost 100\nNew cost 90\n${B}`, `${a}=100 ${b}=90`],
    [`Final layout\n${B}\nInitial cost: 100`, b],
    [`${A}\ntotal_cost =\n\n   1.2050e+03\n`, `${a}=1205`],
    [`AAB\nAAB\nTotal cost:\n120`, "AAB/AAB=120"],
    [`${csv(B)}\n\nInitial cost,Final cost\n100,90`, `${b}=90`],
    [`Iteration 1\n${A}\nCost: 9\nIteration 1\n${A}\nCost: 9`, `${a}=9 ${a}=9`],
  ])("in %j", (content, plans) => {
    expect(brief(content)).toBe(plans);
  });
});

describe("a plan is read", () => {
  it.each([
    ["as one nested list", "layout = [[1, 1, 2], [1, 1, 2], [3, 3, 3]]\ncost = 5", `${a}=5`],
    ["as NumPy's floats", "array([[1., 1., 2.],\n       [1., 1., 2.],\n       [3., 3., 3.]])", a],
    ["as quoted names", "[['Mill shop' 'Mill shop' 'Pack']\n ['Store' 'Store' None]]", "MMP/SS."],
    ["as tuples", "(1, 1, 2)\n(1, 1, 2)\n(3, 3, 3)", a],
    [
      "as JSON",
      JSON.stringify(
        {
          plan: [
            [1, 1],
            [2, 2],
          ],
        },
        null,
        1,
      ),
      "11/22",
    ],
    [
      "with its name on its line",
      "Step 1: [[1,1],[2,2]] cost 7\nStep 2: [[2,2],[1,1]] cost 6",
      "11/22=7 22/11=6",
    ],
    ["as MATLAB's input", "L = [1 1 2; 1 1 2; 3 3 3];", a],
    [
      "as MATLAB prints characters",
      "layout =\n\n  3×3 char array\n\n    'AAB'\n    'AAB'\n    'CC '\n\ncost =\n\n   7",
      "AAB/AAB/CC.=7",
    ],
    ["as MATLAB's input of characters", "L = ['AAB'; 'AAB'; 'CCC'];", "AAB/AAB/CCC"],
    ["as MATLAB's input on several lines", "L = ['AAB';\n     'AAB';\n     'CCC'];", "AAB/AAB/CCC"],
    [
      "as MATLAB prints cells",
      "L =\n  2×3 cell array\n    {'A'}    {'A'}    {'B'}\n    {'C'}    {'C'}    {'B'}",
      "AAB/CCB",
    ],
    [
      "as MATLAB prints strings",
      'L =\n  2×3 string array\n    "A"    "A"    "B"\n    "C"    "C"    "B"',
      "AAB/CCB",
    ],
    ["as a list of strings", `names = ['Mill', 'Pack']\nplan = ["AAB", "AAB", "CCC"]`, "AAB/AAB/CCC"],
    ["with a word at its right", "A,A,B,Door\nA,A,B\nC,C,C", "AAB/AAB/CCC"],
    ["with words around it", workbook({ Plan: cellsOf(",,N\n,1,1,2\nRoad,1,1,2\n,3,3,3,out") }), a],
    ["with a word below names", "Mill,Mill,Pack\nMill,Mill,Pack\nStore,Store,Store\n,Tor,", "MMP/MMP/SSS"],
    [
      "with a word beside names",
      "Mill;Mill;Pack;\nMill;Mill;Pack;Yard side\nStore;Store;Store;",
      "MMP/MMP/SSS",
    ],
    ["with a word as long as its rows", "ROAD\nAABB\nAABB\nCCDD\nLIFT", "AABB/AABB/CCDD"],
    ["with a shorter word below", "AABB\nAABB\nCCDD\nEND", "AABB/AABB/CCDD"],
    ["with small departments at its edge", "AABB\nAABB\nCDEF", "AABB/AABB/CDEF"],
    ["with a small department that juts out", "A,A,B,D\nA,A,B,\nC,C,C,", "AABD/AAB./CCC."],
    [
      "as R prints it",
      "     [,1] [,2] [,3]\n[1,]    1    1    2\n[2,]    1    1    2\n[3,]    3    3    3",
      a,
    ],
    ["as pandas prints letters", "   0  1  2\n0  A  A  B\n1  A  A  B", "AAB/AAB"],
    [
      "from lists pasted into a sheet",
      workbook({ Run: [["Step 1"], [], ["[1, 1, 2]"], ["[3, 3, 2]"], ["Cost: 4"]] }),
      "112/332=4",
    ],
    ["between ruled lines", "+---+---+\n| A | B |\n+---+---+\n| A | B |\n+---+---+", "AB/AB"],
    ["in a drawn box", "┌───┬───┐\n│ A │ B │\n├───┼───┤\n│ A │ C │\n└───┴───┘", "AB/AC"],
    [
      "from Markdown with rulers",
      "| | A | B | C |\n|:-:|:-:|:-:|:-:|\n| 1 | 7 | 7 | 8 |\n| 2 | 7 | 7 | 8 |",
      "778/778",
    ],
    ["with letters down the side", ";1;2;3\nA;7;7;8\nB;7;7;8", "778/778"],
    ["with rulers that have units", "y\\x\t2m\t4m\t6m\n2m\tA\tA\tB\n4m\tA\tA\tB", "AAB/AAB"],
    ["with axes from the bottom left", "20,A,A,B\n10,A,A,B\n0,C,C,C\n,0,10,20", "AAB/AAB/CCC"],
    ["with rulers all around", ",1,2,3,\n1,A,A,B,1\n2,A,A,B,2\n,1,2,3,", "AAB/AAB"],
    ["with a ruler on top only", `A,B,C\n${csv(A)}`, a],
    ["with R1 and C1", ",C1,C2,C3\nR1,A,A,B\nR2,A,A,B", "AAB/AAB"],
    ["with small departments in a row", "A,B,C,D\nE,E,F,F\nE,E,F,F", "ABCD/EEFF/EEFF"],
    ["with an empty corner", ",3,4\n1,3,\n2,3,5", ".34/13./235"],
    ["with an aisle", "A,A,,B,B\nC,C,,D,D", "AA.BB/CC.DD"],
    ["beside another", "Before;;;;After\n1;1;2;;2;1;1\n3;3;3;;3;3;3", "112/333 211/333"],
    [
      "beside another, in a text",
      "Step 1     Step 2\nAABB       BBAA\nCCDD       CCDD\nCost: 9    Cost: 8",
      "AABB/CCDD=9 BBAA/CCDD=8",
    ],
    ["beside a legend", "A,A,B,,A,Store\nA,A,B,,B,Mill\nC,C,C,,C,Packing", "AAB/AAB/CCC"],
    ["below a chart without a title", `0 5 2\n1 0 7\n3 4 0\n\n${A}`, a],
    ["below a triangle of long figures", `Distance matrix:\n0 1200.5 20\n0 3100\n0\n\n${A}`, a],
    ["below a from-to chart", `From/To,1,2,3\n1,,5,2\n2,,,2\n3,1,,\n\n${csv(A)}`, a],
    ["below flows in brackets", `Flows\n[[0 5 2]\n [1 0 7]\n [3 4 0]]\nLayout\n${A}`, a],
    ["below a list of departments", `Dept Area\n1 4\n2 2\n3 3\n\n${A}`, a],
    ["below departments of one size", `Department,Area\n1,4\n2,4\n3,4\n\n${csv(A)}`, a],
    ["below numbered departments", `Activity,Needed,Now\n1,4,4\n2,2,2\n\n${csv(A)}`, a],
    ["with a compass past a gap", "A,A,B,,N\nA,A,B\nC,C,C", "AAB/AAB/CCC"],
    ["below equal flows", `Flows\n0 5 5 5\n0 0 5 5\n0 0 0 5\n0 0 0 0\n\n${A}`, a],
    ["below equal unit costs", `Cost matrix\n1 1 1\n1 1 1\n1 1 1\n\n${A}`, a],
    ["with rulers at the cells' centres", ",2.5,7.5,12.5\n2.5,A,A,B\n7.5,C,C,B", "AAB/CCB"],
    ["above its centroids", `${csv(A)}\n\n1,1.0,1.0\n2,2.5,1.0\n3,1.5,2.5`, a],
    ["below a title that names a chart", "From-to chart study\nAAB\nAAB", "AAB/AAB"],
    ["as rectangles in another order", "W;H;Department;X;Y\n2;2;A;0;0\n1;2;B;2;0", "AAB/AAB"],
  ])("%s", (_, source, plans) => {
    expect(brief(source)).toBe(plans);
  });

  it.each(["xlsx", "xls", "ods"])("from merged blocks under a merged title, in %s", (type) => {
    const sheet = XLSX.utils.aoa_to_sheet(cellsOf("Hall two\nStore,,Mill\n\nPack,,Office"));
    sheet["!merges"] = ["A1:C1", "A2:B3", "C2:C3", "A4:B4"].map(XLSX.utils.decode_range);
    expect(brief(workbook({ Plan: sheet }, type))).toBe("SSM/SSM/PPO");
  });

  it.each(["xlsx", "xls", "ods"])("from colours, named in them or in a legend, in %s", (type) => {
    expect(brief(fixture(`coloured.${type}`))).toBe("SSMMM/SSMMM/PPPOO SSMMM/SSMMM/PPPOO");
  });
});

it.each([
  ["Name;Movable\nA;No\nB;No\nC;Yes", "a table with headings"],
  ["id,a,b\n1,4,4\n2,6,3\n3,2,9", "a table with headings"],
  ["A 48\nB 60\nC 12", "a list"],
  [",1,2,3\n1,,A,U\n2,A,,U\n3,U,U,", "a chart between departments"],
  ["[[1 1 ... 2]\n [1 1 ... 2]]", "print them all"],
  ["name,x,y,w,h\nA,0,0,2.5,1", '"2.5" is not a whole number'],
])("%j is refused", (content, message) => {
  expect(() => brief(content)).toThrow(message);
});

it("the preview shows each block's role, and a change of one is obeyed", () => {
  const source = text(`Flow matrix\n0 5 2\n1 0 7\n3 4 0\n\nStep 1\n${A}\nCost: 9\nStep 2\n${B}\nCost: 8`);
  const seen = {};
  const roles = () => seen.view.tables.map(({ role }) => role);
  expect(brief({ ...source, seen })).toBe(`${a}=9 ${b}=8`);
  expect(roles()).toEqual(["ignored", "plan", "plan"]);
  const [chart, first] = seen.view.tables.map(({ key }) => key);
  const choosing = (tables) => brief({ ...source, seen, choices: { tables } });
  expect(choosing({ [first]: { role: "ignored" } })).toBe(`${b}=8`);
  expect(roles()).toEqual(["ignored", "ignored", "plan"]);
  expect(choosing({ [chart]: { role: "plan" } })).toBe(`.52/1.7/34. ${a}=9 ${b}=8`);
  expect(seen.view.tables[0]).toMatchObject({ key: chart, role: "plan" });
});

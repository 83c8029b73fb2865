import { expect, it } from "vitest";
import { rankLayouts } from "@/lib/decision/rank";
import { SCALES } from "@/lib/decision/scales";
import { readMeasures } from "@/lib/formats/measures/read-measures";
import { readRatings } from "@/lib/formats/ratings/read-ratings";
import type { Source } from "@/lib/formats/source";
import type { InputCriterion } from "@/lib/record/decision-inputs";
import { cellsOf, fileText, fixture, text, workbook } from "../sources";

const scale = SCALES.five;
const MEASURES = fileText("examples/plant-study/measures.csv").trim();
const RATINGS = fileText("examples/plant-study/ratings.csv").trim();
const study = JSON.parse(fileText("tests/fixtures/cases/plant-study/expected.json")) as {
  cost: string[];
  order: string[];
  maxMin: { scores: number[]; order: number[] };
};

function rank(measuresFile: Source, ratingsFile: Source) {
  const { layouts, criteria: measured } = readMeasures(measuresFile, { scale });
  const { ratings } = readRatings(ratingsFile, { scale, layouts, criteria: study.order });
  const criteria = study.order.map((name): InputCriterion => {
    const direction = study.cost.includes(name) ? "cost" : "benefit";
    const values = measured.find((criterion) => criterion.name === name)?.values;
    return values ? { name, direction, kind: "measured", values } : { name, direction, kind: "rated" };
  });
  const { ranking } = rankLayouts({ layouts, criteria, scale, ratings }, { model: "max-min" });
  return ranking.map(({ layout, score }) => ({ layout, score }));
}

const both = (save: (csv: string) => Source): [Source, Source] => [save(MEASURES), save(RATINGS)];
const german = (csv: string) => csv.replaceAll(",", ";").replaceAll(".", ",");
const measures = (csv: string): [Source, Source] => [text(csv), text(RATINGS)];
const ratings = (csv: string): [Source, Source] => [text(MEASURES), text(csv)];
const terms = (words: Record<string, string>) =>
  ratings(RATINGS.replace(/(?<=,)V?[LMH]$/gm, (term) => words[term] ?? term));

/** For each criterion, a row for each designer with the layouts across. */
function ratingTables(): string {
  const rows = RATINGS.split("\n")
    .slice(1)
    .map((line) => line.split(","));
  const distinct = (column: number) => [...new Set(rows.map((row) => row[column]))];
  const termOf = (...key: unknown[]) => rows.find((row) => row.slice(0, 3).join() === key.join())?.[3];
  const table = (criterion: unknown) =>
    distinct(0).map((designer) =>
      [designer, ...distinct(1).map((layout) => termOf(designer, layout, criterion))].join(),
    );
  return distinct(2)
    .flatMap((criterion) => [criterion, `Designer,${distinct(1).join()}`, ...table(criterion), ""])
    .join("\n");
}

it.each<[string, [Source, Source]]>([
  ["as UTF-8", both(text)],
  ["with a byte-order mark", both((csv) => text(csv, "utf-8", true))],
  ["as UTF-16", both((csv) => text(csv, "utf-16le", true))],
  ["in a Windows code page", both((csv) => text(`Étude d’été\n${csv}`, "windows-1252"))],
  ["with Windows line ends", both((csv) => text(csv.replaceAll("\n", "\r\n")))],
  ["with old Mac line ends", both((csv) => text(csv.replaceAll("\n", "\r")))],
  ["with semicolons and decimal commas", both((csv) => text(german(csv)))],
  ["with a sep= line", both((csv) => text(`sep=;\n${german(csv)}`))],
  ["as pasted cells", both((csv) => text(csv.replaceAll(",", "\t")))],
  [
    "with thousands separators and currency signs",
    measures(MEASURES.replace(/,(\d\d)(\d{3})$/gm, ',"$$$1,$2"')),
  ],
  ["with the same in German", measures(german(MEASURES).replace(/;(\d\d)(\d{3})$/gm, ";$1.$2 €"))],
  ["with percent signs", measures(MEASURES.replace(/\.\d+/g, "$&%"))],
  ["with a Unicode minus", measures(MEASURES.replace("936.96", "9369.6E−1"))],
  ["between titles and notes", both((csv) => text(`Plant study\n\n${csv}\n\nSource: the team`))],
  ["with empty rows and columns", both((csv) => text(csv.replaceAll(",", ",,").replace(/^/gm, "\n,")))],
  [
    "with Max, Min and Total rows",
    measures(`${MEASURES}\nMax,936.96,31458\nMin,702.538,23112\nTotal,7951.067,289542`),
  ],
  ["in capitals, with stray spaces", ratings(RATINGS.toUpperCase().replaceAll(",", " , "))],
  ["with terms in full", terms({ VL: "very low", L: "Low", M: "medium", H: "HIGH", VH: "V. high" })],
  ["with Cyrillic look-alikes", terms({ M: "М", H: "Н", VH: "VН" })],
  ["with Greek look-alikes", terms({ M: "Μ", H: "Η", VH: "VΗ" })],
  ["with a table for each criterion", ratings(ratingTables())],
  ...(["xlsx", "xls", "ods"] as const).flatMap((type): [string, [Source, Source]][] => [
    [`as ${type}`, both((csv) => workbook({ Data: cellsOf(csv) }, type))],
    [`as one ${type} file from LibreOffice`, both(() => fixture(`libreoffice.${type}`))],
  ]),
])("the plant study keeps its ranking when saved %s", (_, files) => {
  expect(rank(...files)).toEqual(
    study.maxMin.order.map((layout) => ({
      layout: `Layout ${layout}`,
      score: expect.closeTo(study.maxMin.scores[layout - 1] ?? NaN, 5),
    })),
  );
});

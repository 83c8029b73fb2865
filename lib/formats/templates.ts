import { tableToCsv } from "./exports/table-export";

export type TemplateName =
  | "layouts"
  | "measures"
  | "ratings"
  | "flows"
  | "routings"
  | "relationships"
  | "departments"
  | "people";

const RATING_HEADINGS = ["Designer", "Layout", "Criterion", "Rating", "Comment"];

/** Every row is padded to the widest, as a spreadsheet saves it. */
function csv(rows: (string | number)[][]): string {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  return tableToCsv({ rows: rows.map((row) => Array.from({ length: width }, (_, at) => row[at] ?? null)) });
}

const template = (name: TemplateName, rows: (string | number)[][]) => ({
  fileName: `${name}-template.csv`,
  text: csv(rows),
});
const plan = (name: string, ...rows: string[]) => [[name], ...rows.map((row) => [...row])];

/** One small made-up plant, in the form that each import reads best. */
export const TEMPLATES: Record<TemplateName, { fileName: string; text: string }> = {
  layouts: template("layouts", [
    ...plan("Layout 1", "AABBBBCC", "AABBBBCC", "AADDDDCC", "AADDDDCC"),
    [],
    ...plan("Layout 2", "AABBCCDD", "AABBCCDD", "AABBCCDD", "AABBCCDD"),
  ]),
  measures: template("measures", [
    ["Layout", "Handling cost", "Wall cost"],
    ["Layout 1", 1290, 5600],
    ["Layout 2", 740, 4800],
  ]),
  ratings: template("ratings", [
    RATING_HEADINGS,
    ["Designer 1", "Layout 1", "Flexibility", "High", "Room to grow"],
    ["Designer 1", "Layout 2", "Flexibility", "Low"],
    ["Designer 2", "Layout 1", "Flexibility", "Medium"],
    ["Designer 2", "Layout 2", "Flexibility", "can't judge"],
  ]),
  flows: template("flows", [
    ["From/To", "A", "B", "C", "D"],
    ["A", "", 120, 15],
    ["B", "", "", 100, 10],
    ["C", "", 5, "", 90],
    ["D"],
  ]),
  routings: template("routings", [
    ["Product", "Units a year", "Units a load", "Route"],
    ["Shaft", 9600, 40, "A > B > D"],
    ["Housing", 4200, 12, "A > B > C > D"],
  ]),
  relationships: template("relationships", [
    ["Department", "A", "B", "C", "D"],
    ["A", "", "A", "O", "X"],
    ["B", "", "", "E", "U"],
    ["C", "", "", "", "I"],
    ["D"],
  ]),
  departments: template("departments", [
    ["Code", "Department", "Area", "Fixed"],
    ["A", "Receiving", 8, "Yes"],
    ["B", "Machining", 8, "No"],
    ["C", "Assembly", 8, "No"],
    ["D", "Shipping", 8, "No"],
  ]),
  people: template("people", [
    ["Name", "Email"],
    ["Designer 1", "designer1@example.com"],
    ["Designer 2", "designer2@example.com"],
  ]),
};

/** A row for each rating that is wanted, with the rating and the comment left to fill in. */
export function ratingsTemplate(names: {
  layouts: string[];
  criteria: string[];
  designers: string[];
}): string {
  const designers = names.designers.length > 0 ? names.designers : ["Designer 1"];
  const rows = designers.flatMap((designer) =>
    names.criteria.flatMap((criterion) => names.layouts.map((layout) => [designer, layout, criterion])),
  );
  return csv([RATING_HEADINGS, ...rows]);
}

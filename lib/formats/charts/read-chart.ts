import { invalidAt } from "@/lib/common/errors";
import type { Period } from "@/lib/record/plant";
import type { DecimalMark } from "../parse-number";
import { isNumber } from "../sheets/read-numbers";
import { cellAt } from "../sheets/worksheet";
import { capWarnings, type Source } from "../source";
import { columnsWith, rowsWith } from "../tables/tables";
import { type ChartTable, readAmounts, titleOf } from "./chart-form";
import { chartTables } from "./chart-tables";
import type { KnownDepartment } from "./department-labels";
import { type ChartRead, distinctPairs, findChart, type FoundChart, readPairs } from "./read-pairs";
import { type Matching, readRoutings, type RoutingsRead } from "./read-routings";

const KINDS = {
  flows: chartTables({
    what: "flows",
    words:
      /flow|trips|volume|loads|quantity|from\W?to|rout(e|ing)|fluss|transport|menge|flux|flujo|fluxo|流量|物流/i,
    otherWords: /dist[aâ]n|cost|entfernung|abstand|kosten|coût|custo|距离|成本/i,
    isValue: isNumber,
    adds: true,
  }),
  unitCosts: chartTables({
    what: "unit costs",
    words: /cost|rate|kosten|coût|custo|成本/i,
    otherWords: /^(?!.*cost).*(dist[aâ]n|flow|trips|entfernung)|total cost/i,
    isValue: isNumber,
  }),
};

interface Options extends Matching {
  /** With none, the file's labels become the codes. */
  departments: KnownDepartment[];
  decimal?: DecimalMark;
  /** Decides which sheet or column is read where a file has both. Flows, unless given. */
  kind?: keyof typeof KINDS;
}

/** Flows or unit costs, as a from-to chart or a list; flows also as routings. A 0 is a pair; a blank or a dash is none. */
export function readChart(
  source: Source,
  options: Options,
): ChartRead<number> & { routed?: RoutingsRead["routed"]; period?: Period } {
  const found = findChart(source, options.departments, KINDS[options.kind ?? "flows"]);
  const isRoutings = found.table.columns.some((role) => role === "route" || role === "place");
  if (!isRoutings && source.flag && options.matches?.length)
    throw invalidAt(
      source.name,
      "--match is for the work centres of routings, and these flows are no routings.",
    );
  const read = isRoutings ? readRoutings(found, options) : readValues(found, options);
  return { ...read, period: periodOf(found.table), warnings: capWarnings(read.warnings) };
}

const PERIOD_WORDS: Record<Period, RegExp> = {
  year: /year|annual|\byr\b|\bp\.? ?a\b|jahr|jähr|annuel|\ban\b|\baño|anual|年/i,
  quarter: /quarter|quartal|trimest/i,
  month: /month|\bmo\b|monat|\bmois|mensu[ae]l|\bmes\b|月/i,
  week: /week|\bwk\b|woche|wöchent|semaine|hebdo|semana|周/i,
  "working day": /\bday\b|daily|\btag(es|\b)|täglich|\bjour|\bdía|diari|日/i,
};

/** What the values' heading, or a chart's title, says that they are counted over: "Units a year", "Daily trips". */
function periodOf(table: ChartTable): Period | undefined {
  const [[header], [column = -1]] = [rowsWith(table, "heading"), columnsWith(table, "value")];
  const heading = (
    header && column >= 0 ? String(cellAt(header, column)) : titleOf(table, table.rows)
  ).replaceAll("_", " ");
  return (Object.keys(PERIOD_WORDS) as Period[]).find((period) => PERIOD_WORDS[period].test(heading));
}

function readValues(found: FoundChart, options: Options): ChartRead<number> {
  const { source, table } = found;
  const read = readPairs(found);
  const numbers = readAmounts(table, read.pairs, options.decimal);
  const all = read.pairs.map(({ from, to, value: written }, at) => {
    const { value = 0, load = 1 } = numbers.amounts[at] ?? {};
    return { from, to, value: value / load, written };
  });

  const warnings = [...read.warnings, ...numbers.warnings];
  const isFlows = options.kind !== "unitCosts";
  const answer = source.choices?.answers?.repeats;
  const isSum = isFlows && (answer ? answer === "add" : read.isSum);
  const { pairs, repeats } = distinctPairs(all, isSum ? (a, b) => a + b : undefined);
  if (table.columns.includes("load"))
    warnings.push(`${source.name}: trips were worked out as the units divided by the units a load.`);
  const [repeat] = repeats;
  if (repeat && isSum && !answer)
    warnings.push(
      `${repeat.written.place()}: ${repeat.from} to ${repeat.to} comes more than once. The flows of each pair were added up.`,
    );
  // Of flows, the guess has said so already.
  if (!isFlows)
    warnings.push(
      ...repeats.map(
        ({ from, to, written }) =>
          `${written.place()}: ${from} to ${to} is there twice, with the same value. It counts once.`,
      ),
    );
  return { pairs, departments: read.departments, warnings };
}

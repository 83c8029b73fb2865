import { invalidAt } from "@/lib/common/errors";
import { quote } from "@/lib/common/wording";
import { type Closeness, CLOSENESS } from "@/lib/record/plant";
import type { Cell } from "../sheets/worksheet";
import { capWarnings, type Source } from "../source";
import { inLatinLetters } from "../words";
import { chartTables } from "./chart-tables";
import type { KnownDepartment } from "./department-labels";
import { type ChartRead, distinctPairs, findChart, readPairs } from "./read-pairs";

/** A letter, and perhaps the numbers of the reasons for it: A1, A/2, E (1, 3). */
const WITH_REASONS = /^(\p{L})(?:[ /\\:,(–-]{0,3}\d[\d ,;/&+.]*\)?)?$/u;

function closenessIn(cell: Cell): Closeness | undefined {
  const letter = inLatinLetters(WITH_REASONS.exec(String(cell))?.[1] ?? "").toUpperCase();
  return CLOSENESS.find((closeness) => closeness === letter);
}

const RELATIONSHIPS = chartTables({
  what: "relationships",
  words: /relation|closeness|\brel\b|rating/i,
  otherWords: /^(?!.*relation).*(distance|cost)/i,
  isValue: (cell) => closenessIn(cell) !== undefined,
});

/**
 * A relationship chart: whole, either triangle, with the names on its diagonal, or a list. Each pair comes once, from the department
 * that is earlier in `departments`.
 */
export function readRelationships(
  source: Source,
  options: { departments: KnownDepartment[] },
): ChartRead<Closeness> {
  const { departments, warnings, ...read } = readPairs(findChart(source, options.departments, RELATIONSHIPS));
  const positions = new Map(departments.map((code, at) => [code, at]));
  const order = (a: string, b: string) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0);
  const { pairs } = distinctPairs(
    read.pairs.map(({ from, to, value: written }) => {
      const value = closenessIn(written.cell);
      if (!value)
        throw invalidAt(
          written.place(),
          `${quote(written.cell)} is not a closeness. Write one of ${CLOSENESS.join(", ")}.`,
        );
      return order(from, to) < 0 ? { from, to, value, written } : { from: to, to: from, value, written };
    }),
  );
  pairs.sort((a, b) => order(a.from, b.from) || order(a.to, b.to));
  return { pairs, departments, warnings: capWarnings(warnings) };
}

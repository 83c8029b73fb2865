import { correlation, standardise } from "@/lib/decision/statistics";
import { isConstant } from "@/lib/decision/table";
import type { Column } from "@/lib/record/decision-inputs";
import type { Direction } from "@/lib/record/fields";
import { unpackPlan } from "@/lib/record/floor-plan";
import type { Plant } from "@/lib/record/plant";
import { againstToday } from "../hall/business-case";
import { breachesIn } from "../hall/rules";
import { type Formula, FORMULA_NAMES, FORMULAS, unitOf } from "../measures";
import { type Finding, type Shortlist, suggestShortlist } from "./suggest-shortlist";

/** A measure with a value, or none, for each layout of a pool. */
interface Known {
  name: string;
  direction: Direction;
  values: (number | null)[];
  formula?: Formula | null;
  unit?: string;
}

interface Pool {
  /** Null for a layout that has no floor plan. */
  documents: (string | null)[];
  /** The project's measured criteria. */
  criteria: Known[];
  /** What a run minimised. */
  scores: Known[];
  plant: Plant;
  /** The place of today's layout among them, or -1. */
  today: number;
  size: number;
  ignored: string[];
}

/** Measures a pool on all that can be known of every layout in it, and suggests a shortlist. */
export function weighPool({ documents, criteria, scores, plant, today, size, ignored }: Pool) {
  const plans = documents.map((document) => (document === null ? null : unpackPlan(document)));
  const caseOf = plans[today] ? againstToday(plans[today], plant) : undefined;
  const breaches = plans.map((plan) => breachesIn(plan, plant));
  // What can't be built is never proposed, and neither beats another layout nor leaves a gap in a measure.
  const rivals = [...plans.keys()].filter((at) => breaches[at]!.length === 0);
  const ofRivals = ({ values, ...measure }: Known) =>
    ({ ...measure, values: rivals.map((at) => values[at] ?? null) }) as Column;
  const filled = ({ formula, values, ...measure }: Known): Known => ({
    ...measure,
    unit: unitOf({ ...measure, formula }, plant),
    values: plans.map(
      (plan, at) => values[at] ?? (formula && plan ? FORMULAS[formula].compute(plan, plant, caseOf) : null),
    ),
  });
  const own = criteria.map(filled);
  const computed = FORMULA_NAMES.filter(
    // These two follow from the handling cost and the cost of moving.
    (formula) =>
      formula !== "payback" && formula !== "saving" && !criteria.some((known) => known.formula === formula),
  ).map((formula) =>
    filled({ name: FORMULAS[formula].title, direction: FORMULAS[formula].direction, values: [], formula }),
  );

  const measures = own.filter((measure) => tellsApart(ofRivals(measure)));
  for (const further of [...computed, ...scores].filter((measure) => tellsApart(ofRivals(measure))))
    if (!measures.some((measure) => repeats(ofRivals(measure), ofRivals(further)))) measures.push(further);
  const counted = measures.filter(({ name }) => !ignored.includes(name));
  const shortlist = amongAll(
    suggestShortlist(
      rivals.map((at) => plans[at] ?? null),
      counted.map(ofRivals),
      size - Number(today >= 0 && !rivals.includes(today)),
      rivals.indexOf(today),
    ),
    rivals,
    plans.length,
    today,
  );
  const isListed = (at: number) => shortlist.picked.includes(at) || shortlist.reserves.includes(at);
  return {
    measures: measures.map((measure) => ({ ...measure, counts: counted.includes(measure) })),
    withGaps: own
      .filter(
        ({ name, values }) =>
          rivals.some((at) => values[at] === null) && !measures.some((measure) => measure.name === name),
      )
      .map(({ name }) => name),
    breaches,
    /** Against today's layout, for the others on the list. */
    cases: plans.map((plan, at) => (caseOf && plan && at !== today && isListed(at) ? caseOf(plan) : null)),
    ...shortlist,
  };
}

/** A shortlist of the rivals alone, by their places in the whole pool. Today's layout stays even if it is no rival. */
function amongAll(
  { picked, reserves, findings }: Shortlist,
  rivals: number[],
  layouts: number,
  today: number,
): Shortlist {
  const placeOf = (rival: number) => rivals[rival]!;
  return {
    picked: [...new Set([...(today >= 0 ? [today] : []), ...picked.map(placeOf)])],
    reserves: reserves.map(placeOf),
    findings: Array.from({ length: layouts }, (_, at): Finding => {
      const finding = findings[rivals.indexOf(at)] ?? { kind: at === today ? "today" : "unbuildable" };
      if (finding.kind === "copy") return { ...finding, of: placeOf(finding.of) };
      return "by" in finding ? { ...finding, by: placeOf(finding.by) } : finding;
    }),
  };
}

function tellsApart(measure: Known): boolean {
  return measure.values.length > 1 && !measure.values.includes(null) && !isConstant(measure as Column);
}

/** A run's objective may be the handling cost in other units, and would then count twice. */
function repeats(first: Column, second: Column): boolean {
  if (first.name === second.name) return true;
  const together = correlation(standardise(first.values).zScores, standardise(second.values).zScores);
  return first.values.length > 3 && first.direction === second.direction && together > 1 - 1e-9;
}

import { sameValue, sum } from "@/lib/common/numbers";
import { listOf } from "@/lib/common/wording";
import { valueRange } from "@/lib/decision/table";
import type { Column } from "@/lib/record/decision-inputs";
import type { FloorPlan } from "@/lib/record/floor-plan";
import { likeness, type Likeness, NEAR_COPY, planSampler } from "./likeness";

/** Why a layout is on the shortlist or not. Layouts and measures go by their positions. */
export type Finding =
  | { kind: "today" }
  | { kind: "unbuildable" }
  | { kind: "balanced"; bestOn: number[] }
  | { kind: "best"; bestOn: number[] }
  | { kind: "different" }
  /** Dominated, but unlike all that were picked, and there is room for it. */
  | { kind: "reserve"; by: number }
  | { kind: "dominated"; by: number }
  | ({ kind: "copy"; of: number } & Likeness)
  | { kind: "no-room" };

export interface Shortlist {
  /** None is dominated, and no two are alike. Today's layout comes first whatever its measures, and then the best on balance. */
  picked: number[];
  /** They fill the places that are left. */
  reserves: number[];
  findings: Finding[];
}

/** Picks up to `size` good layouts that differ. A layout with no floor plan is told apart by its measures. */
export function suggestShortlist(
  plans: (FloorPlan | null)[],
  measures: Column[],
  size: number,
  today = -1,
): Shortlist {
  const short = shortfalls(plans.length, measures);
  const order = [...plans.keys()].sort((a, b) => sum(short[a]!) - sum(short[b]!));
  const beatenBy = short.map((own) => order.find((other) => dominates(short[other]!, own)));
  const unbeaten = order.filter((layout) => beatenBy[layout] === undefined);
  const bestOn = (layout: number) => [...measures.keys()].filter((at) => short[layout]![at] === 0);

  const sample = planSampler();
  const samples = plans.map((plan) => plan && sample(plan));
  const findings = new Map<number, Finding>();
  const chosen: number[] = [];
  /** For each layout, how little it differs from any that is chosen, from 0 to 1. */
  const gaps = plans.map(() => 1);

  function choose(layout: number | undefined, finding: (layout: number) => Finding): void {
    if (layout === undefined || chosen.length >= size) return;
    chosen.push(layout);
    findings.set(layout, finding(layout));
    for (const other of order.filter((other) => !findings.has(other))) {
      const [own, theirs] = [samples[layout], samples[other]];
      const alike = own && theirs && likeness(own, theirs);
      // Moving little is an aim, so a layout may well be nearly today's.
      if (
        alike &&
        alike.share >= (layout === today ? 1 : NEAR_COPY) &&
        (layout !== today || alike.by === "nothing")
      )
        findings.set(other, { kind: "copy", of: layout, ...alike });
      gaps[other] = Math.min(gaps[other]!, alike ? 1 - alike.share : meanGap(short[layout]!, short[other]!));
    }
  }
  const open = (layouts: number[]) => layouts.filter((layout) => !findings.has(layout));

  if (today >= 0) choose(today, () => ({ kind: "today" }));
  choose(open(unbeaten)[0], (layout) => ({ kind: "balanced", bestOn: bestOn(layout) }));
  for (const at of measures.keys()) {
    if (chosen.some((layout) => short[layout]![at] === 0)) continue;
    const best = open(unbeaten).find((layout) => short[layout]![at] === 0);
    choose(best, (layout) => ({ kind: "best", bestOn: bestOn(layout) }));
  }
  while (chosen.length < size && open(unbeaten).length > 0)
    choose(open(unbeaten).sort((a, b) => gaps[b]! - gaps[a]!)[0], () => ({ kind: "different" }));
  const picked = [...chosen];
  while (chosen.length < size && open(order).length > 0)
    choose(open(order)[0], (layout) => ({ kind: "reserve", by: beatenBy[layout]! }));

  return {
    picked,
    reserves: chosen.slice(picked.length),
    findings: beatenBy.map(
      (by, layout) =>
        findings.get(layout) ?? (by === undefined ? { kind: "no-room" } : { kind: "dominated", by }),
    ),
  };
}

function meanGap(first: number[], second: number[]): number {
  return sum(first.map((own, at) => Math.abs(own - second[at]!))) / Math.max(1, first.length);
}

/** For each layout and measure, how far it falls short: 0 for the best of the pool, 1 for the worst. */
function shortfalls(layouts: number, measures: Column[]): number[][] {
  const ranges = measures.map(valueRange);
  return Array.from({ length: layouts }, (_, layout) =>
    measures.map(({ values }, at) => {
      const { best, worst } = ranges[at]!;
      return sameValue(values[layout]!, best) ? 0 : (values[layout]! - best) / (worst - best);
    }),
  );
}

const TIE = 1e-9;

/** Whether the first is as good on every measure, and better on one. */
function dominates(first: number[], second: number[]): boolean {
  return (
    first.every((own, at) => own <= second[at]! + TIE) && first.some((own, at) => own < second[at]! - TIE)
  );
}

const COPIES = { nothing: "The same as", mirror: "A mirror image of", rotation: "A rotation of" };
const MOVED = { nothing: "", mirror: " once it is mirrored", rotation: " once it is turned" };

/** A finding as a sentence or two, given the names of the layouts and of the measures. */
export function findingWords(finding: Finding, layouts: string[], measures: string[]): string {
  const best = (bestOn: number[]) => `Best on ${listOf(bestOn.map((at) => measures[at]!))}.`;
  switch (finding.kind) {
    case "today":
      return "Today's layout, which the others have to beat.";
    case "unbuildable":
      return "It can't be built as it is drawn.";
    case "balanced":
      if (measures.length === 0) return "No measure tells the layouts apart, so the first starts the list.";
      if (finding.bestOn.length === measures.length) return best(finding.bestOn);
      return `The best balance of the measures.${finding.bestOn.length > 0 ? ` ${best(finding.bestOn)}` : ""}`;
    case "best":
      return best(finding.bestOn);
    case "different":
      return "It strikes another balance, with a different plan.";
    case "reserve":
      return `${layouts[finding.by]} beats it on the measures, but it is a different idea, which a panel may prefer.`;
    case "dominated":
      return `${layouts[finding.by]} is as good on every measure, and better on at least one.`;
    case "copy":
      return finding.share === 1
        ? `${COPIES[finding.by]} ${layouts[finding.of]}.`
        : `A near copy of ${layouts[finding.of]}: ${Math.floor(100 * finding.share)}% of the floor is the same${MOVED[finding.by]}.`;
    case "no-room":
      return "No layout beats it outright, but the shortlist is full.";
  }
}

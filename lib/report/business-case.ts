import { sum } from "@/lib/common/numbers";
import { count, formatMeasure, formatMoney, formatRounded, listOf, namesOf } from "@/lib/common/wording";
import type { PlanView } from "@/lib/layout/drawing/scene";
import { percent } from "@/lib/decision/wording/values";
import { areaOf, boundsOf } from "@/lib/layout/hall/boxes";
import { flowLines } from "@/lib/layout/hall/flow-lines";
import { centroidOf, KEEPS, placementOf } from "@/lib/layout/hall/placement";
import { atFaultIn, breachesOf } from "@/lib/layout/hall/rules";
import { moveCostOf, rateOf } from "@/lib/layout/plant/lookups";
import type { LayoutCase } from "@/lib/record/business-case";
import { type Distance, PERIODS, type Plant } from "@/lib/record/plant";
import type { AnalysisView } from "./analysis-view";
import type { Placed } from "./findings";
import { type Chapter, figure } from "./report";

interface Recommendation {
  analysis: AnalysisView;
  recommended: Placed;
}

/** Null where no layout was marked as today's, or the recommended one is today's or has no floor plan. */
function factsOf({ analysis: { businessCase, plant, ranking }, recommended }: Recommendation) {
  const [own, todays] = [recommended.layout, businessCase?.today].map((name) =>
    businessCase?.layouts.find(({ layout }) => layout === name),
  );
  const today = ranking.find(({ layout }) => layout === businessCase?.today);
  if (!plant || !own || !todays || own === todays || !today?.drawing || !recommended.drawing) return null;
  const [before, after] = [
    placementOf(today.drawing, plant.hall),
    placementOf(recommended.drawing, plant.hall),
  ];
  const money = (value: number) => formatMoney(value, plant.currency);
  return { plant, own, todayCost: todays.handlingCost, today, before, after, money };
}

/** What a manager sees first: today beside the recommended plan, three figures, and what they assume. */
export function caseInBrief(recommendation: Recommendation) {
  const facts = factsOf(recommendation);
  if (!facts) return null;
  const { plant, own, todayCost, today, before, after, money } = facts;
  const { handlingCost, saving, moved, moveCost } = own;
  const side = (title: string, placed: Placed, placement: typeof before, cost: number | null) => ({
    title,
    note: cost === null ? "" : `Handling costs ${money(cost)} a year`,
    placed,
    shown: {
      flows: flowLines(placement, plant),
      marked: moved,
      atFault: atFaultIn(breachesOf(placement, plant)),
    } satisfies Partial<PlanView>,
  });
  const { recommended } = recommendation;
  const sides = [
    side(/^today/i.test(today.layout) ? today.layout : `Today: ${today.layout}`, today, before, todayCost),
    side(`Recommended: ${recommended.layout}`, recommended, after, handlingCost),
  ];
  const unpriced = plant.departments.filter(
    (one) => moved.includes(one.code) && moveCostOf(one, plant) === null,
  );

  return {
    sides,
    /** So that a band of the same width is the same traffic in both. */
    mostTrips: Math.max(...sides.flatMap(({ shown }) => shown.flows.map(({ trips }) => trips))),
    figures: [
      {
        title: saving !== null && saving < 0 ? "Costs more a year" : "Saving a year",
        value: saving === null ? "Not known" : money(Math.abs(saving)),
        note:
          saving === null || !todayCost
            ? "A handling cost has no value"
            : `${Math.round((100 * Math.abs(saving)) / todayCost)}% of today's handling cost`,
      },
      {
        title: "Cost of moving",
        value: moveCost === null ? "Not known" : money(moveCost),
        note:
          unpriced.length > 0
            ? `No cost is given for ${listOf(namesOf(unpriced), 2)}`
            : `${moved.length} of ${count(before.places.size, "department")} ${moved.length === 1 ? "moves" : "move"}, outlined in the plans`,
      },
      {
        title: "Payback",
        value: paybackWords(own, 1),
        note: own.payback ? `${paybackWords(own, 0.8)} with 20% less volume` : "",
      },
    ],
    assumptions: assumptionsOf(plant),
  };
}

/** The three figures as one finding, for a page that has no room for the two plans. */
export function caseFinding({ analysis: { businessCase, plant }, recommended }: Recommendation) {
  const own = businessCase?.layouts.find(({ layout }) => layout === recommended.layout);
  if (!plant || !own || own.layout === businessCase?.today || own.saving === null) return [];
  const { saving, moveCost, payback } = own;
  const money = (value: number) => formatMoney(value, plant.currency);
  const sentences = [
    saving < 0
      ? `Handling costs ${money(-saving)} a year more.`
      : `${own.layout} saves ${money(saving)} a year.`,
    moveCost !== null &&
      `Moving costs ${money(moveCost)}${payback ? `, which is paid back in ${paybackWords(own)}` : ""}.`,
  ];
  return [{ question: "Against today", answer: sentences.filter(Boolean).join(" ") }];
}

export function paybackWords(
  { saving, moveCost, payback }: Omit<LayoutCase, "handlingCost" | "moved">,
  volume = 1,
): string {
  if (saving === null || moveCost === null) return "Not known";
  if (payback === null) return "Never";
  const years = payback / volume;
  if (years === 0) return "At once";
  return years < 0.95 ? count(Math.max(1, Math.round(12 * years)), "month") : `${years.toFixed(1)} years`;
}

const MEASURED: Record<Distance, string> = {
  aisles: "on the aisles, or straight across where two departments share a wall",
  rectilinear: "at right angles between centres",
  euclidean: "in straight lines between centres",
  "squared-euclidean": "as the square of the straight line between centres",
};

function assumptionsOf(plant: Plant): string {
  const { flows, unitCosts, period, currency, distance, hall } = plant;
  const trips = formatRounded(sum(flows.map(({ value }) => value)));
  const rate = `${formatMoney(rateOf(plant), currency)} a ${hall.unit === "m" ? "metre" : "foot"}`;
  const atDocks = flows.some(({ from, to }) => hall.docks.some(({ code }) => code === from || code === to));
  const days = period === "working day" ? `, ${PERIODS[period]} days a year,` : "";
  return `Assumes ${trips} trips a ${period}${days} as now, at ${rate}${unitCosts.length > 0 ? " or a pair's own rate" : ""}, measured ${MEASURED[distance]}. It counts no interest, lost production${atDocks ? "" : ", trips to or from docks"} or other costs.`;
}

/** What has to move, and how the payback stands if volumes change. */
export function caseChapters(recommendation: Recommendation): Chapter[] {
  const facts = factsOf(recommendation);
  if (!facts || facts.own.moved.length === 0) return [];
  const { plant, own, before, after, money } = facts;
  const { unit } = plant.hall;
  const length = (value: number) => formatMeasure(Number(value.toFixed(1)));

  const moves = plant.departments
    .filter(({ code }) => own.moved.includes(code))
    .map((department) => {
      const [from, to] = [before.places.get(department.code)!, after.places.get(department.code)];
      const [start, end, box] = [centroidOf(from), to && centroidOf(to), to && boundsOf(to)];
      return {
        cells: [
          department.name,
          figure(areaOf(to ?? from), formatRounded),
          box
            ? `${length(box.width)} × ${length(box.height)} at (${length(box.x)}, ${length(box.y)})`
            : "Left out",
          figure(end ? Math.hypot(end.x - start.x, end.y - start.y) : null, length),
          figure(moveCostOf(department, plant), money),
        ],
      };
    });
  const atRate = plant.departments.filter(
    ({ code, moveCost }) => own.moved.includes(code) && moveCost === null,
  );
  const stay = plant.departments.filter(({ code }) => before.places.has(code) && !own.moved.includes(code));
  const chapters: Chapter[] = [
    {
      title: "What has to move",
      lead: `${count(moves.length, "department")}${own.moveCost === null ? "" : `, for ${money(own.moveCost)} in all`}.${
        stay.length > 0 ? ` ${listOf(namesOf(stay), 12)} ${stay.length === 1 ? "stays" : "stay"}.` : ""
      }`,
      table: {
        label: "The moves",
        columns: [
          { title: "Department", width: 3 },
          { title: `Area (${unit}²)`, width: 1.5, figures: true, minor: true },
          { title: `New size and place (${unit})`, width: 4, minor: true },
          { title: `Moves by (${unit})`, width: 2, figures: true },
          { title: "Cost to move", width: 2, figures: true },
        ],
        rows: moves,
      },
      notes: [
        `A place is the department's top left corner, measured from the plan's leftmost and topmost walls. A department has moved if it keeps less than ${percent(KEEPS)} of its floor.`,
        ...(atRate.length > 0 && plant.moveRate !== null
          ? [`${listOf(namesOf(atRate))}: priced by area, at ${money(plant.moveRate)} a ${unit}².`]
          : []),
      ],
    },
  ];
  const { saving } = own;
  if (saving === null || own.payback === null) return chapters;
  const volumes = { "20% less": 0.8, "As now": 1, "20% more": 1.2 };
  return chapters.concat({
    title: "If volumes change",
    lead: "The saving grows and shrinks with the trips. The cost of moving doesn't.",
    table: {
      label: "Payback at other volumes",
      columns: [
        { title: "Volumes", width: 2 },
        { title: "Saving a year", width: 2, figures: true },
        { title: "Payback", width: 2, figures: true },
      ],
      rows: Object.entries(volumes).map(([title, volume]) => ({
        cells: [title, figure(saving * volume, money), { text: paybackWords(own, volume) }],
        marked: volume === 1,
      })),
    },
  });
}

export type CaseInBrief = NonNullable<ReturnType<typeof caseInBrief>>;

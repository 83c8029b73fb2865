import { seededRandom } from "@/lib/common/random";
import { runCraft, runFromManyStarts } from "@/lib/layout/craft/run-craft";
import { fillBays } from "@/lib/layout/craft/starting-layouts";
import { drawPlan } from "@/lib/layout/drawing/outlines";
import { FORMULAS } from "@/lib/layout/measures";
import { evenPlan } from "@/lib/layout/plan/grid";
import { areaReport } from "@/lib/layout/plan/warnings";
import { CRAFT_MODES } from "@/lib/record/generators/craft-run";
import { EMPTY_PLANT, type Plant } from "@/lib/record/plant";

const SEEDS = [1, 2, 3, 4, 5];

export default async function craftBench(): Promise<void> {
  console.log(`CRAFT: 40 departments on 100 × 100 cells, ${SEEDS.length} plants`);
  const rows = [false, true].flatMap((equal) =>
    CRAFT_MODES.map((mode) => {
      const runs = SEEDS.map((seed) => {
        const plant = madeUpPlant(40, 100, equal, seed);
        const start = fillBays(plant, { order: [], bayWidth: 17 });
        const { value: steps, ms } = timed(() => runCraft(start, plant, { mode }));
        return { ms, exchanges: steps.length - 1, saved: 1 - steps.at(-1)!.cost / steps[0]!.cost };
      });
      return {
        areas: equal ? "equal" : "unequal",
        mode,
        "median ms": median(runs.map(({ ms }) => ms)),
        "slowest ms": Math.round(Math.max(...runs.map(({ ms }) => ms))),
        exchanges: median(runs.map(({ exchanges }) => exchanges)),
        "% saved": median(runs.map(({ saved }) => 100 * saved)),
      };
    }),
  );
  console.table(rows);

  const many = timed(() =>
    runFromManyStarts(madeUpPlant(40, 100, false, 1), { mode: "two-way", starts: 20, seed: 1 }),
  );
  console.log(`20 random starts, two-way: ${Math.round(many.ms)} ms, ${many.value.length} distinct layouts`);

  const plant = madeUpPlant(200, 200, false, 1);
  const plan = evenPlan(fillBays(plant, { order: [], bayWidth: 15 }));
  const report = (work: () => unknown) => `${median(SEEDS.map(() => timed(work).ms))} ms`;
  const measure = () => [
    areaReport(plan, plant),
    Object.values(FORMULAS).map(({ compute }) => compute(plan, plant)),
  ];
  console.log(
    `200 departments on 200 × 200 cells: all measures and areas ${report(measure)}, outlines ${report(() => drawPlan(plan))}`,
  );
}

/** The departments fill the floor, and one ordered pair in five has a flow. */
function madeUpPlant(count: number, side: number, equalAreas: boolean, seed: number): Plant {
  const random = seededRandom(seed);
  const shares = Array.from({ length: count }, () => (equalAreas ? 1 : 0.4 + 1.2 * random()));
  const total = shares.reduce((sum, share) => sum + share);
  const departments = shares.map((share, at) => ({
    code: `D${at}`,
    name: `Department ${at}`,
    area: Math.floor((side * side * share) / total),
    fixed: false,
  }));
  const flows = departments.flatMap(({ code: from }) =>
    departments
      .filter(({ code }) => code !== from && random() < 0.2)
      .map(({ code: to }) => ({ from, to, value: Math.ceil(100 * random()) })),
  );
  return {
    ...EMPTY_PLANT,
    hall: { ...EMPTY_PLANT.hall, width: side, height: side, wallHeight: 4, wallCost: 30 },
    departments,
    flows,
    relationships: flows.filter(({ from, to }) => from < to).map((pair) => ({ ...pair, value: "A" })),
  };
}

function timed<Value>(work: () => Value): { value: Value; ms: number } {
  const start = performance.now();
  return { value: work(), ms: performance.now() - start };
}

function median(values: number[]): number {
  return Math.round(values.toSorted((a, b) => a - b)[values.length >> 1]!);
}

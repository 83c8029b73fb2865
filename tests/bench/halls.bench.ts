import expected from "@/examples/l-hall/expected.json";
import lHall from "@/examples/l-hall/problem.json";
import { hallFaults } from "../support/hall-faults";
import { type HallRecipe, madeUpHall } from "../support/made-up-halls";
import { report } from "./parts/figures";
import { annealOnTwo, EARLY, generateOnTwo, secondsFor, SEEDS } from "./parts/two-threads";

/** None of these was used in tuning. The two largest get as long as a project gives them, and the others need less. */
const HALLS: [seconds: number, recipe: HallRecipe][] = [
  [3, { shape: "U", count: 15, full: 0.7, seed: 101 }],
  [5, { shape: "T", count: 24, full: 0.95, seed: 102, clutter: 2 }],
  [8, { shape: "ring", count: 30, full: 0.8, seed: 103, depths: [20, 9, 15] }],
  [30, { shape: "U", count: 45, full: 0.95, seed: 104, depths: [10, 18, 15], clutter: 3 }],
  [30, { shape: "ring", count: 60, full: 0.9, seed: 105 }],
  [8, { shape: "T", count: 36, full: 0.85, seed: 106, hasAisles: false, distance: "rectilinear" }],
];

const whole = (value: number) => Math.round(value).toLocaleString("en");
const against = (value: number, other: number) =>
  `${whole(value)} (${(100 * (value / other - 1)).toFixed(1)}%)`;

export default async function hallsBench(): Promise<void> {
  console.log(
    "Real areas in halls: two threads, each for the processor time shown. A made-up hall's target is what\n" +
      "plain annealing reaches with the same. Every layout is checked apart from the solver.",
  );
  const moveCosts = [6, 9, 5, 30, 2, 18, 26, 4, 20, 0, 6, 11, 7, 2.5].map((thousands) => 1000 * thousands);
  const fromToday = { ...lHall, today: expected.today, moveCosts, years: 3 };
  for (const seed of SEEDS) {
    await compare("L-shaped hall", lHall, expected.referenceCost, seed, secondsFor(5));
    await compare(
      "The same from today, 3 years",
      fromToday,
      expected.threeYearsObjective,
      seed,
      secondsFor(5),
    );
    for (const [usual, recipe] of HALLS) {
      const hall = madeUpHall(recipe);
      const seconds = secondsFor(usual);
      const { shape, count, full, hasAisles = true } = recipe;
      const title = `${shape}, ${count} departments, ${100 * full}%${hasAisles ? "" : ", no aisles"}`;
      await compare(title, hall.problem, await annealOnTwo(hall, seed, seconds), seed, seconds);
    }
  }
}

async function compare(title: string, problem, reference: number, seed: number, seconds: number) {
  const { layouts, early } = await generateOnTwo(problem, seed, seconds);
  const cost = layouts[0].objective;
  const faults = layouts.flatMap((layout) => hallFaults(problem, layout));
  report(
    `${title}, ${seconds} s, seed ${seed}`,
    [against(cost, reference), ...faults].join("; "),
    `at most ${whole(reference)}`,
    cost <= reference && faults.length === 0,
  );
  if (seconds > EARLY) report(`  after ${EARLY} s`, against(early, cost), "within 5%", early <= 1.05 * cost);
}

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { boxesOf } from "../support/hall-faults";
import { faultsOf } from "../unit/layout/areas-faults";
import { report } from "./parts/figures";
import { generateOnTwo, secondsFor, SEEDS } from "./parts/two-threads";

/** Any other problem gets a minute. */
const SECONDS = { vC10Ra: 5, MB12: 1, Ba12: 5, "AB20-ar05": 5, Du62: 20 };
/** In percent. Every other problem must reach the record. */
const ALLOWED_GAPS = { Du62: 0.2 };

const twoPlaces = (value: number) =>
  value.toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export default async function areasBench(): Promise<void> {
  const folder = join(process.env.OUTSIDE_DATA ?? "", "unequal-area");
  if (!process.env.OUTSIDE_DATA || !existsSync(folder)) {
    console.log(
      "Skipped: the problems are not ours to ship. Set OUTSIDE_DATA to a folder with unequal-area/.",
    );
    return;
  }
  console.log(
    "Unequal areas against the lowest cost on record: two threads, each for the processor time shown.\n" +
      "Every layout is checked apart from the solver.",
  );
  for (const line of readFileSync(join(folder, "best-known.csv"), "utf8").trim().split(/\r?\n/).slice(1)) {
    const [name, record] = line.split(",");
    const file = JSON.parse(readFileSync(join(folder, `${name}.json`), "utf8"));
    for (const seed of SEEDS) await compare(name, file, Number(record), seed);
  }
}

async function compare(name: string, file, record: number, seed: number): Promise<void> {
  const seconds = secondsFor(SECONDS[name] ?? 60);
  const { layouts } = await generateOnTwo(file, seed, seconds);
  const faults = layouts.flatMap((layout) => {
    const boxes = boxesOf(layout);
    const rectangles = file.departments.map((department) => boxes[department]);
    return faultsOf({ rectangles, cost: layout.objective }, { ...file, weights: file.flow });
  });
  // To as many places as the records have.
  const cost = Number(layouts[0].objective.toFixed(2));
  const gap = 100 * (cost / record - 1);
  const allowed = ALLOWED_GAPS[name] ?? 0;
  report(
    `${name}, ${seconds} s, seed ${seed}`,
    [`${twoPlaces(cost)} (${twoPlaces(gap)}%)`, ...faults].join("; "),
    `${allowed ? `within ${allowed}% of` : "at most"} ${twoPlaces(record)}`,
    gap <= allowed && faults.length === 0,
  );
}

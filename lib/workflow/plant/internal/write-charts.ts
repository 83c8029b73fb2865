import { UserError } from "@/lib/common/errors";
import { departmentLabels } from "@/lib/formats/charts/department-labels";
import { placesOf } from "@/lib/layout/plant/lookups";
import { flowsOf, unmatchedCentres } from "@/lib/layout/plant/routings";
import type { Closeness, Pair, Plant } from "@/lib/record/plant";
import type { KeptFile } from "@/lib/record/trail/events";
import { plantOf, storedPlant } from "../../contents";
import type { Change } from "../../core/change";
import { computeMeasures } from "../../measures";
import { storePlant } from "./write-plant";

export type PlantChart =
  | { chart: "flows" | "unitCosts"; pairs: Pair<number>[] }
  | { chart: "relationships"; pairs: Pair<Closeness>[] };

/** Replaces a whole chart. The trail gets the cells that changed. */
export async function writeChart(
  change: Change,
  { chart, pairs }: PlantChart,
  file: KeptFile | null,
): Promise<void> {
  const plant = await plantOf(change.tx, change.project.id);
  const codes = endsOfFlows(plant);
  const keyOf = ({ from, to }: Pair<unknown>) =>
    JSON.stringify(chart === "relationships" ? [from, to].sort() : [from, to]);

  const after = new Map<string, Pair<number | Closeness>>();
  for (const pair of pairs.filter(({ from, to }) => from !== to)) {
    const unknown = [pair.from, pair.to].find((code) => !codes.has(code));
    if (unknown !== undefined)
      throw new UserError("conflict", `The plant has no department ${unknown} any more.`);
    after.set(keyOf(pair), pair);
  }
  const before = new Map<string, Pair<number | Closeness>>(plant[chart].map((pair) => [keyOf(pair), pair]));
  const changes = [...new Map([...before, ...after])]
    .map(([key, { from, to }]) => ({
      pair: [from, to],
      from: before.get(key)?.value ?? null,
      to: after.get(key)?.value ?? null,
    }))
    .filter(({ from, to }) => from !== to);
  if (changes.length === 0 && !file) return;

  await storePlant(change, { [chart]: [...after.values()] });
  change.record("chart.set", { chart, changes, file });
  await computeMeasures(change);
}

function endsOfFlows({ departments, hall }: Plant): Set<string> {
  return new Set([...departments, ...hall.docks].map(({ code }) => code));
}

/** Matches work centres to the places of their names, forgets places that are gone, and works out the flows. */
export async function followRoutings(change: Change): Promise<void> {
  if (!(await storedPlant(change.tx, change.project.id))?.routings.length) return;
  const plant = await plantOf(change.tx, change.project.id);
  const [codes, labels] = [endsOfFlows(plant), departmentLabels(placesOf(plant))];
  const kept = plant.workCentres.filter(({ code }) => code === null || codes.has(code));
  const found = unmatchedCentres({ ...plant, workCentres: kept }).flatMap((name) => {
    const code = labels.codeOf(name);
    return code === undefined ? [] : { name, code };
  });
  const workCentres = [...kept, ...found];
  if (found.length > 0 || kept.length < plant.workCentres.length) await storePlant(change, { workCentres });
  await writeChart(change, { chart: "flows", pairs: flowsOf({ ...plant, workCentres }) }, null);
}

/** Empties the charts' cells of departments and docks that are gone. */
export async function dropStrayPairs(change: Change): Promise<void> {
  await followRoutings(change);
  const plant = await plantOf(change.tx, change.project.id);
  const codes = endsOfFlows(plant);
  for (const chart of ["flows", "unitCosts", "relationships"] as const) {
    const pairs = plant[chart].filter(({ from, to }) => codes.has(from) && codes.has(to));
    if (pairs.length < plant[chart].length) await writeChart(change, { chart, pairs } as PlantChart, null);
  }
}

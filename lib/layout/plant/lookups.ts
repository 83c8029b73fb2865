import { count, formatMeasure, listOf } from "@/lib/common/wording";
import type { Pair, Plant, PlantDepartment } from "@/lib/record/plant";

type Rates = Pick<Plant, "rate" | "unitCosts">;

/** The rate of a pair that has none of its own: the plant's, else the commonest in the chart, else 1. */
export function rateOf({ rate, unitCosts }: Rates): number {
  if (rate !== null) return rate;
  const counts = new Map<number, number>();
  for (const { value } of unitCosts) if (value > 0) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 1;
}

export const UNIT_NAMES = { m: "metre", ft: "foot" };

/** What to tell people where flows are costed at a rate that nobody gave. */
export function assumedRate(plant: Rates & Pick<Plant, "flows" | "departments" | "hall">): string | null {
  const [own, nameOf] = [pairLookup(plant.unitCosts), placeNames(plant)];
  const open = plant.flows.filter(({ from, to, value }) => value !== 0 && own(from, to) === undefined);
  if (plant.rate !== null || open.length === 0) return null;
  if (plant.unitCosts.every(({ value }) => value === 0))
    return `The plant has no rate, so a trip costs 1 for each ${UNIT_NAMES[plant.hall.unit]}, and a handling cost is the distance travelled.`;
  const pairs = listOf(
    open.map(({ from, to }) => `${nameOf(from)} to ${nameOf(to)}`),
    4,
  );
  return `The plant has no rate, so the commonest unit cost, ${formatMeasure(rateOf(plant))}, is taken for ${count(open.length, "flow")} without one: ${pairs}.`;
}

/** What one trip of a pair costs for a unit of length. */
export function rateLookup(plant: Rates): (from: string, to: string) => number {
  const [own, usual] = [pairLookup(plant.unitCosts), rateOf(plant)];
  return (from, to) => own(from, to) ?? usual;
}

/** What each flow costs for a unit of distance. Flows of 0 and flows that go nowhere are left out. */
export function costedFlows(plant: Plant): Pair<number>[] {
  const rate = rateLookup(plant);
  return plant.flows
    .filter(({ from, to, value }) => value !== 0 && from !== to)
    .map(({ from, to, value }) => ({ from, to, value: value * rate(from, to) }));
}

/** What moving a department costs: its own figure, else its area at the plant's rate, else null. */
export function moveCostOf(
  { moveCost, area }: PlantDepartment,
  { moveRate }: Pick<Plant, "moveRate">,
): number | null {
  return moveCost ?? (area === null || moveRate === null ? null : area * moveRate);
}

/** Finds a chart's cell by its row and column. */
export function pairLookup<Value>(pairs: Pair<Value>[]): (from: string, to: string) => Value | undefined {
  const rows = new Map<string, Map<string, Value>>();
  for (const { from, to, value } of pairs) {
    rows.set(from, (rows.get(from) ?? new Map<string, Value>()).set(to, value));
  }
  return (from, to) => rows.get(from)?.get(to);
}

/** Gives the name of a department or a dock for its code, or the code if the plant doesn't list it. */
export function placeNames({
  departments,
  hall,
}: Pick<Plant, "departments" | "hall">): (code: string) => string {
  const names = new Map([...hall.docks, ...departments].map(({ code, name }) => [code, name]));
  return (code) => names.get(code) ?? code;
}

/** Where a flow can start or end: the departments, and then the docks. */
export function placesOf({ departments, hall }: Pick<Plant, "departments" | "hall">) {
  return [
    ...departments.map(({ code, name }) => ({ code, name, isDock: false })),
    ...hall.docks.map(({ code, name }) => ({ code, name, isDock: true })),
  ];
}

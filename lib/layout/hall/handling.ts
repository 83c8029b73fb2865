import { roundOff, sum } from "@/lib/common/numbers";
import type { Point } from "@/lib/record/hall";
import type { Plant } from "@/lib/record/plant";
import { distanceBy } from "../plant/distances";
import { rateLookup } from "../plant/lookups";
import { centroidOf, type Placement } from "./placement";
import { aisleWays } from "./travel";

/** What handling depends on. */
type Traffic = Pick<Plant, "hall" | "distance" | "flows" | "unitCosts" | "rate">;

export interface PricedFlow {
  from: string;
  to: string;
  trips: number;
  /** Null, as the cost then is, where the layout lacks either end or has no way between them. */
  distance: number | null;
  cost: number | null;
}

/** Each flow that has trips, with its distance in this layout and its cost. */
export function pricedFlows(placement: Placement, plant: Traffic): PricedFlow[] {
  const [between, rate] = [distancesIn(placement, plant), rateLookup(plant)];
  return plant.flows
    .filter(({ from, to, value }) => value !== 0 && from !== to)
    .map(({ from, to, value: trips }) => {
      const distance = between(from, to);
      return {
        from,
        to,
        trips,
        distance,
        cost: distance === null ? null : trips * rate(from, to) * distance,
      };
    });
}

/** For a period. Null with no flows, or if any has no distance. */
export function totalCost(flows: PricedFlow[]): number | null {
  const costs = flows.flatMap(({ cost }) => cost ?? []);
  return costs.length > 0 && costs.length === flows.length ? roundOff(sum(costs)) : null;
}

/** The centres of departments, and the docks. */
export function centresIn(
  { places }: Placement,
  { docks }: Pick<Plant["hall"], "docks">,
): Map<string, Point> {
  return new Map<string, Point>([
    ...[...places].map(([code, boxes]) => [code, centroidOf(boxes)] as const),
    ...docks.map((dock) => [dock.code, dock] as const),
  ]);
}

function distancesIn(
  placement: Placement,
  { hall, distance }: Traffic,
): (from: string, to: string) => number | null {
  if (distance === "aisles") {
    const wayBetween = aisleWays(placement, hall.docks);
    return (from, to) => wayBetween(from, to)?.length ?? null;
  }
  const [centres, length] = [centresIn(placement, hall), distanceBy(distance, 1)];
  return (from, to) => {
    const [a, b] = [centres.get(from), centres.get(to)];
    return a && b ? length(a, b) : null;
  };
}

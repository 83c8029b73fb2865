import { formatMoney, formatRounded } from "@/lib/common/wording";
import { type PricedFlow, totalCost } from "@/lib/layout/hall/handling";
import { placeNames } from "@/lib/layout/plant/lookups";
import type { Plant } from "@/lib/record/plant";
import { PointChart } from "../charts/axis-charts";

const NAMED = 5;

/** The chart of trips against distance. What lies high and far to the right is what a better layout would mend. */
export function CostlyFlows({ flows, plant }: { flows: PricedFlow[]; plant: Plant }) {
  const total = totalCost(flows);
  if (!total) return null;
  const nameOf = placeNames(plant);
  const { period, currency, hall } = plant;
  const unit = plant.distance === "squared-euclidean" ? `${hall.unit}²` : hall.unit;
  const dearestFirst = flows
    .map(({ from, to, trips, distance, cost }) => ({
      name: `${nameOf(from)} to ${nameOf(to)}`,
      x: distance ?? 0,
      y: trips,
      cost: cost ?? 0,
    }))
    .sort((a, b) => b.cost - a.cost);

  return (
    <section className="card grid gap-x-8 gap-y-4 p-4 md:grid-cols-2">
      <h3 className="font-medium md:col-span-2">Where the handling cost comes from</h3>
      <PointChart
        label="Each flow's trips against its distance. The dearest are listed beside it."
        xTitle={`Distance (${unit})`}
        yTitle={`Trips a ${period}`}
        points={dearestFirst.map((flow, at) => ({ ...flow, mark: at < NAMED ? at + 1 : null }))}
      />
      <ol aria-label="The flows that cost most" className="divide-y self-center text-sm">
        {dearestFirst.slice(0, NAMED).map(({ name, x, y, cost }, at) => (
          <li key={at} className="flex items-center gap-3 py-2">
            <span className="flex size-6 shrink-0 items-center justify-center rounded-full bg-accent text-xs font-semibold text-on-accent">
              {at + 1}
            </span>
            <span className="min-w-0 flex-1">
              <span className="block font-medium">{name}</span>
              <span className="text-muted">
                {formatRounded(y)} trips of {formatRounded(x)} {unit}
              </span>
            </span>
            <span className="text-right tabular-nums">
              <span className="block font-medium">{formatMoney(cost, currency)}</span>
              <span className="text-muted">{Math.round((100 * cost) / total)}%</span>
            </span>
          </li>
        ))}
      </ol>
    </section>
  );
}

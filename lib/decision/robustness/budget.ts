import { MODELS } from "../models";
import type { Study } from "../study";

/** Steps allowed for the draws, and for each kind of leaving out. A step is about a nanosecond on a laptop. */
const FOR_DRAWS = 20e9;
const FOR_LEAVING_OUT = 10e9;
const FEWEST = 2;

/** How many rankings each check may make. It goes by size and never by the clock, so a result can be made again. */
export function budgetOf({ settings, setUp, table, panel, voices }: Study) {
  const [layouts, criteria] = [table.layouts.length, setUp.table.columns.length];
  const ranking = 100 * layouts * criteria + (MODELS[settings.model].effort?.(layouts, criteria) ?? 0);
  const pooling = layouts * panel.criteria.length * (100 + 2 * panel.designers.length);
  const sorting = layouts ** 2;
  // Enough for the dearest source of weights, be it CRITIC or a panel's comparisons.
  const weighing = criteria ** 2 * (15 * layouts + 100 * voices.length);
  const within = (allowed: number, each: number) => Math.max(FEWEST, roundDown(allowed / Math.max(each, 1)));
  return {
    draws: within(FOR_DRAWS, ranking + pooling + sorting),
    designers: within(FOR_LEAVING_OUT, ranking + pooling + weighing),
    layouts: within(FOR_LEAVING_OUT, ranking + weighing),
  };
}

/** To two digits, since people read these counts. */
function roundDown(count: number): number {
  let unit = 1;
  while (count / unit >= 100) unit *= 10;
  return Math.floor(count / unit) * unit;
}

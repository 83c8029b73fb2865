import { sum } from "@/lib/common/numbers";
import { count } from "@/lib/common/wording";
import type { Settlement } from "@/lib/record/findings";
import { percent } from "../sureness/levels";

const MOST_ROWS = 5;

/** In the ranking's order. Of many layouts: the first two, the likeliest of the rest, and the others as one. */
export function Chances({ layouts }: Pick<Settlement, "layouts">) {
  const byChance = layouts.slice(2).toSorted((a, b) => b.chance - a.chance);
  const rest = layouts.length > MOST_ROWS ? byChance.slice(MOST_ROWS - 3) : [];
  const shown = layouts.filter((layout) => !rest.includes(layout));
  const rows =
    rest.length > 0
      ? [{ layout: count(rest.length, "other"), chance: sum(rest.map(({ chance }) => chance)) }]
      : [];
  return (
    <figure className="space-y-2 text-sm">
      <figcaption className="text-muted">Chance of being the best</figcaption>
      <dl className="grid grid-cols-[fit-content(45%)_1fr] items-center gap-x-4 gap-y-1.5">
        {[...shown, ...rows].map(({ layout, chance }, place) => (
          <div key={layout} className="contents">
            <dt className={place < shown.length ? "min-w-0 font-medium" : "min-w-0 text-muted"}>{layout}</dt>
            <dd className="flex items-center gap-3 tabular-nums">
              <span className="w-10 text-right">{percent(chance)}</span>
              <span className="flex-1 rounded-sm bg-sunken">
                <span
                  className={`block h-4 rounded-sm transition-[width] duration-500 ${place === 0 ? "bg-accent" : "bg-accent/40"}`}
                  style={{ width: `${100 * chance}%` }}
                />
              </span>
            </dd>
          </div>
        ))}
      </dl>
    </figure>
  );
}

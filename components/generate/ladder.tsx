import { Check } from "lucide-react";
import { movesInWords } from "@/lib/layout/generators/titles";
import type { RunView } from "@/lib/workflow/generation";
import { LadderChart } from "../charts/axis-charts";

interface Props {
  layouts: RunView["layouts"];
  currency: string;
  chosen: number;
  onChoose: (rung: number) => void;
}

/** The rung that is furthest above the straight line from the foot to the top: past it, each further move buys less. */
export function kneeOf(layouts: RunView["layouts"]): number {
  const rungs = layouts.map(
    ({ againstToday }) => [againstToday?.moveCost ?? 0, againstToday?.saving ?? 0] as const,
  );
  const [cost = 0, saving = 0] = rungs.at(-1) ?? [];
  const leads = rungs.map(([x, y]) => y * cost - x * saving);
  return leads.lastIndexOf(Math.max(...leads));
}

/** Saving against the cost of moving, from changing nothing to moving all that helps. */
export function Ladder({ layouts, currency, chosen, onChoose }: Props) {
  const unit = currency && ` (${currency})`;
  const rungs = layouts.map(({ againstToday, moved, keptAs }) => ({
    x: againstToday?.moveCost ?? 0,
    y: againstToday?.saving ?? 0,
    name: movesInWords(moved?.length),
    short: moved?.length ? `Move ${moved.length}` : "Nothing",
    words: againstToday?.words,
    keptAs,
  }));
  return (
    <div className="card grid grid-cols-1 items-start gap-6 p-2 sm:p-4 lg:grid-cols-2">
      <LadderChart
        label="Saving a year against the cost of moving. The table has the same figures."
        xTitle={`Cost of moving${unit}`}
        yTitle={`Saving a year${unit}`}
        {...{ rungs, chosen, onChoose }}
      />
      <table className="w-full text-right text-sm tabular-nums [&_td]:p-1.5 [&_th]:p-1.5">
        <caption className="sr-only">The steps, from moving least to saving most</caption>
        <thead className="text-xs text-muted">
          <tr>
            {["Step", "Cost of moving", "Saving a year", "Payback"].map((title) => (
              <th key={title} scope="col" className="font-medium first:text-left">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rungs.map(({ name, short, words, keptAs }, at) => (
            <tr
              key={at}
              className="relative border-t whitespace-nowrap hover:bg-sunken has-aria-[current]:bg-accent-soft"
            >
              <th scope="row" className="text-left font-medium">
                <button
                  type="button"
                  aria-current={at === chosen || undefined}
                  onClick={() => onChoose(at)}
                  className="flex min-h-6 items-center gap-1.5 after:absolute after:inset-0"
                >
                  <span className="text-muted">{at + 1}</span> <span className="sm:hidden">{short}</span>
                  <span className="max-sm:hidden">{name}</span>
                  {keptAs && <Check aria-label="kept" className="text-good" />}
                </button>
              </th>
              <td>{words?.moveCost}</td>
              <td>{words?.saving}</td>
              <td>{words?.payback}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

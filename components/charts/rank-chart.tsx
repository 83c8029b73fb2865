"use client";

import { clsx } from "clsx";
import { useState } from "react";

/** Past this, the lines are only a tangle. */
const MOST_LAYOUTS = 20;
const ROW = 30;

export interface RankColumn {
  title: string;
  ranking: { layout: string; rank: number }[];
}

/** A line for each layout through its rank in each column. Level lines agree; crossing ones don't. */
export function RankChart({ columns }: { columns: RankColumn[] }) {
  const layouts = (columns[0]?.ranking ?? []).slice(0, MOST_LAYOUTS).map(({ layout }) => layout);
  const [chosen, setChosen] = useState(layouts[0]);
  const ranks = columns.map(({ ranking }) => new Map(ranking.map(({ layout, rank }) => [layout, rank])));
  const x = (column: number) => (100 * (column + 0.5)) / columns.length;
  const y = (rank: number) => (Math.min(rank, layouts.length) - 0.5) * ROW;
  const pointsOf = (layout: string) =>
    ranks.flatMap((byLayout, column) =>
      byLayout.has(layout) ? { column, rank: byLayout.get(layout) ?? 0 } : [],
    );

  return (
    <div className="card overflow-x-auto p-4">
      <div
        className="grid grid-cols-[auto_1fr] gap-x-2 text-xs"
        style={{ minWidth: `${7 + 4.5 * columns.length}rem` }}
      >
        <span />
        <div className="flex items-end pb-2 text-center font-medium text-muted">
          {columns.map(({ title }) => (
            <span key={title} className="min-w-0 flex-1">
              {title}
            </span>
          ))}
        </div>
        <div role="group" aria-label="Layout to follow" className="sticky left-0 z-1 bg-surface">
          {layouts.map((layout) => (
            <button
              key={layout}
              type="button"
              aria-pressed={layout === chosen}
              onClick={() => setChosen(layout)}
              style={{ height: ROW }}
              className="block w-full max-w-28 truncate rounded px-2 text-left text-sm -outline-offset-2 hover:bg-sunken aria-pressed:bg-accent-soft aria-pressed:font-semibold sm:max-w-52"
            >
              {layout}
            </button>
          ))}
        </div>
        <div
          role="img"
          aria-label={`${chosen}: ${pointsOf(chosen ?? "")
            .map(({ column, rank }) => `rank ${rank} by ${columns[column]?.title}`)
            .join(", ")}`}
          className="relative"
        >
          <svg
            viewBox={`0 0 100 ${layouts.length * ROW}`}
            preserveAspectRatio="none"
            className="absolute size-full"
          >
            {layouts
              .toSorted((a, b) => Number(a === chosen) - Number(b === chosen))
              .map((layout) => (
                <polyline
                  key={layout}
                  points={[
                    `0,${(layouts.indexOf(layout) + 0.5) * ROW}`,
                    ...pointsOf(layout).map(({ column, rank }) => `${x(column)},${y(rank)}`),
                  ].join(" ")}
                  vectorEffect="non-scaling-stroke"
                  className={clsx(
                    "fill-none",
                    layout === chosen ? "stroke-accent stroke-3" : "stroke-edge/50 stroke-[1.5]",
                  )}
                />
              ))}
          </svg>
          {pointsOf(chosen ?? "").map(({ column, rank }) => (
            <span
              key={column}
              className="absolute flex h-6 min-w-6 -translate-1/2 items-center justify-center rounded-full bg-accent px-1 font-semibold text-on-accent"
              style={{ left: `${x(column)}%`, top: y(rank) }}
            >
              {rank}
            </span>
          ))}
        </div>
      </div>
      {(columns[0]?.ranking.length ?? 0) > MOST_LAYOUTS && (
        <p className="sticky left-0 mt-2 text-xs text-muted">
          These are the first {MOST_LAYOUTS} layouts. A line that touches the bottom may go lower still.
        </p>
      )}
    </div>
  );
}

"use client";

import { useMemo } from "react";
import { formatMeasure } from "@/lib/wording";
import type { AnalysisView } from "@/lib/workflow/analyses/internal/analysis-view";
import { columnsFor, SortableTable } from "../tables/sortable-table";
import { Section } from "../ui/section";
import { Swatch, tint } from "../ui/tint";
import { formatScore, type Placed } from "./findings";

export function RankingTable({ analysis }: { analysis: AnalysisView }) {
  const columns = useMemo(() => columnsOf(analysis), [analysis]);
  return (
    <Section title="Ranking" lead="Each bar shows what each criterion adds to the score, in this order.">
      <ul className="flex flex-wrap gap-x-4 gap-y-1.5 text-sm">
        {analysis.weights.map(({ criterion }, index) => (
          <li key={criterion} className="flex min-w-0 items-center gap-1.5">
            <Swatch position={index}>{index + 1}</Swatch> {criterion}
          </li>
        ))}
      </ul>
      <SortableTable
        label="Ranking"
        columns={columns}
        rows={analysis.ranking}
        rowId={({ layout }) => layout}
      />
    </Section>
  );
}

function columnsOf({ weights, ranking, baselineCriterion }: AnalysisView) {
  const column = columnsFor<Placed>();
  const highest = Math.max(...ranking.map(({ score }) => score));
  const byBaseline = column.accessor(({ baseline }) => baseline?.rank, {
    id: "baseline",
    header: `By ${baselineCriterion} alone`,
    meta: { className: "text-right max-sm:pl-1" },
    cell: ({ row: { original } }) =>
      original.baseline && (
        <>
          <span className="text-xs text-muted max-sm:hidden">{formatMeasure(original.baseline.score)}</span>
          <span className="inline-block w-9 font-medium">{original.baseline.rank}</span>
        </>
      ),
  });
  return column.columns([
    column.accessor("rank", {
      header: "Rank",
      enableSorting: false,
      meta: { className: "w-0 font-semibold max-sm:pr-1" },
    }),
    column.accessor("layout", {
      header: "Layout",
      sortFn: "alphanumeric",
      meta: { isRowHeader: true, className: "min-w-20 wrap-anywhere max-sm:px-1" },
    }),
    column.accessor("score", {
      header: "Score",
      sortDescFirst: true,
      meta: { className: "w-2/5 sm:w-3/5 max-sm:px-1" },
      cell: ({ row: { original } }) => (
        <div className="flex gap-x-3 max-sm:flex-col sm:items-center">
          <span title={String(original.score)}>{formatScore(original.score)}</span>
          <Shares weights={weights} shares={original.shares ?? []} highest={highest} />
        </div>
      ),
    }),
    ...(baselineCriterion ? [byBaseline] : []),
  ]);
}

function Shares({
  weights,
  shares,
  highest,
}: Pick<AnalysisView, "weights"> & { shares: number[]; highest: number }) {
  const parts = weights.map(({ criterion }, index) => {
    const share = shares[index] ?? 0;
    return { share, words: `${criterion}: ${formatScore(share)}` };
  });
  if (highest <= 0) return null;
  return (
    <div
      role="img"
      aria-label={parts.map(({ words }) => words).join(", ")}
      className="flex h-5 w-full sm:h-6"
    >
      {parts.map(({ share, words }, index) => (
        <div
          key={index}
          title={words}
          className="@container flex items-center justify-center text-xs shadow-[inset_-1px_0_var(--color-surface)]"
          style={{ width: `${(100 * share) / highest}%`, background: tint(index) }}
        >
          <span className="hidden @min-[0.875rem]:inline">{index + 1}</span>
        </div>
      ))}
    </div>
  );
}

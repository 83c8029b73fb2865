"use client";

import { useMemo } from "react";
import { ordinal } from "@/lib/common/wording";
import type { TableCell } from "@/lib/formats/exports/table-export";
import type { AnalysisView } from "@/lib/report/analysis-view";
import { formatScore, type Placed } from "@/lib/report/findings";
import { columnsFor, SortableTable } from "../tables/sortable-table";
import { RowName } from "../tables/table-frame";
import { Section } from "../ui/section";
import { Swatch, tint } from "../ui/tint";
import { percent } from "./sureness/levels";

type Props = Pick<AnalysisView, "ranking" | "weights" | "baselineCriterion"> & {
  /** By layout, where there is a cost to compare with. */
  costs?: Map<string, string>;
  scoreScale: string;
};

export function RankingTable(props: Props) {
  const { ranking, weights, scoreScale } = props;
  const columns = useMemo(() => columnsOf(props), [props]);
  const stacked = canStack(ranking);
  return (
    <Section
      title="Ranking"
      lead={
        stacked
          ? `${scoreScale} Each part of a bar is earned on one criterion: the longer, the better.`
          : scoreScale
      }
    >
      {stacked && (
        <ul className="flex flex-wrap gap-x-4 gap-y-1.5 text-sm">
          {weights.map(({ criterion }, index) => (
            <li key={criterion} className="flex min-w-0 items-center gap-1.5">
              <Swatch position={index}>{index + 1}</Swatch> {criterion}
            </li>
          ))}
        </ul>
      )}
      <SortableTable
        label="Ranking"
        columns={columns}
        rows={ranking}
        rowId={({ layout }) => layout}
        exported={(sorted) => exportedRows(sorted, props)}
      />
      {ranking.some(({ dominatedBy }) => dominatedBy) && (
        <p className="text-xs text-muted">
          A layout is outdone, or dominated, when another is better on one criterion and worse on none.
        </p>
      )}
    </Section>
  );
}

/** At full precision, with a column for each thing that the page draws or puts in a remark. */
function exportedRows(ranking: Placed[], { weights, baselineCriterion }: Props): TableCell[][] {
  const columns: [string, (placed: Placed) => TableCell | undefined][] = [
    ["Rank", ({ rank }) => rank],
    ["Layout", ({ layout }) => layout],
    ["Score", ({ score }) => score],
  ];
  if (ranking.some(({ odds }) => odds))
    columns.push(
      ["Chance of being the best", ({ odds }) => odds?.chance],
      ["Expected loss", ({ odds }) => odds?.expectedLoss],
    );
  if (ranking.some(({ shares }) => shares)) {
    weights.forEach(({ criterion }, index) =>
      columns.push([`Share of ${criterion}`, ({ shares }) => shares?.[index]]),
    );
  }
  if (baselineCriterion) {
    columns.push(
      [baselineCriterion, ({ baseline }) => baseline?.score],
      [`Rank by ${baselineCriterion} alone`, ({ baseline }) => baseline?.rank],
    );
  }
  columns.push(["Dominated by", ({ dominatedBy }) => dominatedBy]);
  if (ranking.some(({ marks }) => marks.length > 0)) columns.push(["Marks", ({ marks }) => marks.join("; ")]);
  return [
    columns.map(([title]) => title),
    ...ranking.map((placed) => columns.map(([, cell]) => cell(placed) ?? null)),
  ];
}

/** Not every model's score is a sum, and a negative share can't be stacked. */
function canStack(ranking: Placed[]): boolean {
  return ranking.every(({ shares }) => shares?.every((share) => share >= 0));
}

function columnsOf({ weights, ranking, baselineCriterion, costs }: Props) {
  const stacked = canStack(ranking);
  const lowest = Math.min(0, ...ranking.map(({ score }) => score));
  const column = columnsFor<Placed>();
  const highest = Math.max(...ranking.map(({ score }) => score));
  const hasOdds = ranking.some(({ odds }) => odds);
  const byBaseline = column.accessor(({ baseline }) => baseline?.rank, {
    id: "baseline",
    header: `By ${baselineCriterion} alone`,
    meta: { className: hasOdds ? "text-right max-sm:hidden" : "text-right max-sm:pl-1" },
    cell: ({ row: { original } }) =>
      original.baseline && (
        <span className="whitespace-nowrap">
          <span className="text-xs text-muted max-sm:hidden">{costs?.get(original.layout)} </span>
          <span className="inline-block w-11 font-medium">{ordinal(original.baseline.rank)}</span>
        </span>
      ),
  });
  const byChance = column.accessor(({ odds }) => odds?.chance, {
    id: "chance",
    header: "Chance it is best",
    sortDescFirst: true,
    meta: { className: "text-right font-medium max-sm:pl-1" },
    cell: ({ row: { original } }) => original.odds && percent(original.odds.chance),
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
      cell: ({ row: { original } }) => (
        <>
          <RowName>{original.layout}</RowName>
          {original.marks.map((words) => (
            <span key={words} className="block text-xs font-normal wrap-anywhere text-warn">
              It {words}
            </span>
          ))}
          {original.dominatedBy && (
            <span className="line-clamp-2 text-xs font-normal wrap-anywhere text-muted">
              Outdone by {original.dominatedBy}
            </span>
          )}
        </>
      ),
      meta: { isRowHeader: true, className: "min-w-24 max-sm:px-1" },
    }),
    column.accessor("score", {
      header: "Score",
      sortDescFirst: true,
      meta: { className: "w-1/3 sm:w-1/2 max-sm:px-1" },
      cell: ({ row: { original } }) => (
        <div className="flex gap-x-3 max-sm:flex-col sm:items-center">
          <span title={String(original.score)} className="sm:min-w-12 sm:text-right">
            {formatScore(original.score)}
          </span>
          {stacked ? (
            <Shares weights={weights} shares={original.shares ?? []} highest={highest} />
          ) : (
            <div className="w-full">
              <div
                className="h-4 rounded-sm bg-accent/40"
                style={{ width: `${(100 * (original.score - lowest)) / (highest - lowest || 1)}%` }}
              />
            </div>
          )}
        </div>
      ),
    }),
    ...(hasOdds ? [byChance] : []),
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
    return { criterion, share, words: `${criterion}: ${formatScore(share)}` };
  });
  if (highest <= 0) return null;
  return (
    <div
      role="img"
      aria-label={parts.map(({ words }) => words).join(", ")}
      className="flex h-5 w-full sm:h-6 [tr:nth-child(n+21)_&]:[content-visibility:auto]"
    >
      {parts.map(({ criterion, share, words }, index) => (
        <div
          key={index}
          title={words}
          className="@container flex items-center justify-center text-xs shadow-[inset_-1px_0_var(--color-surface)]"
          style={{ width: `${(100 * share) / highest}%`, background: tint(index) }}
        >
          <span className="hidden @min-[0.875rem]:@max-[4.5rem]:inline">{index + 1}</span>
          <span className="hidden truncate px-1 @min-[4.5rem]:inline">{criterion}</span>
        </div>
      ))}
    </div>
  );
}

"use client";

import { useState } from "react";
import { viewWorkingTableAction } from "@/app/_actions/generation";
import type { WorkingTable } from "@/lib/record/generators/run";
import { plainly } from "@/lib/report/plainly";
import { FigureTable } from "../tables/figure-table";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { useHydrated } from "../ui/use-hydrated";
import { formatFigure } from "./figures";

interface Props {
  projectId: string;
  jobId: string;
  tables: { key: string; title: string }[];
}

/** A run's intermediate tables, each fetched when it is asked for. */
export function WorkingTables({ projectId, jobId, tables }: Props) {
  const { run, pending, failure } = useAction();
  const [table, setTable] = useState<WorkingTable | null>(null);
  const hydrated = useHydrated();
  const toggle = (key: string) =>
    key === table?.key
      ? setTable(null)
      : run(() => viewWorkingTableAction({ projectId, jobId, key }), setTable);
  return (
    <>
      <div className="flex flex-wrap gap-2">
        {tables.map(({ key, title }) => (
          <Button
            key={key}
            size="small"
            tone={key === table?.key ? "primary" : "plain"}
            aria-pressed={key === table?.key}
            aria-busy={pending}
            disabled={!hydrated}
            onClick={() => toggle(key)}
          >
            {title}
          </Button>
        ))}
      </div>
      {failure && <Notice status="bad">{failure.message}</Notice>}
      {table && (
        <div className="space-y-2">
          <p className="max-w-2xl text-sm text-muted">{plainly(table.explanation)}</p>
          <RoundedTable key={table.key} title={table.title} columns={table.columns} rows={table.rows} />
        </div>
      )}
    </>
  );
}

export function RoundedTable({ title, columns, rows }: Pick<WorkingTable, "title" | "columns" | "rows">) {
  const shown = rows.map(({ label, values }) => ({
    label,
    cells: values.map((value) => ({
      value,
      text: typeof value === "number" ? formatFigure(value) : (value ?? ""),
    })),
  }));
  return <FigureTable title={title} columns={columns} rows={shown} />;
}

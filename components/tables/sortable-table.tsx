"use client";

import {
  type ColumnDef,
  createColumnHelper,
  createSortedRowModel,
  metaHelper,
  type RowData,
  rowSortingFeature,
  sortFn_alphanumeric,
  sortFn_text,
  tableFeatures,
  useTable,
} from "@tanstack/react-table";
import { clsx } from "clsx";
import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import type { TableCell } from "@/lib/formats/exports/table-export";
import { TableFrame } from "./table-frame";

interface ColumnMeta {
  className?: string;
  /** Its cells name their rows, for screen readers. */
  isRowHeader?: boolean;
}

const features = tableFeatures({
  rowSortingFeature,
  sortedRowModel: createSortedRowModel(),
  sortFns: { alphanumeric: sortFn_alphanumeric, text: sortFn_text },
  columnMeta: metaHelper<ColumnMeta>(),
});

export const columnsFor = <Row extends RowData>() => createColumnHelper<typeof features, Row>();

interface Props<Row extends RowData> {
  label: string;
  /** Keep it stable between renders: a new cell function remounts its cells. */
  columns: ColumnDef<typeof features, Row>[];
  rows: Row[];
  rowId: (row: Row) => string;
  /** What to export in place of the cells shown. It gets the rows as they are sorted. */
  exported?: (rows: Row[]) => TableCell[][];
}

const ORDER = {
  asc: { aria: "ascending", Icon: ArrowUp },
  desc: { aria: "descending", Icon: ArrowDown },
  none: { aria: undefined, Icon: ChevronsUpDown },
} as const;

export function SortableTable<Row extends RowData>({ label, columns, rows, rowId, exported }: Props<Row>) {
  const table = useTable({ features, columns, data: rows, getRowId: rowId, sortDescFirst: false });
  const sorted = () => table.getRowModel().rows.map(({ original }) => original);
  return (
    <TableFrame label={label} exported={exported && (() => exported(sorted()))}>
      <thead>
        <tr>
          {table.getFlatHeaders().map((header) => {
            const { column } = header;
            const { aria, Icon } = ORDER[column.getIsSorted() || "none"];
            const title = <table.FlexRender header={header} />;
            return (
              <th key={header.id} scope="col" aria-sort={aria} className={column.columnDef.meta?.className}>
                {column.getCanSort() ? (
                  <button
                    type="button"
                    onClick={column.getToggleSortingHandler()}
                    className="inline-flex min-h-6 items-center gap-1 [text-align:inherit] hover:text-ink"
                  >
                    {title}
                    <Icon className={clsx("size-3", !aria && "opacity-50")} />
                  </button>
                ) : (
                  <span className="inline-flex min-h-6 items-center">{title}</span>
                )}
              </th>
            );
          })}
        </tr>
      </thead>
      <tbody>
        {table.getRowModel().rows.map((row) => (
          <tr key={row.id}>
            {row.getAllCells().map((cell) => {
              const { className, isRowHeader } = cell.column.columnDef.meta ?? {};
              const Cell = isRowHeader ? "th" : "td";
              return (
                <Cell key={cell.id} scope={isRowHeader ? "row" : undefined} className={className}>
                  <table.FlexRender cell={cell} />
                </Cell>
              );
            })}
          </tr>
        ))}
      </tbody>
    </TableFrame>
  );
}

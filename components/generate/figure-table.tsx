"use client";

import { useState } from "react";
import type { WorkingTable } from "@/lib/layout/generators/types";
import { TableFrame } from "../tables/table-frame";
import { Button } from "../ui/button";
import { formatFigure } from "./figures";

/** A plant of 200 departments has 19,900 pairs. The export holds them all. */
const CELLS_AT_ONCE = 2000;

export function FigureTable({ title, columns, rows }: Pick<WorkingTable, "title" | "columns" | "rows">) {
  const page = Math.min(100, Math.ceil(CELLS_AT_ONCE / columns.length));
  const [shown, setShown] = useState(page);
  return (
    <>
      <TableFrame
        label={title}
        exported={() => [["", ...columns], ...rows.map(({ label, values }) => [label, ...values])]}
      >
        <thead>
          <tr>
            <td />
            {columns.map((column, at) => (
              <th key={at} scope="col" className="text-right">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, shown).map(({ label, values }, row) => (
            <tr key={row}>
              <th scope="row" className="min-w-28">
                {label}
              </th>
              {values.map((value, at) => (
                <td key={at} className="text-right whitespace-nowrap">
                  {typeof value === "number" ? formatFigure(value) : value}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </TableFrame>
      {rows.length > shown && (
        <Button size="small" onClick={() => setShown(shown + page)}>
          Show more of its {rows.length.toLocaleString("en")} rows
        </Button>
      )}
    </>
  );
}

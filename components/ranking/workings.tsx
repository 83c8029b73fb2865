import type { Working } from "@/lib/decision/types";
import { formatMeasure } from "@/lib/wording";
import { formatTriangle } from "../charts/triangle-chart";
import { RowHeader } from "../tables/row-header";
import { TableFrame } from "../tables/table-frame";
import { Disclosure } from "../ui/disclosure";

export function Workings({ workings }: { workings: Working[] }) {
  return (
    <div>
      {workings.map((working) => (
        <Disclosure key={working.title} summary={working.title}>
          <p className="max-w-2xl text-sm text-muted">{working.explanation}</p>
          <WorkingTable {...working} />
        </Disclosure>
      ))}
    </div>
  );
}

function WorkingTable({ title, columns, rows }: Working) {
  // Scaled values line up at four places; measures keep the digits they came with.
  const isScaled = columns.map((_, index) =>
    rows.every(({ values }) => typeof values[index] === "number" && Math.abs(values[index]) < 10),
  );
  return (
    <TableFrame label={title}>
      <thead>
        <tr>
          <td />
          {columns.map((column, index) => (
            <th key={index} scope="col" className="text-right">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, values }) => (
          <tr key={label}>
            <RowHeader>{label}</RowHeader>
            {values.map((value, index) => (
              <td
                key={index}
                data-value={Array.isArray(value) ? undefined : value}
                className="text-right whitespace-nowrap"
              >
                {Array.isArray(value)
                  ? formatTriangle(value)
                  : isScaled[index]
                    ? value.toFixed(4)
                    : formatMeasure(value)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </TableFrame>
  );
}

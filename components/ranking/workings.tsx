import { MODELS } from "@/lib/decision/models";
import type { Working } from "@/lib/decision/types";
import { formatMeasure } from "@/lib/wording";
import type { AnalysisView } from "@/lib/workflow/analyses/internal/analysis-view";
import { formatTriangle } from "../charts/triangle-chart";
import { TableFrame } from "../tables/table-frame";
import { Disclosure } from "../ui/disclosure";
import { Section } from "../ui/section";
import { Time } from "../ui/time";

export function Workings({ analysis }: { analysis: AnalysisView }) {
  const { title, summary } = MODELS[analysis.model];
  return (
    <Section title="How it was worked out" lead={`${title}. ${summary}`}>
      <div>
        {analysis.workings.map((working) => (
          <Disclosure key={working.title} summary={working.title}>
            <p className="max-w-2xl text-sm text-muted">{working.explanation}</p>
            <WorkingTable {...working} />
          </Disclosure>
        ))}
      </div>
      <p className="text-xs wrap-anywhere text-muted">
        Analysis {analysis.number} was run by {analysis.createdBy}, <Time at={analysis.createdAt} />, with
        version {analysis.methodVersion} of the method. Its hash is <code>{analysis.hash}</code>.
      </p>
    </Section>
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
            <th scope="row" className="min-w-28">
              {label}
            </th>
            {values.map((value, index) => (
              <td key={index} className="text-right whitespace-nowrap">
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

import { readAgreement, readDistance } from "@/lib/decision/consensus/agreement";
import { RowHeader, TableFrame, TableHead } from "../tables/table-frame";
import { type ConsensusView, formatAgreement } from "./disputes";

interface ReadingsProps {
  label: string;
  corner: string;
  columns: string[];
  rows: { name: string; figures: (number | null)[]; reading: string }[];
}

function Readings({ label, corner, columns, rows }: ReadingsProps) {
  return (
    <TableFrame label={label}>
      <TableHead corner={corner} columns={["In plain words", ...columns]} className="sm:min-w-24" />
      <tbody>
        {rows.map(({ name, figures, reading }, row) => (
          <tr key={row}>
            <RowHeader>{name}</RowHeader>
            <td className="min-w-32 text-muted sm:w-1/2">{reading}</td>
            {figures.map((figure, index) => (
              <td key={index}>{formatAgreement(figure)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </TableFrame>
  );
}

export function CriterionAgreement({ criteria }: Pick<ConsensusView, "criteria">) {
  const rows = criteria.map(({ name, kendallW, alpha }) => ({
    name,
    figures: [kendallW, alpha],
    reading: readAgreement(kendallW, alpha),
  }));
  return (
    <Readings
      label="Agreement on each criterion"
      corner="Criterion"
      columns={["On order", "On terms"]}
      rows={rows}
    />
  );
}

export function DesignerDistances({ designers }: Pick<ConsensusView, "designers">) {
  const rows = designers
    .toSorted((a, b) => (b.apart?.distance ?? -1) - (a.apart?.distance ?? -1))
    .map(({ name, apart }) => ({
      name,
      figures: [apart?.distance ?? null],
      reading: apart ? readDistance(apart) : "Nobody else rated the same cells",
    }));
  return (
    <Readings
      label="Each designer against the rest"
      corner="Designer"
      columns={["Distance, in terms"]}
      rows={rows}
    />
  );
}

/** A small chart for each criterion, so that no line has to be told from another by its colour. */
export function AgreementTrend({ criteria, trend }: Pick<ConsensusView, "criteria" | "trend">) {
  return (
    <ul className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
      {criteria.map(({ id, name }) => {
        const points = trend.map(({ round, agreement }) => ({
          round,
          mean: agreement.find(({ criterionId }) => criterionId === id)?.mean ?? null,
        }));
        return (
          <li key={id} className="card min-w-0 space-y-2 p-4">
            <h3 className="text-sm font-medium">{name}</h3>
            <div
              role="img"
              aria-label={`${name}: ${points.map(({ round, mean }) => `${formatAgreement(mean)} in round ${round}`).join(", ")}`}
              className="flex gap-2 text-center text-xs tabular-nums"
            >
              {points.map(({ round, mean }) => (
                <div key={round} className="flex min-w-0 flex-1 flex-col justify-end gap-1">
                  {formatAgreement(mean)}
                  <div className="rounded-t-sm bg-accent/70" style={{ height: `${6 * (mean ?? 0)}rem` }} />
                  <span className="text-muted">Round {round}</span>
                </div>
              ))}
            </div>
          </li>
        );
      })}
    </ul>
  );
}

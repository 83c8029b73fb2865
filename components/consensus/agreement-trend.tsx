import { type Consensus, formatAgreement } from "./disputes";

/** A small chart for each criterion, so that no line has to be told from another by its colour. */
export function AgreementTrend({ criteria, trend }: Pick<Consensus, "criteria" | "trend">) {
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

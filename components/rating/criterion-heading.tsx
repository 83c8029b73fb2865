import type { Round } from "./sync/types";

export function CriterionHeading({ criterion }: { criterion: Round["criteria"][number] }) {
  return (
    <div className="min-w-0">
      <h2 className="font-semibold tracking-tight sm:text-lg">{criterion.name}</h2>
      {criterion.description && (
        <p className="mt-0.5 text-sm whitespace-pre-line text-muted">{criterion.description}</p>
      )}
      {criterion.direction === "cost" && (
        <p className="mt-1 text-sm font-medium text-warn">Say how much of it there is: here, low is good.</p>
      )}
    </div>
  );
}

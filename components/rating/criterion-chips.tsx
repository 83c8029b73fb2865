import { clsx } from "clsx";
import type { Round } from "./sync/types";

interface Props {
  criteria: Round["criteria"];
  current: string;
  /** The line under a criterion's name; null while there is nothing to say. */
  note: (criterionId: string) => string | null;
  onChoose: (criterionId: string) => void;
}

export function CriterionChips({ criteria, current, note, onChoose }: Props) {
  return (
    <div role="group" aria-label="Criteria" className="flex flex-wrap gap-1.5">
      {criteria.map(({ id, name }) => (
        <button
          key={id}
          type="button"
          title={name}
          aria-pressed={id === current}
          onClick={() => onChoose(id)}
          className="min-h-11 max-w-full min-w-21 flex-1 rounded-lg border px-2 py-1 text-left text-xs *:block *:truncate hover:bg-sunken aria-pressed:border-accent aria-pressed:bg-accent-soft sm:flex-auto"
        >
          <span className="text-muted">{name}</span>{" "}
          <span className={clsx(note(id) ? "font-semibold" : "text-muted")}>{note(id) ?? "Not yet"}</span>
        </button>
      ))}
    </div>
  );
}

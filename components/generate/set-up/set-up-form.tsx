import { type ReactNode, useState } from "react";
import { setUpGeneratorAction } from "@/app/_actions/generation";
import type { LegendEntry } from "@/lib/record/fields";
import type { GridChoice, SetUps } from "@/lib/record/generators/set-ups";
import { Choice, TextField } from "../../ui/form";
import { SaveBar } from "../../ui/save-bar";
import { typedNumber } from "../../ui/typed-number";
import { useAction } from "../../ui/use-action";

export interface SetUpProps {
  projectId: string;
  setUps: SetUps;
  departments: LegendEntry[];
  canEdit: boolean;
}

interface Props<Draft> extends Pick<SetUpProps, "projectId" | "canEdit"> {
  /** What is saved, with its numbers as text. */
  stored: Draft;
  /** Throws a UserError at whatever was mistyped. */
  read: (draft: Draft) => Parameters<typeof setUpGeneratorAction>[0]["generator"];
  /** `invalid` is the field that the last save stumbled on. */
  children: (draft: Draft, edit: (changes: Partial<Draft>) => void, invalid?: string) => ReactNode;
}

/** Shows what is saved until something is typed, and then keeps that through any refresh of the page. */
export function SetUpForm<Draft>({ projectId, canEdit, stored, read, children }: Props<Draft>) {
  const [edited, setEdited] = useState<Draft | null>(null);
  const { run, pending, failure } = useAction(edited);
  const draft = edited ?? stored;
  const forget = () => setEdited(null);
  return (
    <>
      <fieldset disabled={!canEdit} className="min-w-0 space-y-4">
        {children(draft, (changes) => setEdited({ ...draft, ...changes }), failure?.field)}
      </fieldset>
      {edited && (
        <SaveBar
          label="Save the set-up"
          pending={pending}
          failure={failure}
          onSave={() => run(() => setUpGeneratorAction({ projectId, generator: read(edited) }), forget)}
          onDiscard={forget}
        />
      )}
    </>
  );
}

interface GridDraft {
  kind: "fit" | "line" | "given";
  rows: string;
  columns: string;
}

export function gridDraft(grid: GridChoice): GridDraft {
  return typeof grid === "string"
    ? { kind: grid, rows: "", columns: "" }
    : { kind: "given", rows: String(grid.rows), columns: String(grid.columns) };
}

export function readGrid({ kind, rows, columns }: GridDraft): GridChoice {
  return kind === "given"
    ? { rows: typedNumber(rows, "Rows"), columns: typedNumber(columns, "Columns") }
    : kind;
}

export function GridFields({ grid, onChange }: { grid: GridDraft; onChange: (grid: GridDraft) => void }) {
  return (
    <div className="card space-y-3 p-4">
      <Choice
        label="Locations, one for each department"
        value={grid.kind}
        onChange={(kind) => onChange({ ...grid, kind })}
        options={[
          { value: "fit", label: "A grid that fits", hint: "As square as the hall allows." },
          { value: "line", label: "A line", hint: "One row, along the longer side." },
          { value: "given", label: "A grid of your own", hint: "Spare locations stay empty." },
        ]}
      />
      {grid.kind === "given" && (
        <div className="grid max-w-xs grid-cols-2 gap-3">
          {(["rows", "columns"] as const).map((side) => (
            <TextField
              key={side}
              label={side === "rows" ? "Rows" : "Columns"}
              inputMode="numeric"
              value={grid[side]}
              onChange={({ target }) => onChange({ ...grid, [side]: target.value })}
            />
          ))}
        </div>
      )}
    </div>
  );
}

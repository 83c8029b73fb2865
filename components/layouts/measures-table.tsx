"use client";

import { Pencil, Trash2 } from "lucide-react";
import Link from "next/link";
import { createContext, use, useMemo, useState } from "react";
import { removeLayoutAction, renameLayoutAction, setMeasuresAction } from "@/app/_actions/layouts";
import { count, formatAmount, formatMeasure, namesOf } from "@/lib/common/wording";
import type { ResultOf } from "@/lib/workflow/core/use-case";
import type { viewLayouts } from "@/lib/workflow/layouts/view-layouts";
import { DIRECTION_WORDS } from "../criteria/directions";
import { columnsFor, SortableTable } from "../tables/sortable-table";
import { ConfirmButton, FormButton } from "../ui/dialog";
import { Submit, TextField } from "../ui/form";
import { SaveBar } from "../ui/save-bar";
import { typedNumber } from "../ui/typed-number";
import { useAction } from "../ui/use-action";

interface Layout {
  id: string;
  name: string;
  hasPlan: boolean;
  measures: (number | null)[];
}

type Criterion = ResultOf<typeof viewLayouts>["criteria"][number];

interface Cell {
  layoutId: string;
  criterionId: string;
  label: string;
}

const keyOf = ({ layoutId, criterionId }: Cell) => `${layoutId}:${criterionId}`;

/** What is typed lies over what is stored, so a live refresh loses none of it. */
type Edits = Map<string, Cell & { text: string }>;

const Editing = createContext<{
  edits: Edits;
  invalid?: string;
  edit: (cell: Cell, text: string) => void;
} | null>(null);

interface Props {
  projectId: string;
  canEdit: boolean;
  criteria: Criterion[];
  layouts: Layout[];
}

export function MeasuresTable({ projectId, canEdit, criteria, layouts }: Props) {
  const [edits, setEdits] = useState<Edits>(new Map());
  const { run, pending, failure } = useAction(edits);
  const edit = (cell: Cell, text: string) =>
    setEdits((edits) => new Map(edits).set(keyOf(cell), { ...cell, text }));

  // By value: each refresh brings equal criteria in a new array, and new columns would take the focus from an input.
  const [shown, setShown] = useState(criteria);
  if (JSON.stringify(shown) !== JSON.stringify(criteria)) setShown(criteria);
  const columns = useMemo(() => columnsOf(projectId, canEdit, shown), [projectId, canEdit, shown]);

  const live = [...edits].filter(
    ([, cell]) =>
      layouts.some(({ id }) => id === cell.layoutId) && criteria.some(({ id }) => id === cell.criterionId),
  );

  function save() {
    const values = live.map(([field, { layoutId, criterionId, label, text }]) => ({
      layoutId,
      criterionId,
      value: text.trim() ? typedNumber(text, label, field) : null,
    }));
    return setMeasuresAction({ projectId, values });
  }

  const forgetSaved = () =>
    setEdits((now) => new Map([...now].filter(([key, cell]) => edits.get(key) !== cell)));

  return (
    <Editing value={canEdit ? { edits, edit, invalid: failure?.field } : null}>
      <SortableTable
        label="Measures"
        columns={columns}
        rows={layouts}
        rowId={({ id }) => id}
        exported={(rows) => [
          ["Layout", ...namesOf(criteria)],
          ...rows.map(({ name, measures }) => [name, ...measures]),
        ]}
      />
      {live.length > 0 && (
        <SaveBar
          label={`Save ${count(live.length, "change")}`}
          pending={pending}
          failure={failure}
          onSave={() => run(save, forgetSaved)}
          onDiscard={() => setEdits(new Map())}
        />
      )}
    </Editing>
  );
}

function columnsOf(projectId: string, canEdit: boolean, criteria: Criterion[]) {
  const column = columnsFor<Layout>();
  const buttons = column.display({
    id: "buttons",
    header: () => <span className="sr-only">Actions</span>,
    cell: ({ row: { original } }) => (
      <LayoutButtons projectId={projectId} layoutId={original.id} name={original.name} />
    ),
    meta: { className: "w-0" },
  });
  return column.columns([
    column.accessor("name", {
      header: "Layout",
      sortFn: "alphanumeric",
      cell: ({ row: { original } }) => (
        <Link
          href={`/projects/${projectId}/layouts/${original.id}`}
          prefetch={false}
          className="inline-block py-1 hover:underline"
        >
          {original.name}
        </Link>
      ),
      meta: { isRowHeader: true, className: "min-w-28" },
    }),
    ...criteria.map(({ id, name, direction, unit, computed }, index) =>
      column.accessor(({ measures }) => measures[index] ?? undefined, {
        id,
        sortUndefined: "last",
        meta: { className: "text-right [&:is(td)]:whitespace-nowrap" },
        header: () => (
          <span>
            <span className="block text-ink">{name}</span> {DIRECTION_WORDS[direction]}
            {computed && "; computed"}
          </span>
        ),
        cell: ({ row: { original }, getValue }) => (
          <MeasureCell
            cell={{ layoutId: original.id, criterionId: id, label: `${name} of ${original.name}` }}
            stored={getValue()}
            computed={computed && original.hasPlan}
            unit={unit}
          />
        ),
      }),
    ),
    ...(canEdit ? [buttons] : []),
  ]);
}

function MeasureCell({
  cell,
  stored,
  computed,
  unit,
}: {
  cell: Cell;
  stored: number | undefined;
  computed: boolean;
  unit: string;
}) {
  const editing = use(Editing);
  if (!editing || computed)
    return stored === undefined ? "–" : computed ? formatAmount(stored, unit) : formatMeasure(stored);
  return (
    <input
      aria-label={cell.label}
      aria-invalid={editing.invalid === keyOf(cell)}
      autoComplete="off"
      className="control min-h-8 w-28 border-edge/60 py-1 text-right"
      value={editing.edits.get(keyOf(cell))?.text ?? stored ?? ""}
      onChange={({ target }) => editing.edit(cell, target.value)}
    />
  );
}

function LayoutButtons({ name, ...target }: { projectId: string; layoutId: string; name: string }) {
  return (
    <div className="flex justify-end gap-1">
      <FormButton
        title={`Rename ${name}`}
        tone="quiet"
        size="icon"
        label={<Pencil />}
        action={({ text }) => renameLayoutAction({ ...target, name: text("name") })}
      >
        <TextField label="Name" name="name" defaultValue={name} />
        <Submit>Save</Submit>
      </FormButton>
      <ConfirmButton
        title={`Remove ${name}`}
        tone="quiet"
        size="icon"
        label={<Trash2 />}
        confirm="Remove"
        action={() => removeLayoutAction(target)}
      >
        <p>It will take no part in further rounds or rankings. Earlier ones stay as they are.</p>
      </ConfirmButton>
    </div>
  );
}

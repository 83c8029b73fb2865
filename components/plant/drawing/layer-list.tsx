import { useState } from "react";
import { Disclosure } from "@/components/ui/disclosure";
import { Checkbox } from "@/components/ui/form";
import { LIMITS } from "@/lib/common/limits";
import { compareNames } from "@/lib/common/names";
import { count } from "@/lib/common/wording";
import {
  type DrawnPart,
  formatSize,
  type Layer,
  type Role,
  ROLES,
  type TakenPart,
} from "@/lib/formats/drawings/drawing";
import type { Hall } from "@/lib/record/hall";

interface Editing {
  scale: number | null;
  unit: Hall["unit"];
  onEdit: (ids: number[], change: Partial<TakenPart>) => void;
}

interface Props extends Editing {
  layers: Layer[];
  hidden: string[];
  /** Those on the shown layers, and in the same order what each is taken for. */
  parts: DrawnPart[];
  taken: TakenPart[];
  onHide: (hidden: string[]) => void;
}

type Row = { part: DrawnPart; taken: TakenPart };

/** Each layer can be hidden. Under it stand its outlines, and the copies of each block, with their roles. */
export function LayerList({ layers, hidden, parts, taken, onHide, ...editing }: Props) {
  const groups = new Map<string, Map<string | null, Row[]>>(layers.map(({ name }) => [name, new Map()]));
  parts.forEach((part, at) => {
    const byBlock = groups.get(part.layer) ?? groups.set(part.layer, new Map()).get(part.layer)!;
    (byBlock.get(part.block) ?? byBlock.set(part.block, []).get(part.block)!).push({
      part,
      taken: taken[at]!,
    });
  });
  const names = layers.map(({ name }) => name);

  return (
    <Disclosure summary={`${count(names.length, "layer")}, and what is taken from each`}>
      <button type="button" className="link text-sm" onClick={() => onHide(hidden.length > 0 ? [] : names)}>
        {hidden.length > 0 ? "Show all" : "Hide all"}
      </button>
      <ul className="card divide-y">
        {[...groups]
          .sort(([a], [b]) => compareNames(a, b))
          .map(([name, byBlock]) => (
            <li key={name} className="space-y-2 px-3 py-2">
              {names.includes(name) ? (
                <Checkbox
                  label={name}
                  checked={!hidden.includes(name)}
                  onChange={({ target }) =>
                    onHide(target.checked ? hidden.filter((other) => other !== name) : [...hidden, name])
                  }
                />
              ) : (
                <p className="text-sm font-medium">{name}</p>
              )}
              {[...byBlock].map(([block, rows]) => (
                <Group key={`${block}`} layer={name} block={block} rows={rows} {...editing} />
              ))}
            </li>
          ))}
      </ul>
    </Disclosure>
  );
}

const MOST_ROWS = 100;

function Group({
  layer,
  block,
  rows,
  ...editing
}: Editing & { layer: string; block: string | null; rows: Row[] }) {
  const [isOpen, setOpen] = useState(false);
  const title = block === null ? count(rows.length, "outline") : `${rows.length} × ${block}`;
  const roles = new Set(rows.map(({ taken }) => taken.role));
  // Outlines without a label can't all be departments.
  const suited = (role: Role) =>
    rows.filter(({ taken }) => !/department|fixed/.test(role) || taken.name !== "" || rows.length === 1);
  return (
    <div className="space-y-2 pl-6.5">
      <div className="grid grid-cols-[minmax(0,1fr)_9.5rem] items-center gap-2">
        <button
          type="button"
          aria-expanded={isOpen}
          className="link min-h-8 text-left text-sm"
          onClick={() => setOpen(!isOpen)}
        >
          {title}
        </button>
        <RoleSelect
          label={`Role of ${title} on ${layer}`}
          role={roles.size === 1 ? rows[0]?.taken.role : undefined}
          onChange={(role) =>
            editing.onEdit(
              suited(role).map(({ part }) => part.id),
              { role },
            )
          }
        />
      </div>
      {isOpen &&
        rows.slice(0, MOST_ROWS).map((row) => <PartFields key={row.part.id} {...row} {...editing} />)}
      {isOpen && rows.length > MOST_ROWS && (
        <p className="text-xs text-muted">For the others, click them in the drawing.</p>
      )}
    </div>
  );
}

export function PartFields({ part, taken, scale, unit, onEdit }: Editing & Row) {
  const size = `${formatSize(part.box.width / (scale ?? 1))} × ${formatSize(part.box.height / (scale ?? 1))} ${unit}`;
  const which = `${part.names[0] ?? part.block ?? "the outline"}, ${size}`;
  return (
    <div className="grid grid-cols-[minmax(0,1fr)_9.5rem] items-center gap-2">
      {/department|fixed|obstacle|dock/.test(taken.role) ? (
        <input
          aria-label={`Name of ${which}`}
          className="control min-h-8 px-2 py-1"
          placeholder="Name"
          maxLength={LIMITS.nameLength}
          value={taken.name}
          onChange={({ target }) => onEdit([part.id], { name: target.value })}
        />
      ) : (
        <span className="text-xs text-muted">{size}</span>
      )}
      <RoleSelect
        label={`Role of ${which}`}
        role={taken.role}
        onChange={(role) => onEdit([part.id], { role })}
      />
    </div>
  );
}

function RoleSelect({
  label,
  role,
  onChange,
}: {
  label: string;
  role?: Role;
  onChange: (role: Role) => void;
}) {
  return (
    <select
      aria-label={label}
      className="control min-h-8 px-2 py-1"
      value={role ?? ""}
      onChange={({ target }) => onChange(target.value as Role)}
    >
      {!role && <option value="">Several roles</option>}
      {Object.entries(ROLES).map(([value, title]) => (
        <option key={value} value={value}>
          {title}
        </option>
      ))}
    </select>
  );
}

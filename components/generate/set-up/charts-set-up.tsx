import { Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { LegendEntry } from "@/lib/record/fields";
import { type AimChart, MOST_AIMS } from "@/lib/record/generators/set-ups";
import type { Pair } from "@/lib/record/plant";
import { PasteGrid, type Typed } from "../../tables/paste-grid";
import { Button } from "../../ui/button";
import { Disclosure } from "../../ui/disclosure";
import { SelectField, TextField } from "../../ui/form";
import { isBlank } from "../../ui/typed-number";

/** The text of each unordered pair, by its two codes. */
type Cells = Map<string, string>;

const keyOf = (from = "", to = "") => JSON.stringify([from, to].sort());

export function cellsOf(chart: string | Pair<string | number>[]): Cells {
  return new Map(
    typeof chart === "string" ? [] : chart.map(({ from, to, value }) => [keyOf(from, to), String(value)]),
  );
}

interface Chart {
  title: string;
  departments: LegendEntry[];
  cells: Cells;
}

export function readCells<Value>(
  { title, departments, cells }: Chart,
  read: (text: string, place: string, field: string) => Value,
): Pair<Value>[] {
  return departments.flatMap((first, row) =>
    departments.flatMap((second, column) => {
      const text = (column > row && cells.get(keyOf(first.code, second.code))) || "";
      if (isBlank(text)) return [];
      const value = read(
        text.trim(),
        `${title}, ${first.name} and ${second.name}`,
        `${title}:${row},${column}`,
      );
      return { from: first.code, to: second.code, value };
    }),
  );
}

/** A chart with one value for each pair of departments, typed or pasted on either side of the diagonal. */
export function OwnChart({
  title,
  departments,
  cells,
  invalid,
  onChange,
}: Chart & { invalid?: string; onChange: (cells: Cells) => void }) {
  const keyAt = (row: number, column: number) => keyOf(departments[row]?.code, departments[column]?.code);

  function type(typed: Typed[]) {
    const next = new Map(cells);
    const filled = new Set<string>();
    for (const { row, column, text } of typed) {
      const key = keyAt(row, column);
      const isEmpty = isBlank(text) || text === "0";
      // A pasted triangle has a mirror of blanks or zeros, which mustn't wipe it.
      if (!departments[row] || !departments[column] || row === column || (isEmpty && filled.has(key)))
        continue;
      if (!isEmpty) filled.add(key);
      next.set(key, text);
    }
    onChange(next);
  }

  return (
    <PasteGrid
      label={`Chart of ${title}`}
      corner="Department"
      rows={departments.map(({ name }) => name)}
      columns={departments.map(({ name }) => ({ title: name, className: "min-w-22 text-center" }))}
      // The first cell takes no value, but stays open as the place to paste a whole chart.
      text={(row, column) => (row !== column ? (cells.get(keyAt(row, column)) ?? "") : row === 0 ? "" : null)}
      cellLabel={(row, column) =>
        row === column
          ? `Paste the whole chart of ${title} here`
          : `${title}, ${departments[row]?.name} and ${departments[column]?.name}`
      }
      invalid={cellAtFault(invalid, title)}

      onType={type}
    />
  );
}

/** The `invalid` of one of several tables, whose fields start with `table`. */
export function cellAtFault(invalid: string | undefined, table: string): string | undefined {
  return invalid?.startsWith(`${table}:`) ? invalid.slice(table.length + 1) : undefined;
}

/** A goal or an objective. */
interface AimDraft {
  name: string;
  source: "flows" | "relationships" | "own";
  cells: Cells;
}

export function aimDraft({ name, chart }: { name: string; chart: AimChart }): AimDraft {
  return { name, source: typeof chart === "string" ? chart : "own", cells: cellsOf(chart) };
}

interface AimListProps<Aim> {
  what: "Goal" | "Objective";
  aims: Aim[];
  /** What a new one starts as. */
  fresh: Omit<Aim, keyof AimDraft>;
  departments: LegendEntry[];
  invalid?: string;
  onChange: (aims: Aim[]) => void;
  /** Fields beside the name. */
  beside?: (aim: Aim, edit: (changes: Partial<Aim>) => void) => ReactNode;
  /** What stands above a chart of its own. */
  above: (aim: Aim, edit: (changes: Partial<Aim>) => void) => ReactNode;
}

export function AimList<Aim extends AimDraft>({
  what,
  aims,
  fresh,
  departments,
  invalid,
  onChange,
  beside,
  above,
}: AimListProps<Aim>) {
  const add = () =>
    onChange([...aims, { ...fresh, ...aimDraft({ name: `${what} ${aims.length + 1}`, chart: [] }) } as Aim]);
  return (
    <>
      {aims.map((aim, at) => {
        const edit = (changes: Partial<Aim> | Partial<AimDraft>) =>
          onChange(aims.with(at, { ...aim, ...changes }));
        return (
          <div key={at} role="group" aria-label={`${what} ${at + 1}`} className="card min-w-0 space-y-3 p-4">
            <div className="flex items-end gap-3">
              <div className="grid min-w-0 flex-1 gap-3 sm:auto-cols-fr sm:grid-flow-col">
                <TextField
                  label={what}
                  value={aim.name}
                  onChange={({ target }) => edit({ name: target.value })}
                />
                <SelectField
                  label="Its chart"
                  value={aim.source}
                  onChange={({ target }) => edit({ source: target.value as AimDraft["source"] })}
                >
                  <option value="flows">Flows × unit costs</option>
                  <option value="relationships">The relationship chart</option>
                  <option value="own">One of its own</option>
                </SelectField>
                {beside?.(aim, edit)}
              </div>
              <Button
                tone="quiet"
                size="icon"
                className="mb-2.5"
                aria-label={`Remove ${aim.name}`}
                onClick={() => onChange(aims.toSpliced(at, 1))}
              >
                <Trash2 />
              </Button>
            </div>
            {aim.source === "own" && (
              <OwnChartDisclosure title={aim.name} startsOpen={aim.cells.size === 0}>
                {above(aim, edit)}
                <OwnChart
                  title={aim.name}
                  departments={departments}
                  cells={aim.cells}
                  invalid={invalid}
                  onChange={(cells) => edit({ cells })}
                />
              </OwnChartDisclosure>
            )}
          </div>
        );
      })}
      {aims.length < MOST_AIMS[what === "Goal" ? "goal" : "objective"] && (
        <Button onClick={add}>
          <Plus /> Add {what === "Goal" ? "a goal" : "an objective"}
        </Button>
      )}
    </>
  );
}

/** An empty chart starts open, and mustn't close at the first key. */
function OwnChartDisclosure({
  title,
  startsOpen,
  children,
}: {
  title: string;
  startsOpen: boolean;
  children: ReactNode;
}) {
  const [open] = useState(startsOpen);
  return (
    <Disclosure summary={`The chart of ${title}`} open={open}>
      {children}
    </Disclosure>
  );
}

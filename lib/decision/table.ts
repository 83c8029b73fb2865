import { UserError } from "@/lib/common/errors";
import { compareNames } from "@/lib/common/names";
import { sameValue } from "@/lib/common/numbers";
import type { Column, DecisionInputs, DecisionTable, InputCriterion } from "@/lib/record/decision-inputs";
import { groupRatings, PanelPool, type PanelRatings } from "./panel";
import { checkScale, crispValue } from "./scales";

/** Checks the inputs and pools the ratings, giving one number for each layout on each criterion. Plain JSON. */
export function buildTable(inputs: DecisionInputs): DecisionTable {
  return poolTable(inputs, checkedPanel(inputs));
}

export function checkedPanel(inputs: DecisionInputs): PanelRatings {
  checkNames(inputs);
  checkScale(inputs.scale);
  return groupRatings(inputs);
}

/** For a caller that pools one panel several ways, and so sorts its ratings only once. */
export function poolTable({ layouts, criteria, scale }: DecisionInputs, panel: PanelRatings): DecisionTable {
  const pool = new PanelPool(panel).weigh(panel.weights);
  const columns = criteria.map((criterion): Column => {
    const { name, direction } = criterion;
    if (criterion.kind === "measured") {
      return { name, direction, values: measuredValues(criterion, layouts).map(({ value }) => value) };
    }
    const position = panel.criteria.indexOf(name);
    const triangles = layouts.map((layout, row) => {
      const triangle = pool.triangle(position, row);
      if (triangle) return triangle;
      const who = panel.weights.includes(0) ? "Nobody with a weight above 0" : "Nobody";
      throw new UserError("invalid", `${who} rated "${layout}" on "${name}". It needs at least one rating.`);
    });
    return { name, direction, values: triangles.map((triangle) => crispValue(triangle, scale)), triangles };
  });
  return { layouts, columns };
}

/** Everything is referred to by name, so there must be layouts and criteria, each with a name of its own. */
export function checkNames({ layouts, criteria }: DecisionInputs): void {
  if (layouts.length === 0) throw new UserError("invalid", "There are no layouts to rank.");
  if (criteria.length === 0) throw new UserError("invalid", "There are no criteria to rank the layouts by.");
  checkDistinct("layouts", layouts);
  checkDistinct(
    "criteria",
    criteria.map(({ name }) => name),
  );
}

function checkDistinct(things: string, names: string[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) {
      throw new UserError("invalid", `Two ${things} are named "${name}". Give each a name of its own.`);
    }
    seen.add(name);
  }
}

/** A measured criterion's values, each beside its layout, once it is sure that every layout has a finite one. */
export function measuredValues(
  { name, values }: Extract<InputCriterion, { kind: "measured" }>,
  layouts: string[],
): { layout: string; value: number }[] {
  if (values.length > layouts.length) {
    throw new UserError("invalid", `"${name}" has more values than there are layouts.`);
  }
  return layouts.map((layout, row) => {
    const value = values[row] ?? null;
    if (value === null) {
      throw new UserError(
        "invalid",
        `"${layout}" has no value for "${name}". Enter one, or leave the layout out.`,
      );
    }
    if (!Number.isFinite(value)) {
      throw new UserError("invalid", `The value of "${layout}" for "${name}" is not a finite number.`);
    }
    return { layout, value };
  });
}

/** The table with only these rows, in this order. */
export function pickRows({ layouts, columns }: DecisionTable, rows: number[]): DecisionTable {
  const pick = <Value>(values: Value[]) => rows.map((row) => values[row]!);
  return {
    layouts: pick(layouts),
    columns: columns.map(({ name, direction, values, triangles, estimate }) => ({
      name,
      direction,
      values: pick(values),
      ...(triangles && { triangles: pick(triangles) }),
      ...(estimate && {
        estimate: { ...estimate, values: pick(estimate.values), errors: pick(estimate.errors) },
      }),
    })),
  };
}

/** Sums and random draws follow the rows. With those in one fixed order, the given order changes no bit. */
export function sortLayouts(table: DecisionTable): DecisionTable {
  const { layouts } = table;
  return pickRows(
    table,
    [...layouts.keys()].sort((a, b) => compareNames(layouts[a]!, layouts[b]!)),
  );
}

/** The worst and the best value that any layout has on a criterion. */
export function valueRange({ values, direction }: Pick<Column, "values" | "direction">): {
  worst: number;
  best: number;
} {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let row = 0; row < values.length; row++) {
    const value = values[row]!;
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
  }
  return direction === "benefit" ? { worst: lowest, best: highest } : { worst: highest, best: lowest };
}

/** Scales a criterion to [0, 1]: 0 for the worst layout and 1 for the best, whether it is a benefit or a cost. */
export function minMax(column: Column): number[] {
  const { worst, best } = valueRange(column);
  // The distance between two finite numbers can overflow; that between their halves can't.
  const shrink = Number.isFinite(best - worst) ? 1 : 0.5;
  const range = best * shrink - worst * shrink;
  const scaled = column.values.slice();
  for (let row = 0; row < scaled.length; row++) {
    const value = scaled[row]!;
    // A layout that shares last place must get exactly 0, or rounding would pass for a strength.
    scaled[row] = sameValue(value, worst) ? 0 : (value * shrink - worst * shrink) / range;
  }
  return scaled;
}

export function isConstant(column: Column): boolean {
  const { values } = column;
  if (!sameValue(values[0]!, values[values.length - 1]!)) return false;
  const { worst, best } = valueRange(column);
  return sameValue(worst, best);
}

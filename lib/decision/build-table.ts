import { Problem } from "@/lib/problem";
import { checkNames } from "./check-names";
import { groupRatings } from "./group-ratings";
import { measuredValues } from "./measured-values";
import { poolCell } from "./pool-cell";
import type { Column, DecisionInputs, DecisionTable } from "./types";

/** Checks the inputs and pools the ratings, giving one number for each layout on each criterion. */
export function buildTable(inputs: DecisionInputs): DecisionTable {
  checkNames(inputs);
  const { layouts, criteria, scale } = inputs;
  const cells = groupRatings(inputs);

  const columns = criteria.map((criterion): Column => {
    const { name, direction } = criterion;
    if (criterion.kind === "measured") {
      return { name, direction, values: measuredValues(criterion, layouts).map(({ value }) => value) };
    }
    const pooled = layouts.map((layout) => {
      const terms = cells.get(name)?.get(layout)?.values() ?? [];
      const { synthetic } = poolCell([...terms], scale);
      if (!synthetic) {
        throw new Problem("invalid", `Nobody rated "${layout}" on "${name}". It needs at least one rating.`);
      }
      return synthetic;
    });
    return {
      name,
      direction,
      values: pooled.map(({ crisp }) => crisp),
      triangles: pooled.map(({ triangle }) => triangle),
    };
  });
  return { layouts, columns };
}

import type { Grid } from "./floor-plan";
import { regionsOf } from "./regions";

/** The departments that are not in one piece, with how many pieces each has. */
export function splitDepartments(grid: Grid): Map<string, number> {
  const pieces = new Map<string, number>();
  for (const { owner } of regionsOf(grid)) {
    if (owner !== null) pieces.set(owner, (pieces.get(owner) ?? 0) + 1);
  }
  return new Map([...pieces].filter(([, count]) => count > 1));
}

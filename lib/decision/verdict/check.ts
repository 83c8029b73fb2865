import type { Verdict } from "../analysis-types";

/** One piece of evidence about the winner. */
export interface Check {
  /** The most that can be claimed in view of it. */
  allows: Verdict["level"];
  reason: string;
  /** Who would win instead. */
  rival?: string;
}

/** Never "0%" or "100%" for what happened, or failed to, at least once. */
export function percent(share: number): string {
  if (share > 0 && share < 0.005) return "under 1%";
  if (share < 1 && share >= 0.995) return "over 99%";
  return `${Math.round(100 * share)}%`;
}

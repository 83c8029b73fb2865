import type { Placing } from "./types";

/** The winner, or all that tie for first place. */
export function firstOf(ranking: Placing[]): string[] {
  return ranking.filter(({ rank }) => rank === 1).map(({ layout }) => layout);
}

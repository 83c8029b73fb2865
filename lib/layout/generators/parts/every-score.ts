import type { Scoring } from "./scoring";
import type { Site } from "./site";

/** Nine departments in nine locations, or eight in ten. Ten in ten are too many. */
const MOST_COUNTED = 2_000_000;

/** The departments that aren't fixed, and the locations left for them. */
export function freeParts({ locations, fixed }: Site): { departments: number[]; locations: number[] } {
  return {
    departments: [...fixed.keys()].filter((at) => fixed[at] === null),
    locations: [...locations.keys()].filter((at) => !fixed.includes(at)),
  };
}

/** The score of every layout of the site, or null if there are more than `most`. */
export function everyScore(site: Site, scoring: Scoring, most = MOST_COUNTED): Float64Array | null {
  const { wanted, between, pairCost } = scoring;
  const free = freeParts(site);
  const layouts = free.departments.reduce((ways, _, at) => ways * (free.locations.length - at), 1);
  if (layouts > most) return null;

  const held = [...site.fixed.keys()].filter((at) => site.fixed[at] !== null);
  const order = [...held, ...free.departments];
  const values = order.map((i) => Float64Array.from(order, (j) => wanted[i]![j]!));
  const apart = between.map((row) => Float64Array.from(row));
  // In `order`. Each free department takes one of the locations from its own position on.
  const places = Int32Array.from([...held.map((at) => site.fixed[at]!), ...free.locations]);
  const scores = new Float64Array(layouts);
  let counted = 0;

  function place(depth: number, score: number): void {
    const row = values[depth]!;
    const first = places[depth]!;
    const end = depth < held.length ? depth + 1 : places.length;
    for (let at = depth; at < end; at++) {
      const location = places[at]!;
      const distances = apart[location]!;
      let added = 0;
      for (let other = 0; other < depth; other++) added += pairCost(row[other]!, distances[places[other]!]!);
      if (depth === order.length - 1) {
        scores[counted++] = score + added;
        continue;
      }
      places[at] = first;
      places[depth] = location;
      place(depth + 1, score + added);
      places[at] = location;
    }
    places[depth] = first;
  }
  place(0, 0);
  return scores;
}

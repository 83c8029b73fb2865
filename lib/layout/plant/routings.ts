import { nameKey } from "@/lib/common/names";
import { listOf, namesOf } from "@/lib/common/wording";
import type { Pair, Plant, Routing, WorkCentre } from "@/lib/record/plant";

export interface Routed {
  routings: Routing[];
  workCentres: WorkCentre[];
}

/** The routings' work centres, each once, in the order that they come up. */
export const centresOf = (routings: Routing[]): string[] => [
  ...new Set(routings.flatMap(({ steps }) => steps)),
];

/** The work centres that are neither matched to a place nor left out. */
export function unmatchedCentres({ routings, workCentres }: Routed): string[] {
  const matched = new Set(workCentres.map(({ name }) => name));
  return centresOf(routings).filter((name) => !matched.has(name));
}

/** The trips between places. There are none while a work centre is unmatched: some flows would give too low a cost. */
export function flowsOf(routed: Routed): Pair<number>[] {
  if (unmatchedCentres(routed).length > 0) return [];
  const codes = new Map(routed.workCentres.map(({ name, code }) => [name, code]));
  const flows = new Map<string, Pair<number>>();
  for (const { units, load, steps, shares } of routed.routings) {
    let last: { code: string; trips: number } | undefined;
    steps.forEach((step, at) => {
      const to = codes.get(step);
      if (to == null) return;
      if (last && last.code !== to) {
        const key = `${last.code}\n${to}`;
        flows.set(key, { from: last.code, to, value: (flows.get(key)?.value ?? 0) + last.trips });
      }
      last = { code: to, trips: (units / load) * (shares?.[at] ?? 1) };
    });
  }
  return [...flows.values()];
}

/** A warning, if the hall has docks and no flow uses any of them. */
export function unusedDocks({ hall: { docks }, flows }: Pick<Plant, "hall" | "flows">): string | null {
  const used = new Set(flows.flatMap(({ from, to, value }) => (value > 0 ? [from, to] : [])));
  if (used.size === 0 || docks.length === 0 || docks.some(({ code }) => used.has(code))) return null;
  return `No flow uses a dock (${listOf(namesOf(docks), 3)}). So the trips in and out cost nothing, and a generated layout may put the stores anywhere.`;
}

/** With a first and a last step added, each with as many trips as the move beside it. */
export function throughDocks({ steps, shares, ...routing }: Routing, from: string, to: string): Routing {
  const moves = shares?.slice(0, steps.length - 1);
  return {
    ...routing,
    steps: [from, ...steps, to],
    ...(moves && { shares: [moves[0]!, ...moves, moves.at(-1)!] }),
  };
}

/** For a chart's narrow cell, as trips that come from loads are seldom whole. */
export const shortTrips = (trips: number): string =>
  String(trips < 1e5 ? Number(trips.toPrecision(5)) : Math.round(trips));

const wordsIn = (name: string) => nameKey(name).match(/\p{L}{3,}/gu) ?? [];

/** "Saw" and "Sawing", or "Assembly" and "Assemble". */
const areAlike = (a: string, b: string) =>
  a.startsWith(b) || b.startsWith(a) || (Math.min(a.length, b.length) > 5 && a.slice(0, 5) === b.slice(0, 5));

/** The place that a work centre's name points to, such as Milling for "CNC mill 2", if there is just one. */
export function likelyPlace(centre: string, places: { code: string; name: string }[]): string | undefined {
  const words = wordsIn(centre);
  const [best, second] = places
    .map(({ code, name }) => ({
      code,
      shared: wordsIn(name).filter((word) => words.some((other) => areAlike(word, other))).length,
    }))
    .sort((a, b) => b.shared - a.shared);
  return best && best.shared > (second?.shared ?? 0) ? best.code : undefined;
}

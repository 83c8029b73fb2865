import { invalidAt } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { labelKey, nameKey } from "@/lib/common/names";
import { quote } from "@/lib/common/wording";
import { flowsOf, type Routed } from "@/lib/layout/plant/routings";
import type { Routing, WorkCentre } from "@/lib/record/plant";
import type { DecimalMark } from "../parse-number";
import { tooMany, type Written } from "../sheets/worksheet";
import { readAmounts, standIn } from "./chart-form";
import { nameOfLabel } from "./department-labels";
import type { ChartRead, FoundChart } from "./read-pairs";
import { writtenRoutes } from "./written-routes";

export interface Matching {
  /** Where work centres lie, by any label of a department or a dock; null leaves a centre's steps out. */
  matches?: WorkCentre[];
  /** An unknown work centre is no error, and there are no flows until it is matched. */
  mayWait?: boolean;
}

export interface RoutingsRead extends ChartRead<number> {
  routed: Routed;
}

/** Products with their routes, their work centres' places, and the flows that follow. */
export function readRoutings(found: FoundChart, options: Matching & { decimal?: DecimalMark }): RoutingsRead {
  const { source, table, context } = found;
  const warnings = [...found.warnings];
  const written = writtenRoutes(table, context.labels, warnings);
  if (written.length === 0) throw invalidAt(source.name, "the table has no flows in it.");
  const numbers = readAmounts(
    table,
    written.flatMap(({ moves }) => moves),
    options.decimal,
  );
  warnings.push(...numbers.warnings);

  const centres = new Map<string, Written>();
  const nameOf = (step: Written) => {
    const key = labelKey(step.cell);
    if (!centres.has(key) && centres.set(key, standIn(nameOfLabel(step), step)).size > LIMITS.workCentres)
      throw tooMany(step.place(), LIMITS.workCentres, "work centres");
    return String(centres.get(key)?.cell);
  };
  const counts = new Map<string, number>();
  let read = 0;
  const routings = written.map(({ product, steps, moves }, at): Routing => {
    const amounts = numbers.amounts.slice(read, (read += moves.length));
    const { value: units = 0, load = 1 } = amounts.find(({ value }) => value > 0) ?? amounts[0] ?? {};
    const shares = amounts.map((move) => (units === 0 ? 1 : move.value / move.load / (units / load)));
    // A product may go two ways.
    const name =
      product.slice(0, LIMITS.nameLength - 25).replace(/\p{Surrogate}/u, "") || `Product ${at + 1}`;
    const count = (counts.get(nameKey(name)) ?? 0) + 1;
    counts.set(nameKey(name), count);
    return {
      product: count === 1 ? name : `${name} (${count})`,
      units,
      load,
      steps: steps.map(nameOf),
      ...(shares.some((share) => share !== 1) && { shares }),
    };
  });

  // Only a project keeps them, and it alone may wait.
  const kept = options.mayWait && routings.length > LIMITS.products ? joinedByRoute(routings) : routings;
  if (options.mayWait && kept.length > LIMITS.products)
    throw tooMany(source.name, LIMITS.products, "different routes");
  if (kept !== routings)
    warnings.push(
      `${source.name}: of so many products, those with the same route are kept as one. The flows are the same.`,
    );
  const routed = {
    routings: kept,
    workCentres: matchCentres([...centres.values()], found, options, warnings),
  };
  const departments = [...new Set(routed.workCentres.flatMap(({ code }) => code ?? []))];
  return { pairs: flowsOf(routed), departments, routed, warnings };
}

function joinedByRoute(routings: Routing[]): Routing[] {
  const groups = new Map<string, { first: Routing; count: number; units: number; trips: number }>();
  for (const routing of routings) {
    const key = JSON.stringify([routing.steps, routing.shares]);
    const { first = routing, count = 0, units = 0, trips = 0 } = groups.get(key) ?? {};
    groups.set(key, {
      first,
      count: count + 1,
      units: units + routing.units,
      trips: trips + routing.units / routing.load,
    });
  }
  return [...groups.values()].map(({ first, count, units, trips }) =>
    count === 1
      ? first
      : { ...first, product: `${first.product} and ${count - 1} more`, units, load: units / trips || 1 },
  );
}

function matchCentres(
  centres: Written[],
  { source, context: { labels } }: FoundChart,
  { matches = [], mayWait }: Matching,
  warnings: string[],
): WorkCentre[] {
  const said = new Map(matches.map(({ name, code }) => [labelKey(name), code]));
  const stray = matches.find(({ name }) => !centres.some(({ cell }) => labelKey(cell) === labelKey(name)));
  if (stray && !mayWait)
    throw invalidAt("--match", `${source.name} has no work centre ${quote(stray.name)}.`);
  const places = centres.map((centre) => {
    const code = said.get(labelKey(centre.cell));
    return code === undefined ? centre : code === null ? null : standIn(code, { place: () => "--match" });
  });
  const known = labels.find(places.filter((place) => place !== null));
  warnings.push(...known.warnings);
  return centres.flatMap((centre, at): WorkCentre[] => {
    const [name, place] = [String(centre.cell), places[at]];
    const code = place ? known.codes.get(place.cell) : null;
    if (code !== undefined) return [{ name, code }];
    if (mayWait || !place) return [];
    if (!labels.hasKnown) return [{ name, code: String(place.cell) }];
    const advice = ` Say where it lies with --match ${quote(`${name}=DEPARTMENT`)}, or leave its steps out with --match ${quote(`${name}=`)}.`;
    throw labels.unknown(place, source.flag && place === centre ? advice : "");
  });
}

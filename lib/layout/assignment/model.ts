import { findMirrors, findTwins } from "./symmetry";
import type { AssignmentProblem } from "./types";

/** Two square matrices, row after row, with nothing on their diagonals. */
interface Layer {
  weights: Float64Array;
  distances: Float64Array;
}

/**
 * What is left to decide, in the form that the searches share. They work on `places`, a permutation of the
 * free locations: first each department's, then the spare ones. Its cost is `constant`, plus `linear` for
 * each department at its place, plus weight × distance in each layer for each pair i < j.
 */
export interface Model {
  departments: number;
  /** The number of free locations, and the side of every matrix. Spares have rows of zeros. */
  size: number;
  /** The symmetric part, then the antisymmetric part if both weights and distances have one. */
  layers: [Layer, ...Layer[]];
  /** The diagonals, and the flows to and from fixed departments. */
  linear: Float64Array;
  constant: number;
  /** Costs closer than this differ only by rounding. */
  tolerance: number;
  /** Equal for departments, or for locations, that can be exchanged at no cost in any layout. */
  twins: { departments: Int32Array; locations: Int32Array };
  /** Renumberings of the locations that change no cost, such as a grid's reflections. */
  mirrors: Int32Array[];
  /** Where `places` puts every department of the problem. */
  locationsOf(places: Int32Array): number[];
}

export function buildModel({ weights, distances, fixed = {} }: AssignmentProblem): Model {
  const pinned = Object.entries(fixed).map(
    ([department, location]) => [Number(department), location] as const,
  );
  const taken = new Set(Object.values(fixed));
  const free = [...distances.keys()].filter((location) => !taken.has(location));
  const loose = [...weights.keys()].filter((department) => fixed[department] === undefined);
  // A department without a weight costs nothing anywhere, so it takes a spare location at the end.
  const hasWeight = (i: number) => weights.some((row, j) => row[i] !== 0 || weights[i]![j] !== 0);
  const active = loose.filter(hasWeight);
  const order = [...active, ...loose.filter((department) => !hasWeight(department))];
  const size = free.length;

  const weight = (i: number, j: number) => weights[i]![j]!;
  const distance = (k: number, l: number) => distances[k]![l]!;
  const tabulate = (rows: number[], columns: number[], value: (row: number, column: number) => number) => {
    const matrix = new Float64Array(size * size);
    rows.forEach((row, i) => columns.forEach((column, j) => (matrix[i * size + j] = value(row, column))));
    return matrix;
  };
  const layer = (sign: number): Layer => ({
    weights: tabulate(active, active, (i, j) => (i === j ? 0 : weight(i, j) + sign * weight(j, i))),
    distances: tabulate(free, free, (k, l) => (k === l ? 0 : (distance(k, l) + sign * distance(l, k)) / 2)),
  });
  const skew = layer(-1);
  const layers: Model["layers"] =
    skew.weights.some(Boolean) && skew.distances.some(Boolean) ? [layer(1), skew] : [layer(1)];
  const linear = tabulate(active, free, (i, k) =>
    pinned.reduce(
      (sum, [j, l]) => sum + weight(i, j) * distance(k, l) + weight(j, i) * distance(l, k),
      weight(i, i) * distance(k, k),
    ),
  );
  let constant = 0;
  for (const [i, k] of pinned) for (const [j, l] of pinned) constant += weight(i, j) * distance(k, l);

  const longest = distances.reduce((most, row) => Math.max(most, ...row.map(Math.abs)), 0);
  const totalWeight = weights.flat().reduce((sum, value) => sum + Math.abs(value), 0);
  const model = withSymmetry({
    departments: active.length,
    size,
    layers,
    linear,
    constant,
    tolerance: 1e-14 * totalWeight * longest,
    locationsOf(places) {
      const locations = weights.map((_, department) => fixed[department] ?? 0);
      order.forEach((department, at) => (locations[department] = free[places[at]!]!));
      return locations;
    },
  });
  if (active.length < size) return model;

  // Files differ on which matrix is the floor. The searches make use of its mirrors only as the distances.
  const other = withSymmetry(exchangeRoles(model));
  return other.mirrors.length > model.mirrors.length ? other : model;
}

type Bare = Omit<Model, "twins" | "mirrors">;

function withSymmetry(model: Bare): Model {
  const { size, layers, linear } = model;
  const departments = { size, between: layers.map(({ weights }) => weights), own: linear };
  const locations = {
    size,
    between: layers.map(({ distances }) => distances),
    own: transposed(linear, size),
  };
  const twins = { departments: findTwins(departments), locations: findTwins(locations) };
  return { ...model, twins, mirrors: findMirrors(locations, twins.locations) };
}

/** With no location to spare, giving locations to departments is the same problem. */
function exchangeRoles(model: Bare): Bare {
  const exchange = ({ weights, distances }: Layer) => ({ weights: distances, distances: weights });
  const [first, ...rest] = model.layers;
  return {
    ...model,
    layers: [exchange(first), ...rest.map(exchange)],
    linear: transposed(model.linear, model.size),
    locationsOf(places) {
      const inverse = new Int32Array(model.size);
      places.forEach((place, at) => (inverse[place] = at));
      return model.locationsOf(inverse);
    },
  };
}

function transposed(matrix: Float64Array, size: number): Float64Array {
  return matrix.map((_, at) => matrix[(at % size) * size + Math.floor(at / size)]!);
}

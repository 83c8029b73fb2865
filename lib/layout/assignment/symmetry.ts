/** The departments or the locations: square matrices between them, and a row of costs of each one's own. */
interface Side {
  size: number;
  between: Float64Array[];
  own: Float64Array;
}

/** A cube has 48. Any part of the mirrors is safe to use, so the search for them may give up. */
const MOST_MIRRORS = 47;
const MOST_TRIES = 400_000;

/** For each one, the first that it can be exchanged with at no cost: itself, if there is none before it. */
export function findTwins(side: Side): Int32Array {
  const { size, between } = side;
  const alike = (matrix: Float64Array, a: number, b: number) => {
    for (let k = 0; k < size; k++) {
      if (matrix[a * size + k] !== matrix[b * size + (k === a ? b : k === b ? a : k)]) return false;
    }
    return true;
  };
  const twins = new Int32Array(size);
  for (let a = 0; a < size; a++) {
    const isTwin = (b: number) =>
      twins[b] === b && between.every((matrix) => alike(matrix, a, b)) && sameOwn(side, a, b);
    let first = 0;
    while (first < a && !isTwin(first)) first++;
    twins[a] = first;
  }
  return twins;
}

/** Renumberings that keep every value, other than the identity and those that only reorder twins. */
export function findMirrors(side: Side, twins: Int32Array): Int32Array[] {
  const { size, between } = side;
  const mirrors: Int32Array[] = [];
  const image = new Int32Array(size);
  const used = new Uint8Array(size);
  const twinBefore = twins.map((first, at) => (first === at ? -1 : twins.lastIndexOf(first, at - 1)));
  // Sorted first, so that rows of the same values have the same sum to the last bit.
  const rowSums = Array.from({ length: size }, (_, a) =>
    between[0]!
      .slice(a * size, (a + 1) * size)
      .sort()
      .reduce((sum, value) => sum + value * Math.abs(value), 0),
  );
  const fits = (matrix: Float64Array, a: number, b: number) => {
    for (let k = a - 1; k >= 0; k--) if (matrix[a * size + k] !== matrix[b * size + image[k]!]) return false;
    return true;
  };

  let tries = 0;
  const extend = (a: number) => {
    if (a === size) {
      if (image.some((to, from) => to !== from)) mirrors.push(image.slice());
      return;
    }
    for (let b = 0; b < size && mirrors.length < MOST_MIRRORS && tries < MOST_TRIES; b++) {
      if (used[b] || rowSums[a] !== rowSums[b] || (twinBefore[b]! >= 0 && !used[twinBefore[b]!])) continue;
      tries++;
      if (!between.every((matrix) => fits(matrix, a, b)) || !sameOwn(side, a, b)) continue;
      image[a] = b;
      used[b] = 1;
      extend(a + 1);
      used[b] = 0;
    }
  };
  extend(0);
  return mirrors;
}

function sameOwn({ size, own }: Side, a: number, b: number): boolean {
  for (let k = 0; k < size; k++) if (own[a * size + k] !== own[b * size + k]) return false;
  return true;
}

import type { Budget } from "./budget";
import type { Walk } from "./walk";

/**
 * Makes the best exchange, even a bad one, unless it sends both departments back to where they lately were
 * and gives no new best. How long a return is barred is drawn at random, as in Taillard's robust tabu search.
 */
export function tabuSearch(
  walk: Walk,
  work: number,
  tenure: number,
  random: () => number,
  budget: Budget,
): void {
  const { departments, size, tolerance } = walk.model;
  const { table, stride, own, places } = walk;
  const barredUntil = new Int32Array(departments * size);
  const until = budget.work + work;

  for (let move = 1; budget.work < until && budget.step(walk.scanWork); move++) {
    const record = walk.bestCost - walk.cost - tolerance;
    let least = Infinity;
    let r = -1;
    let s = -1;
    for (let i = 0; i < departments; i++) {
      const row = i * stride;
      const here = own[i]!;
      let bar = least + here;
      for (let j = i + 1, mirror = row + stride + i; j < size; j++, mirror = (mirror + stride) | 0) {
        const sum = table[(row + j) | 0]! + table[mirror]! - own[j]!;
        if (sum >= bar) continue;
        const barred =
          barredUntil[i * size + places[j]!]! >= move &&
          (j >= departments || barredUntil[j * size + places[i]!]! >= move);
        if ((barred && sum - here >= record) || walk.isIdle(i, j)) continue;
        bar = sum;
        least = sum - here;
        r = i;
        s = j;
      }
    }
    if (r < 0) continue;
    barredUntil[r * size + places[r]!] = move + 1 + Math.floor(tenure * random());
    if (s < departments) barredUntil[s * size + places[s]!] = move + 1 + Math.floor(tenure * random());
    walk.exchange(r, s);
  }
}

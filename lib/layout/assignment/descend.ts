import type { Budget } from "./budget";
import type { Walk } from "./walk";

/** Makes exchanges that lower the cost, until none does. */
export function descend(walk: Walk, budget: Budget): void {
  const { departments, size, tolerance } = walk.model;
  for (let improved = true; improved && budget.step(walk.scanWork);) {
    improved = false;
    for (let i = 0; i < departments; i++) {
      let least = -tolerance;
      let partner = -1;
      for (let j = i + 1; j < size; j++) {
        const change = walk.change(i, j);
        if (change >= least) continue;
        least = change;
        partner = j;
      }
      if (partner < 0) continue;
      if (!budget.step(0)) return;
      walk.exchange(i, partner);
      improved = true;
    }
  }
}

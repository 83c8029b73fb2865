/** normal·x ≥ bound. */
export interface Constraint {
  normal: number[];
  bound: number;
}

/** A constraint that x meets with equality, with its column of the QR factors of all such normals. */
interface Active {
  constraint: Constraint;
  multiplier: number;
  q: number[];
  r: number[];
}

const TOLERANCE = 1e-13;

/**
 * The shortest x that meets every constraint, by Goldfarb and Idnani's dual active-set method with the
 * identity for its Hessian. It starts at 0 and takes in the most violated constraint, letting go of any that
 * no longer push, until none is violated. It ends at the exact optimum, up to rounding.
 *
 * The constraints must have a solution, and be scaled so that it and the normals are of about length 1.
 */
export function shortestVector(constraints: Constraint[], size: number): number[] {
  const x = new Array<number>(size).fill(0);
  const active: Active[] = [];
  // Far more than the method needs; it turns a fault of ours into an error instead of a frozen page.
  for (let round = 0; round < 100 * (constraints.length + size); round++) {
    const violated = mostViolated(constraints, x, active);
    if (!violated) return x;
    takeIn(violated, x, active);
  }
  throw new Error("The active-set method did not converge.");
}

function mostViolated(constraints: Constraint[], x: number[], active: Active[]): Constraint | undefined {
  let worst: Constraint | undefined;
  let largest = TOLERANCE;
  for (const constraint of constraints) {
    const shortfall = constraint.bound - dot(constraint.normal, x);
    if (shortfall > largest && !active.some((held) => held.constraint === constraint)) {
      worst = constraint;
      largest = shortfall;
    }
  }
  return worst;
}

/** Moves x along the active constraints until it meets this one too, keeping every multiplier at 0 or more. */
function takeIn(constraint: Constraint, x: number[], active: Active[]): void {
  let multiplier = 0;
  for (;;) {
    const { along, across, distance } = split(constraint.normal, active);
    const rates = backSubstitute(active, along);

    // A normal that the active ones span can't move x: one of them has to go first.
    const spanned = distance <= TOLERANCE;
    let step = spanned ? Infinity : (constraint.bound - dot(constraint.normal, x)) / distance ** 2;
    let blocking = -1;
    for (let i = 0; i < active.length; i++) {
      if (rates[i]! > 0 && active[i]!.multiplier / rates[i]! < step) {
        step = active[i]!.multiplier / rates[i]!;
        blocking = i;
      }
    }
    if (step === Infinity) throw new Error("The constraints have no solution.");

    if (!spanned) addMultiple(x, step, across);
    for (let i = 0; i < active.length; i++) {
      active[i]!.multiplier = Math.max(0, active[i]!.multiplier - step * rates[i]!);
    }
    multiplier += step;

    if (blocking < 0) return activate(constraint, multiplier, active);
    // The factors of the later constraints were built on the one that goes.
    for (const later of active.splice(blocking).slice(1))
      activate(later.constraint, later.multiplier, active);
  }
}

function activate(constraint: Constraint, multiplier: number, active: Active[]): void {
  const { along, across, distance } = split(constraint.normal, active);
  active.push({
    constraint,
    multiplier,
    q: across.map((value) => value / distance),
    r: [...along, distance],
  });
}

/** A normal's coordinates along the active basis, what is left across it, and the length of that. */
function split(normal: number[], active: Active[]) {
  const along = new Array<number>(active.length).fill(0);
  const across = normal.slice();
  // One pass of Gram-Schmidt loses orthogonality on nearly parallel normals; a second restores it.
  for (let pass = 0; pass < 2; pass++) {
    for (let i = 0; i < active.length; i++) {
      const coordinate = dot(active[i]!.q, across);
      along[i]! += coordinate;
      addMultiple(across, -coordinate, active[i]!.q);
    }
  }
  return { along, across, distance: Math.sqrt(dot(across, across)) };
}

/** Solves R·rates = along: how fast each active multiplier falls as the new one grows. */
function backSubstitute(active: Active[], along: number[]): number[] {
  const rates = along.slice();
  for (let i = active.length - 1; i >= 0; i--) {
    const { r } = active[i]!;
    rates[i]! /= r[i]!;
    for (let k = 0; k < i; k++) rates[k]! -= r[k]! * rates[i]!;
  }
  return rates;
}

function dot(a: number[], b: number[]): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += a[j]! * b[j]!;
  return sum;
}

function addMultiple(target: number[], factor: number, source: number[]): void {
  for (let j = 0; j < target.length; j++) target[j]! += factor * source[j]!;
}

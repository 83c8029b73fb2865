/** A gain this small is rounding. */
const GAIN = 1e-12;
/** Dividing by less than this would swamp the tableau with rounding. */
const PIVOT = 1e-11;
/** How far a constraint may be overstepped, for the sake of a larger pivot. */
const SLACK = 1e-13;

/** A row for each basic variable and a last one for the objective; a column for each other variable, and a last one of values. */
interface Tableau {
  rows: Float64Array[];
  basic: number[];
  free: number[];
}

/**
 * The x ≥ 0 that maximises objective·x, with every row·x ≤ 1, by the simplex method. x = 0 is allowed, so there is
 * no first phase. The numbers must be of about size 1, and the maximum finite.
 */
export function maximise(objective: number[], constraints: number[][]): number[] {
  const size = objective.length;
  const tableau = startingTableau(objective, constraints);
  const patience = 10 * (size + constraints.length);

  // Far more than the method needs; it turns a fault of ours into an error instead of a frozen page.
  for (let round = 0; round < 100 * patience; round++) {
    // The steepest gain is quick but can go in circles on ties. Bland's rule, the lowest variable first, can't.
    const bland = round >= patience;
    const column = entering(tableau, bland);
    if (column < 0) return solution(tableau);
    pivot(tableau, leaving(tableau, column, bland), column);
  }
  throw new Error("The simplex method did not converge.");
}

function startingTableau(objective: number[], constraints: number[][]): Tableau {
  const width = objective.length + 1;
  const cells = new Float64Array((constraints.length + 1) * width);
  const rows = [...constraints, objective].map((values, at) => {
    const row = cells.subarray(at * width, (at + 1) * width);
    for (let j = 0; j < values.length; j++) row[j] = values[j]!;
    row[width - 1] = at < constraints.length ? 1 : 0;
    return row;
  });
  return {
    rows,
    basic: constraints.map((_, at) => objective.length + at),
    free: objective.map((_, at) => at),
  };
}

function entering({ rows, basic, free }: Tableau, bland: boolean): number {
  const gains = rows[basic.length]!;
  let best = -1;
  for (let j = 0; j < free.length; j++) {
    if (gains[j]! <= GAIN) continue;
    if (best < 0 || (bland ? free[j]! < free[best]! : gains[j]! > gains[best]!)) best = j;
  }
  return best;
}

/** Harris's ratio test: of the rows that block the step at about the same point, the one with the largest pivot. */
function leaving({ rows, basic, free }: Tableau, column: number, bland: boolean): number {
  const last = free.length;
  let step = Infinity;
  for (let i = 0; i < basic.length; i++) {
    const row = rows[i]!;
    if (row[column]! > PIVOT) step = Math.min(step, (Math.max(row[last]!, 0) + SLACK) / row[column]!);
  }
  let best = -1;
  for (let i = 0; i < basic.length; i++) {
    const row = rows[i]!;
    if (row[column]! <= PIVOT || row[last]! / row[column]! > step) continue;
    if (best < 0 || (bland ? basic[i]! < basic[best]! : row[column]! > rows[best]![column]!)) best = i;
  }
  if (best < 0) throw new Error("The linear program has no maximum.");
  return best;
}

function pivot({ rows, basic, free }: Tableau, at: number, column: number): void {
  const source = rows[at]!;
  const divisor = source[column]!;
  source[column] = 1;
  source[free.length] = Math.max(source[free.length]!, 0);
  for (let j = 0; j < source.length; j++) source[j]! /= divisor;
  for (const row of rows) {
    const factor = row[column]!;
    if (row === source || factor === 0) continue;
    row[column] = 0;
    for (let j = 0; j < row.length; j++) row[j]! -= factor * source[j]!;
  }
  [basic[at], free[column]] = [free[column]!, basic[at]!];
}

function solution({ rows, basic, free }: Tableau): number[] {
  const x = free.map(() => 0);
  basic.forEach((variable, at) => {
    if (variable < x.length) x[variable] = Math.max(rows[at]![free.length]!, 0);
  });
  return x;
}

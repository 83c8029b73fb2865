/** Turns a list for each criterion into a list for each layout. The lists must be equally long. */
export function transpose<T>(columns: T[][]): T[][] {
  const rows: T[][] = [];
  for (const column of columns) column.forEach((value, row) => (rows[row] ??= []).push(value));
  return rows;
}

/** 1, 2, 3… or 0, 1, 2… */
export function countsUp(cells: string[]): boolean {
  const start = cells[0] === "0" ? 0 : 1;
  return cells.length > 1 && cells.every((cell, at) => /^\d+$/.test(cell) && Number(cell) === start + at);
}

/** Drops the row of column numbers and the column of row numbers, where a rectangle of cells has them. */
export function withoutNumbering(rows: string[][]): string[][] {
  const [top = [], ...rest] = rows;
  const firstOf = (some: string[][]) => some.map((row) => row[0] ?? "");
  const afterFirst = (some: string[][]) => some.map((row) => row.slice(1));
  const across = top.slice(1, top.findLastIndex((cell) => cell !== "") + 1);
  if (!/^[1-9]/.test(top[0] ?? "") && countsUp(across) && countsUp(firstOf(rest))) return afterFirst(rest);
  if (isNumbering(top, rest)) return rest;
  if (isNumbering(firstOf(rows), afterFirst(rows))) return afterFirst(rows);
  return rows;
}

/** Departments 1, 2, 3 can stand in a line too; then they go on into the grid, or all are one cell each. */
function isNumbering(line: string[], rest: string[][]): boolean {
  if (!countsUp(line)) return false;
  const cells = rest.flat();
  const codes = new Set(cells);
  return codes.size <= cells.length / 2 && line.length > 2 && line.some((cell) => !codes.has(cell));
}

import { ownerOf } from "./layout-form";
import { type Cells, lineAt, withoutEdge } from "./rulers";

const BESIDE_A_PLAN =
  /^(exit|doors?|gate|entry|entrance|north|south|east|west|front|back|rear|road|street|wall|end|plan|grid|nord|süd|ost|tor|tür|eingang|ausgang|norte|sur|sud|entrada|salida|entrée|sortie)\b|^[←↑→↓<>^]/i;

/**
 * A rectangle of cells without the words beside it, such as "North" or "Door". Such a word stands once, in a line
 * that is otherwise empty, and is unlike the departments: they are short codes, or all have several cells.
 */
export function withoutStrays(rows: Cells): { cells: Cells; strays: string[] } {
  let cells = rows;
  const strays: string[] = [];
  for (const edge of ["top", "bottom", "left", "right", "top", "bottom"] as const) {
    const line = lineAt(cells, edge);
    const words = line.filter((cell) => ownerOf(cell) !== null);
    if (words.length === 0 || new Set(words).size < words.length || words.some((word) => /^\d*$/.test(word)))
      continue;
    const rest = withoutEdge(cells, edge);
    const counts = new Map<string, number>();
    for (const row of rest)
      for (const code of row) if (ownerOf(code) !== null) counts.set(code, (counts.get(code) ?? 0) + 1);
    if (rest.length < 2 || (rest[0]?.length ?? 0) < 2 || words.some((word) => counts.has(word))) continue;
    const patches = [...counts].flatMap(([code, count]) => (count > 1 ? code : []));
    // Other strays may still stand at the other edges.
    if (patches.length < 2 || counts.size - patches.length > patches.length) continue;
    const longest = Math.max(...patches.map(({ length }) => length));
    const areNumbers = patches.every((code) => /^\d+$/.test(code));
    const isAlone = line.filter((cell) => cell === "").length >= line.length / 2;
    const isStray = (word: string) =>
      longest <= 2
        ? word.length > longest + 1 ||
          BESIDE_A_PLAN.test(word) ||
          (isAlone &&
            (areNumbers ||
              word.length > longest ||
              (/^[NSW]$/.test(word) && !counts.has(String.fromCharCode(word.charCodeAt(0) - 1)))))
        : isAlone &&
          (BESIDE_A_PLAN.test(word) ||
            (words.length === 1 && line.length > 2 && counts.size === patches.length));
    if (!words.every(isStray)) continue;
    cells = rest;
    while (lineAt(cells, edge).every((cell) => cell === "")) cells = withoutEdge(cells, edge);
    strays.push(...words);
  }
  return { cells, strays };
}

/** Whether the first or last line of a grid of letters is a word, such as EXIT, that happens to be as long as the rows. */
export function isStrayLine(line: string[], beside: string[], rest: Cells): boolean {
  const word = line.join("");
  if (
    rest.length < 2 ||
    !/^\p{L}{3,}$/u.test(word) ||
    line.filter((code, at) => code === beside[at]).length > line.length / 3
  )
    return false;
  const codes = new Set(rest.flat());
  if (codes.size > (rest.length * line.length) / 2) return false;
  if (BESIDE_A_PLAN.test(word) || [...codes].every((code) => !/\p{L}/u.test(code)))
    return new Set(line).size > 2;
  // Departments are lettered from A on, so a letter far past the others is no department.
  const last = Math.max(...[...codes].map((code) => code.toUpperCase().charCodeAt(0)));
  const isLettered = last < 65 + codes.size + 2;
  return (
    isLettered &&
    /[AEIOU]/i.test(word) &&
    new Set(line).size >= line.length - 1 &&
    line.some((code) => code.toUpperCase().charCodeAt(0) > last + line.length)
  );
}

import type { Drawing } from "./drawing";
import { outlineLoops } from "./outline-loops";

/** The codes whose outlines differ, those that only one drawing has included. */
export function movedDepartments(a: Drawing, b: Drawing): string[] {
  const [before, after] = [cornersByCode(a), cornersByCode(b)];
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (code) => before.get(code) !== after.get(code),
  );
}

/** Sorted, since where a path starts depends on the grid that it was drawn from. */
function cornersByCode({ shapes }: Drawing): Map<string, string> {
  return new Map(
    shapes.map((shape) => [shape.code, outlineLoops(shape).flat().map(String).sort().join(" ")]),
  );
}

import type { Floor, Placed } from "./floor";

/** For each department that isn't fixed, those it may be exchanged with: neighbours, and those of equal area. */
export function partnersOf({ departments, frame }: Floor): Map<Placed, Set<Placed>> {
  const movable = departments.filter(({ fixed }) => !fixed);
  const partners = new Map(
    movable.map((a) => [
      a,
      new Set(movable.filter((b) => b !== a && b.patch.cells.length === a.patch.cells.length)),
    ]),
  );

  const owners = new Array<Placed | undefined>((frame.rows + 1) * frame.stride).fill(undefined);
  for (const department of movable) for (const cell of department.patch.cells) owners[cell] = department;
  const link = (a: Placed, b: Placed | undefined) => {
    if (!b || a === b) return;
    partners.get(a)?.add(b);
    partners.get(b)?.add(a);
  };
  for (const department of movable) {
    for (const cell of department.patch.cells) {
      link(department, owners[cell + 1]);
      link(department, owners[cell + frame.stride]);
    }
  }
  return partners;
}

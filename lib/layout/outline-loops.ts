import type { Shape } from "./drawing";

/** The corners of each loop of an outline. They are read back from its path, so that pages get them once only. */
export function outlineLoops({ path }: Shape): [x: number, y: number][][] {
  return [...path.matchAll(/M([^Z]+)Z/g)].map(([, loop = ""]) =>
    loop.split("L").map((corner) => {
      const [x = 0, y = 0] = corner.split(" ").map(Number);
      return [x, y];
    }),
  );
}

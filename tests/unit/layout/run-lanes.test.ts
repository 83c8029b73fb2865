import { expect, it } from "vitest";
import lHall from "@/examples/l-hall/problem.json";
import { isTimeUp } from "@/lib/layout/generators/run-lanes";

it("lets a ladder that has hardly had the processor go on, for up to three times its time", () => {
  const endsAt = (problem, steps) => [0.9, 1, 2.9, 3].find((share) => isTimeUp(problem, steps, share));
  const ladder = { ...lHall, ladder: true };
  expect([endsAt(ladder, 3000), endsAt(ladder, 200_000), endsAt(lHall, 3000)]).toEqual([3, 1, 1]);
});

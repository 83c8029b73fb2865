import { expect, it } from "vitest";
import { seededFiller, seededRandom } from "@/lib/common/random";
import { PanelPool } from "@/lib/decision/panel";
import { poolingOf } from "@/lib/decision/robustness/drawn-panel";
import { SCALES } from "@/lib/decision/scales";

it("fills lists with the numbers that the seed gives one by one", () => {
  const fill = seededFiller(-7);
  const filled = [3, 0, 5].flatMap((length) => [...fill(new Float64Array(length))]);
  expect(filled).toEqual(Array.from({ length: 8 }, seededRandom(-7)));
});

it.each([1, 2, 7, 31, 32, 63, 64])("pools a draw of %i designers as weighing them does", (size) => {
  const random = seededRandom(size);
  const seats = Array.from({ length: size }, (_, seat) => seat);
  for (const scale of Object.values(SCALES)) {
    const choices = scale.terms.length + 1;
    const panel = {
      designers: seats.map(String),
      weights: seats.map(() => 1),
      criteria: ["Flow", "Safety", "Light"],
      layouts: ["A", "B", "C"],
      scale,
      // All choose the highest term in two cells that may share a sum, which makes the largest; none rates the second.
      terms: seats.map(() =>
        new Uint8Array(9).map((_, cell) =>
          cell === 1 ? choices - 1 : cell % 5 ? choices * random() : choices - 2,
        ),
      ),
    };
    const pool = poolingOf(panel, seats);
    for (let draw = 0; draw < 10; draw++) {
      const drawn = Int32Array.from(seats, () => size * random());
      const times = seats.map((seat) => drawn.filter((pick) => pick === seat).length);
      expect(pool(drawn)).toEqual(new PanelPool(panel).weigh(times).corners);
    }
  }
});

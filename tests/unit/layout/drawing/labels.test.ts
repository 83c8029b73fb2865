import fc from "fast-check";
import { expect, test } from "vitest";
import { fitLabel, LINE_HEIGHT, scaleBarLength, textWidth } from "@/lib/layout/drawing/labels";

const NAME = "Receiving and raw material store";
const fit = (width, height, name = NAME) => fitLabel(name, "R", { width, height }, { width: 100 });

test.each([
  ["a wide room takes one line", 90, 10, [NAME], true],
  ["a squarer one takes even lines", 45, 30, ["Receiving and raw", "material store"], true],
  ["a narrow one has them turned", 10, 50, ["Receiving and raw", "material store"], false],
  ["a tiny one shows the code", 8, 8, ["R"], true],
])("%s", (_, width, height, lines, upright) => {
  expect(fit(width, height)).toMatchObject({ lines, upright });
});

test("a label keeps its words in order, and stays inside its room", () => {
  const side = fc.integer({ min: 1, max: 100 });
  const words = fc.array(fc.stringMatching(/^[a-z]{1,12}$/), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(side, side, words, (width, height, words) => {
      const { lines, size, upright } = fit(width, height, words.join(" "));
      expect([words.join(" "), "R"]).toContain(lines.join(" "));
      expect(size * Math.max(...lines.map(textWidth))).toBeLessThan(upright ? width : height);
      expect(size * lines.length * LINE_HEIGHT).toBeLessThan(upright ? height : width);
    }),
    { seed: 1 },
  );
});

test("a scale bar has a round length near a fifth of the width", () => {
  expect([0.9, 20, 68, 100, 360, 1500].map(scaleBarLength)).toEqual([0.2, 5, 10, 20, 100, 200]);
});

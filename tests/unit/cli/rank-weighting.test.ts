import { describe, expect, it } from "vitest";
import { rankWeighting } from "@/lib/cli/rank/weighting";

const columns = ["Cost", "Light"];

describe("the weights of rank", () => {
  it.each([
    [{}, { source: "order", by: "lead" }],
    [{ integrated: true }, { source: "order", by: "lead", integrated: true }],
    [{ weights: "entropy" }, { source: "entropy" }],
    [{ weights: "CRITIC" }, { source: "critic" }],
    [
      { weights: "0, .5" },
      {
        source: "points",
        points: [
          { criterion: "Cost", points: 0 },
          { criterion: "Light", points: 0.5 },
        ],
      },
    ],
  ])("follow from %j", (options, weighting) => {
    expect(rankWeighting(options, columns)).toEqual(weighting);
  });

  it.each([
    ["entropi", '"entropi" is not a number of 0 or more. Give entropy, critic, or numbers'],
    ["1,-2", '"-2" is not a number of 0 or more'],
    ["1,", "is not a number of 0 or more"],
    ["0,5,0,5", "--weights has 4 numbers, but needs one for each of: Cost and Light."],
  ])("can't be %s", (weights, message) => {
    expect(() => rankWeighting({ weights }, columns)).toThrow(message);
  });
});

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import packaging from "@/tests/fixtures/cases/ic-packaging/expected.json";
import { expectWithin, scoresOf } from "../decision/results";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const study = JSON.parse(readFileSync(`${root}/tests/fixtures/cases/plant-study/expected.json`, "utf8")) as {
  cost: string[];
  order: string[];
  maxMin: { weights: Record<string, number>; scores: number[]; order: number[] };
};
const STUDY = [
  ...["examples/plant-study/measures.csv", "--ratings", "examples/plant-study/ratings.csv"],
  ...["--cost", study.cost.join(), "--order", study.order.join()],
];

interface Output {
  weights: Record<string, number>;
  ranking: { layout: string; score: number; rank: number }[];
}

function rank(options: string[], input?: string) {
  return spawnSync("npm", ["run", "-s", "cli", "--", "rank", ...options], {
    cwd: root,
    input,
    encoding: "utf8",
  });
}

describe("the rank command", { timeout: 60_000 }, () => {
  it("gives the plant study's ranking, scores and weights", () => {
    const { stdout, status } = rank([...STUDY, "--json"]);
    expect(status).toBe(0);
    const { weights, ranking } = JSON.parse(stdout) as Output;
    const near = (value = NaN): unknown => expect.closeTo(value, 5);
    expect(ranking).toEqual(
      study.maxMin.order.map((layout, at) => ({
        layout: `Layout ${layout}`,
        score: near(study.maxMin.scores[layout - 1]),
        rank: at + 1,
      })),
    );
    expect(weights).toEqual(
      Object.fromEntries(Object.entries(study.maxMin.weights).map(([name, weight]) => [name, near(weight)])),
    );
  });

  it("takes a model and integrated weights, whose numbers follow the columns and not --order", () => {
    const { stdout } = rank([
      ...[
        "examples/ic-packaging/measures.csv",
        "--cost",
        packaging.cost.join(),
        "--order",
        "Maintenance,Flexibility",
      ],
      ...["--model", "wedba", "--weights", packaging.weights.subjective.join(), "--integrated", "--json"],
    ]);
    const output = JSON.parse(stdout) as Output;
    expect(Object.keys(output)).toEqual(["model", "weights", "ranking", "notices"]);
    expectWithin(
      scoresOf(
        output,
        packaging.wedbaPrinted.integrated.map((_, row) => `Layout ${row + 1}`),
      ),
      packaging.wedbaPrinted.integrated,
      packaging.tolerance,
    );
  });

  it("prints a table unless asked for JSON", () => {
    const { stdout } = rank(STUDY);
    expect(stdout).toMatch(/^Rank +Layout +Score.*\n +1 +Layout 5 +1\.4056\n/);
    expect(stdout).toMatch(/\nWall cost +lower +0\.4999\n/);
  });

  it("names the option that settles a number, on standard error and without a stack", () => {
    const { stdout, stderr, status } = rank(["-", "--json"], "Layout;Cost\nA;936.960\nB;23,112\n");
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/line 2.*two ways.*--decimal point or --decimal comma\.\n$/);
  });

  it("takes only one file from standard input", () => {
    const { stderr } = rank(["-", "--ratings", "-"], "Layout,Area\nA,1\nB,2\n");
    expect(stderr).toContain("Only one of the two files can come from standard input.");
  });
});

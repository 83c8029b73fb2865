import { spawnSync } from "node:child_process";
import { describe, expect, it, vi } from "vitest";
import { generatedText } from "@/lib/cli/search/generate";
import { deadlineOf, laneLimits } from "@/lib/cli/search/options";
import { laneSeed, mergeLanes } from "@/lib/layout/generators/lanes";
import { example, madeUpChart, numbered, onGrid, run } from "../layout/generators/problems";

function cli(words: string, input = "") {
  return spawnSync(process.execPath, ["scripts/cli.js", ...words.split(" ")], { encoding: "utf8", input });
}

describe("generate", { timeout: 120_000 }, () => {
  it("returns once the best layout is proved optimal, however long it may take", () => {
    const { stdout, status } = cli("generate examples/four-objectives/problem.json --seconds 3600");
    expect(status).toBe(0);
    expect(stdout).toMatch(/Layout 1 +171\.6516 +179 +202 +262\.4 +61\n/);
    expect(stdout).toMatch(/Proved optimal\. To repeat this run: --seed 1 --steps \d+\n$/);
  });

  it("stops by the clock on two threads, and its seed and steps give the same again", () => {
    const [, , problem] = onGrid(30, { rows: 5, columns: 6 });
    const printed = JSON.parse(
      cli("generate - --seconds 0.6 --threads 2 --seed 9 --json", JSON.stringify(problem)).stdout,
    );
    const lanes = printed.laneSteps.map((steps, lane) => run(problem, { seed: laneSeed(9, lane), steps }));
    expect(lanes).toHaveLength(2);
    expect(printed).toEqual({ ...mergeLanes(problem, lanes), method: "closeness-distance", seed: 9 });
  });

  it("says what is wrong with a file, without a stack", () => {
    const { stdout, stderr, status } = cli("generate - --json", '{\n"method": craft}');
    expect([stdout, status]).toEqual(["", 1]);
    expect(stderr).toMatch(/Standard input, line 2, column 11: .*"craft"\.\n$/);
  });
});

describe("solve", { timeout: 120_000 }, () => {
  it("prints the optimum, counted from 1", () => {
    // The one flow, from the first department to the third, is cheapest from location 2 to location 1.
    const file = "3\n0 0 7\n0 0 0\n0 0 0\n\n0 5 4\n2 0 6\n3 9 0\n";
    expect(JSON.parse(cli("solve - --seed 4 --json", file).stdout)).toMatchObject({
      cost: 14,
      assignment: [2, 3, 1],
      provedOptimal: true,
      seed: 4,
    });
  });

  it("refuses an option that isn't a number", () => {
    const { stderr, status } = cli("solve - --seconds soon");
    expect([stderr, status]).toEqual([expect.stringContaining("It must be a number above 0"), 1]);
  });
});

describe("the limits of a search", () => {
  it("leave room for starting and printing, and some time however slow the start", () => {
    const left = (startedAgo, options) => {
      vi.spyOn(Date, "now").mockReturnValue(0);
      vi.spyOn(performance, "now").mockReturnValue(startedAgo);
      const deadline = deadlineOf(options);
      vi.restoreAllMocks();
      return deadline;
    };
    expect([left(400, {}), left(9_000, { seconds: 2 }), left(400, { steps: [10] })]).toEqual([
      4_300,
      500,
      Infinity,
    ]);
  });

  it("take one number of steps for all threads, or one for each", () => {
    expect(laneLimits({ steps: [7], threads: 2 })).toEqual([7, 7]);
    expect(laneLimits({ steps: [7, 0], threads: 2 })).toEqual([7, 0]);
    expect(() => laneLimits({ steps: [20, 500], threads: 1 })).toThrow("2 numbers for 1 thread");
  });
});

describe("the printed result", () => {
  it("has the plans, and the working when asked", () => {
    const result = run(example("linguistic-patterns"));
    expect(generatedText(result, "Done.", false)).toMatch(
      /^ +Difference\nLayout 1 +4\.7\n.*Layout 1\n2 5 6\n3 1 4\n/s,
    );
    expect(generatedText(result, "Done.", true)).toMatch(
      /Departments' sums\n.*\n.*\nSum +4\.6 +4 +2 +1 +5\.6 +4\n/,
    );
  });

  it("lists rectangles in place of drawing them", () => {
    const problem = {
      method: "unequal-area",
      departments: numbered(2),
      width: 3,
      height: 1,
      areas: [1, 2],
      maxAspectRatio: 2,
    };
    const text = generatedText(run({ ...problem, flow: madeUpChart(2, 1) }, { steps: 500 }), "Done.", false);
    expect(text).toMatch(/\n2 +[01] +0 +2 +1 +2\n/);
    expect(text).not.toContain("Layout 1\n");
  });
});

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { runInputs } from "@/lib/cli/plans/grid-inputs";
import expected from "../../fixtures/inputs/expected.json";
import { gridOf, NO_EXAMPLES, WORKED_EXAMPLES, workedExample } from "../layout/plants";

const sample = (name: string) => `tests/fixtures/inputs/${name}`;
const folder = mkdtempSync(join(tmpdir(), "layout-jury-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, lines: string[]): string {
  writeFileSync(join(folder, name), lines.join("\n"));
  return join(folder, name);
}

function cli(...words: string[]) {
  return spawnSync(process.execPath, ["scripts/cli.js", ...words], { encoding: "utf8" });
}

const sampleRun = expected.layouts.map(({ grid, cost }) => ({
  grid: gridOf(...grid),
  cost: expect.closeTo(cost, 4),
}));

describe("reading a run", () => {
  describe.each(["flows-chart.csv", "flows-list.csv"])("with %s", (flows) => {
    it.each([
      ["run-letters.txt", 3, []],
      ["run-printout.txt", 3, []],
      ["run-sheet.csv", 3, [expect.stringContaining("1 as A")]],
      ["layout-ranges.tsv", 1, []],
    ])("gives the expected plans and costs for %s", async (file, count, notices) => {
      const read = await runInputs(sample(file), { flows: sample(flows), distance: "rectilinear" });
      expect(read).toMatchObject({ layouts: sampleRun.slice(0, count), notices });
    });
  });

  it("warns of a printed cost that isn't ours", async () => {
    const { notices } = await runInputs(sample("run-letters.txt"), {
      flows: sample("flows-list.csv"),
      distance: "euclidean",
    });
    expect(notices).toHaveLength(3);
    expect(notices[0]).toMatch(/the printed cost is 4,507\.14, but these flows give 3,/);
  });

  it("keeps numbers, and has no costs, without flows", async () => {
    const { layouts, notices } = await runInputs(sample("run-sheet.csv"), { distance: "rectilinear" });
    expect([layouts[0].grid[0][0], layouts[0].reportedCost, layouts[0].cost, notices]).toEqual([
      "2",
      4507.14,
      null,
      [],
    ]);
  });

  it("names a department that only the flows have", async () => {
    const flows = saved("stranger.csv", ["From,To,Flow", "A,Z,1"]);
    await expect(runInputs(sample("run-sheet.csv"), { flows, distance: "rectilinear" })).rejects.toThrow(
      '"Z"',
    );
  });
});

describe("the commands", () => {
  const SHEET = [sample("run-sheet.csv"), "--flows", sample("flows-list.csv")];

  it("read prints JSON only", () => {
    expect(JSON.parse(cli("read", ...SHEET, "--json").stdout).layouts).toMatchObject(sampleRun);
  });

  it("craft prints its exchanges and the last plan, with fixed departments named as in either file", () => {
    const { stdout } = cli("craft", ...SHEET, "--fixed", "2", "--fixed", "g");
    expect(stdout).toMatch(/^Layout +Exchanged +Cost\nIteration 0 +4507\.14\nIteration 1 +\w, \w +\d/);
    expect(stdout.match(/^(B ){10}.* G G$/gm)).toHaveLength(6);
  });

  it("craft names what the file marks as fixed and --fixed doesn't", () => {
    const start = saved("fixed.tsv", [
      "Department\tFixed\tCells",
      "A\tYes\t(1,1)",
      "B\tYes\t(1,2)",
      "C\tNo\t(1,3)",
    ]);
    const flows = saved("far.csv", ["From,To,Flow", "A,C,5", "A,B,1"]);
    const { stdout } = cli("craft", start, "--flows", flows, "--fixed", "A", "--json");
    expect(JSON.parse(stdout).notices).toEqual([expect.stringContaining("marks B as fixed")]);
  });

  it("craft refuses an unknown department in one line", () => {
    expect(cli("craft", ...SHEET, "--fixed", "Z")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: '--fixed: there is no department "Z". The departments are: A, B, C, D, E, F and G.\n',
    });
  });

  it.for(WORKED_EXAMPLES)("craft follows the worked example %s", (name, { skip }) => {
    const { departments, flows, fixed = [], steps } = workedExample(name) ?? skip(NO_EXAMPLES);
    const chart = [["From/To", ...departments], ...flows.map((row, at) => [departments[at], ...row])];
    const files = [saved("start.txt", steps[0].grid), "--flows", saved("flows.csv", chart.map(String))];
    const { layouts } = JSON.parse(cli("craft", ...files, "--fixed", fixed.join(), "--json").stdout);
    expect(layouts[0]).toMatchObject({ grid: gridOf(...steps[0].grid), cost: steps[0].cost });
    expect(layouts[1].exchanged.toSorted()).toEqual(steps[1].exchange);
    expect(layouts.at(-1).cost).toBeLessThanOrEqual(steps.at(-1).cost);
  });
});

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { rankInputs, type InputOptions } from "@/lib/cli/rank/inputs";

const folder = mkdtempSync(join(tmpdir(), "rank-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const HEADER = "Designer,Layout,Criterion,Rating\n";
const measures = file("measures.csv", "Layout;Cost, EUR;Area;Walls\nA;1;2;3\nB;4;5;6");
const ratings = file("ratings.csv", `${HEADER}Ana,A,Ease,H\nAna,B,Ease,L\nBo,A,Ease,M`);
const inputsWith = (options: Partial<InputOptions>) => rankInputs(measures, { scale: "five", ...options });

describe("the inputs of rank", () => {
  it("put the criteria that --order leaves out after it, in column order, measures first", async () => {
    const { inputs } = await inputsWith({ ratings, order: " WALLS" });
    expect(inputs.criteria.map(({ name }) => name)).toEqual(["Walls", "Cost, EUR", "Area", "Ease"]);
  });

  it("take a name with a comma in it", async () => {
    const { inputs, notices } = await inputsWith({ cost: "cost,eur,Walls" });
    expect(inputs.criteria.map(({ direction }) => direction)).toEqual(["cost", "benefit", "cost"]);
    expect(notices).toEqual([]);
  });

  it("point out a cost that is treated as a benefit, and missing ratings", async () => {
    expect((await inputsWith({ ratings })).notices).toEqual([
      expect.stringContaining("Bo gave 1 of 2"),
      expect.stringContaining('"Cost, EUR" is treated as a benefit'),
    ]);
  });

  it.each<[Partial<InputOptions>, string]>([
    [{ cost: "Wals" }, '--cost: there is no criterion "Wals". The criteria are: Cost, EUR, Area and Walls.'],
    [{ order: "Area,area" }, '--order: "Area" is listed twice.'],
    [{ ratings: file("area.csv", `${HEADER}Ana,A,area,H`) }, '"area" is both measured and rated.'],
    [{ ratings: join(folder, "lost.csv") }, "lost.csv: there is no such file."],
    [{ ratings: folder }, "this is a folder"],
  ])("are refused with a cause (%#)", async (options, message) => {
    await expect(inputsWith(options)).rejects.toThrow(message);
  });
});

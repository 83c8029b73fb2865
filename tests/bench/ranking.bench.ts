import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { build } from "esbuild";
import { seededRandom } from "@/lib/common/random";
import { analyse } from "@/lib/decision/analyse";
import { MODEL_NAMES } from "@/lib/decision/models";
import { rankLayouts } from "@/lib/decision/rank";
import { SCALES } from "@/lib/decision/scales";
import type { DecisionInputs, InputCriterion, Rating } from "@/lib/record/decision-inputs";
import { percentile, RELEASE, report, shown } from "./parts/figures";

export default async function rankingBench(): Promise<void> {
  console.log("A whole analysis with 10,000 draws: 20 layouts, 8 rated criteria, 30 designers");
  const usual = madeUpProject(20, 8, 30);
  const released = await releasedAnalyse();
  for (const model of ["topsis", "max-min"] as const) {
    // They take turns, so that whatever else the machine does falls on both.
    const turns = Array.from({ length: 9 }, () =>
      [analyse, released].map((work) => timed(() => work(usual, { model }, { seed: 1 }))),
    );
    const [now, before] = [0, 1].map((side) =>
      percentile(
        turns.map((turn) => turn[side].ms),
        0.5,
      ),
    );
    report(model, `${shown(now)} ms, against ${shown(before)} at ${RELEASE}`, "half", now <= before / 2);
    const isSame = isDeepStrictEqual(...turns[0].map(({ value }) => figuresOf(value)));
    report("Its figures", isSame ? "the same" : "others", "the same to the last bit", isSame);
  }
  console.table(
    MODEL_NAMES.map((model) => ({ model, ...repeated(() => analyse(usual, { model }, { seed: 1 })) })),
  );

  console.log("One ranking: 500 layouts, 50 measured criteria. Target: under 1,000 ms, but for dea");
  const wide = madeUpProject(500, 50, 0);
  console.table(MODEL_NAMES.map((model) => ({ model, ...repeated(() => rankLayouts(wide, { model })) })));

  console.log("A whole analysis: 500 layouts, 50 rated criteria, 200 designers. Target: about a minute");
  const largest = madeUpProject(500, 50, 200);
  console.table(
    (["topsis", "max-min", "promethee", "dea"] as const).map((model) => {
      const { value, ms } = timed(() => analyse(largest, { model }, { seed: 1 }));
      const { draws, withoutDesigner, withoutLayout } = value.robustness;
      return {
        model,
        seconds: Math.round(ms / 100) / 10,
        draws,
        "designers left out": withoutDesigner.length,
        "layouts left out": withoutLayout.length,
      };
    }),
  );
}

async function releasedAnalyse(): Promise<typeof analyse> {
  const folder = resolve("dist", RELEASE);
  mkdirSync(folder, { recursive: true });
  const input = execFileSync("git", ["archive", RELEASE, "lib", "tsconfig.json"], { maxBuffer: 1e8 });
  execFileSync("tar", ["-x", "-C", folder], { input });
  const outfile = resolve(folder, "analyse.js");
  const entryPoints = [resolve(folder, "lib/decision/analyse.ts")];
  await build({ entryPoints, outfile, bundle: true, packages: "external", platform: "node", format: "esm" });
  return (await import(pathToFileURL(outfile).href)).analyse;
}

/** Without the words, which have changed since, and what the release did not record. */
function figuresOf({ result, robustness: { notices, version, drawsAsked, ...robustness } }) {
  return { ranking: result.ranking, weights: result.weights, robustness };
}

/** Each cell has a true worth, which designers miss by up to a term. Without designers, it is measured. */
function madeUpProject(layoutCount: number, criterionCount: number, designerCount: number): DecisionInputs {
  const random = seededRandom(2012);
  const names = (word: string, length: number) => Array.from({ length }, (_, at) => `${word} ${at + 1}`);
  const [layouts, designers] = [names("Layout", layoutCount), names("Designer", designerCount)];
  const ratings: Rating[] = [];
  const criteria = names("Criterion", criterionCount).map((name, at): InputCriterion => {
    const direction = at % 4 === 0 ? "cost" : "benefit";
    const values = layouts.map(() => 0.5 + 3 * random());
    if (designerCount === 0) return { name, direction, kind: "measured", values };
    layouts.forEach((layout, row) => {
      for (const designer of designers) {
        const term = Math.min(Math.max(Math.round(values[row]! + 2 * random() - 1), 0), 4);
        ratings.push({ designer, layout, criterion: name, term });
      }
    });
    return { name, direction, kind: "rated" };
  });
  return { layouts, criteria, scale: SCALES.five, ratings };
}

function repeated(work: () => unknown) {
  const times = Array.from({ length: 5 }, () => Math.round(timed(work).ms));
  return { "first ms": times[0], "median ms": times.toSorted((a, b) => a - b)[2] };
}

function timed<Value>(work: () => Value): { value: Value; ms: number } {
  const start = performance.now();
  const value = work();
  return { value, ms: performance.now() - start };
}

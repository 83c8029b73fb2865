import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readQaplib } from "@/lib/formats/read-qaplib";
import type { AssignmentProblem } from "@/lib/layout/assignment/problem";
import { solveAssignment } from "@/lib/layout/assignment/solve-assignment";

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const SECONDS = 5;
const SMALL = 30;
const PROVABLE = 15;

/** Percent above best known of SciPy 1.17's `quadratic_assignment`: FAQ, restarted at random for 5 s, one run. */
const SCIPY = {
  nug30: 0,
  kra30a: 0,
  tai20a: 0.3,
  ste36a: 0.92,
  chr25a: 11.8,
  els19: 22.7,
  tho40: 0.12,
  sko42: 0.04,
  tai50b: 0.64,
  sko64: 0.08,
  sko100a: 0.4,
};

export default async function assignmentBench(): Promise<void> {
  const folder = join(process.env.OUTSIDE_DATA ?? "", "qaplib");
  if (!existsSync(join(folder, "best-known.csv"))) {
    console.log(
      "Skipped: QAPLIB is not ours to ship. Set OUTSIDE_DATA to a folder with qaplib/*.dat and qaplib/best-known.csv.",
    );
    return;
  }
  const problems = readProblems(folder);
  console.log(
    `QAPLIB: ${SEEDS.length} seeds on one thread. A run ends at the best known cost, or after ${SECONDS} s of this process's\n` +
      "CPU time, so that other work on the machine counts for little. All times are CPU times.",
  );

  const results = problems.map(({ name, problem, best }) => {
    const runs = SEEDS.map((seed) => run(problem, seed, best));
    const gaps = runs.map(({ cost }) => (100 * (cost - best)) / Math.abs(best));
    return { name, size: problem.weights.length, runs, gaps, hits: runs.filter(({ cost }) => cost <= best) };
  });
  console.table(
    results.map(({ name, size, runs, gaps, hits }) => ({
      problem: name,
      n: size,
      hits: hits.length,
      "mean gap %": rounded(mean(gaps), 3),
      "worst gap %": rounded(Math.max(...gaps), 3),
      "SciPy %": SCIPY[name] ?? "",
      "mean s to a hit": hits.length > 0 ? rounded(mean(hits.map(({ seconds }) => seconds)), 3) : "",
      "steps a second": Math.round(
        mean(runs.map(({ steps }) => steps)) / mean(runs.map(({ seconds }) => seconds)),
      ),
    })),
  );

  console.log("Proofs: one seed, with no target given.");
  console.table(
    problems
      .filter(({ problem }) => problem.weights.length <= PROVABLE)
      .map(({ name, problem }) => {
        const { cost, provedOptimal, steps, seconds } = run(problem, 1, -Infinity);
        return { problem: name, cost, proved: provedOptimal, steps, s: rounded(seconds, 3) };
      }),
  );

  const missed = results.filter(({ size, hits }) => size <= SMALL && hits.length < 0.9 * SEEDS.length);
  const largeGap = mean(results.filter(({ size }) => size > SMALL).flatMap(({ gaps }) => gaps));
  const behind = results.filter(({ name, gaps }) => name in SCIPY && Math.max(...gaps) > SCIPY[name]);
  const verdict = (failed: { name: string }[]) =>
    failed.length === 0 ? "met" : `NOT MET on ${failed.map(({ name }) => name).join(", ")}`;
  console.log(`Best known in 9 of 10 seeds up to ${SMALL} departments: ${verdict(missed)}`);
  console.log(
    `Mean gap of at most 0.1% above that: ${largeGap <= 0.1 ? "met" : "NOT MET"}, ${largeGap.toFixed(4)}%`,
  );
  console.log(`No run behind SciPy: ${verdict(behind)}`);
}

function readProblems(folder: string) {
  const rows = readFileSync(join(folder, "best-known.csv"), "utf8")
    .split("\n")
    .map((line) => line.split(","));
  return readdirSync(folder)
    .filter((file) => file.endsWith(".dat"))
    .map((file) => {
      const name = file.replace(".dat", "");
      const best = Number(rows.find(([known]) => known === name)?.[2]);
      if (Number.isNaN(best)) throw new Error(`best-known.csv has no cost for ${name}.`);
      return { name, best, problem: readQaplib({ name: file, bytes: readFileSync(join(folder, file)) }) };
    })
    .sort((a, b) => a.problem.weights.length - b.problem.weights.length);
}

function run(problem: AssignmentProblem, seed: number, target: number) {
  const start = process.cpuUsage();
  const seconds = () => {
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1e6;
  };
  const { found, steps, provedOptimal } = solveAssignment(problem, {
    seed,
    shouldStop: ({ cost }) => cost <= target || seconds() >= SECONDS,
  });
  return { cost: found[0]!.cost, steps, provedOptimal, seconds: seconds() };
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function rounded(value: number, decimals: number): number {
  return Number(value.toFixed(decimals));
}

import { once } from "node:events";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { checkProblem } from "@/lib/layout/generators/check-problem";
import { generate } from "@/lib/layout/generators/generate";
import { laneSeed, mergeLanes } from "@/lib/layout/generators/lanes";
import { cpuSeconds } from "./figures";
import { plainAnnealing } from "./plain-annealing";

export const SEEDS = Array.from({ length: Number(process.env.BENCH_SEEDS ?? 1) }, (_, at) => at + 1);
export const secondsFor = (usual: number) => Number(process.env.BENCH_SECONDS ?? usual);
/** When a search's cost is first noted, in seconds. */
export const EARLY = 3;

/** Each is given a clock that shows its thread's share of the processor time, so that a busy machine doesn't count. */
const SEARCHES = {
  generate(problem, seed: number, seconds: number, clock: () => number) {
    let early = Infinity;
    const generated = generate(problem, {
      seed,
      shouldStop({ cost }) {
        const spent = clock();
        if (spent <= EARLY) early = cost;
        return spent >= seconds;
      },
    });
    return { generated, early };
  },
  anneal: (hall, seed: number, seconds: number, clock: () => number) =>
    plainAnnealing(hall, seed, () => clock() / seconds),
};

/** As the generators run: two lanes from seeds of their own, of which the better counts. */
export async function generateOnTwo(file, seed: number, seconds: number) {
  const problem = checkProblem(file);
  const lanes = await onTwoThreads("generate", problem, seed, seconds);
  const generated = lanes.map((lane) => lane.generated);
  return { ...mergeLanes(problem, generated), early: Math.min(...lanes.map((lane) => lane.early)) };
}

export const annealOnTwo = async (hall, seed: number, seconds: number) =>
  Math.min(...(await onTwoThreads("anneal", hall, seed, seconds)));

function onTwoThreads(name: keyof typeof SEARCHES, input, seed: number, seconds: number) {
  const start = cpuSeconds();
  return Promise.all(
    [0, 1].map(async (lane) => {
      const search = { name, input, seed: laneSeed(seed, lane), seconds, start };
      return (await once(new Worker(new URL(import.meta.url), { workerData: { search } }), "message"))[0];
    }),
  );
}

if (workerData?.search) {
  const { name, input, seed, seconds, start } = workerData.search;
  parentPort.postMessage(SEARCHES[name](input, seed, seconds, () => (cpuSeconds() - start) / 2));
}

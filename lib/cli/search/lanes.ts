import { once } from "node:events";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { UserError } from "@/lib/common/errors";
import { solveAssignment } from "@/lib/layout/assignment/solve-assignment";
import { generate } from "@/lib/layout/generators/generate";
import { laneSeed } from "@/lib/layout/generators/lanes";
import type { Search } from "@/lib/layout/search";

const SEARCHES = { generate, solve: solveAssignment };
type Name = keyof typeof SEARCHES;
type Result<Of extends Name> = ReturnType<(typeof SEARCHES)[Of]>;

interface LanePlan {
  seed: number;
  keep: number;
  /** For each lane, the steps that it may take. */
  limits: (number | undefined)[];
  /** In milliseconds since 1970. */
  deadline: number;
}

interface Order {
  name: Name;
  problem: unknown;
  plan: LanePlan;
  lane: number;
  /** Shared between the threads: 1 once any has proved its result optimal. */
  proved: Int32Array;
}

/** A lane that found nothing feasible has a refusal in place of a result. */
type Lane = { steps: number; result?: Result<Name>; refusal?: string };

/** Runs the first lane on this thread, and each of the others on a thread of its own. */
export async function runLanes<Of extends Name>(
  name: Of,
  problem: Parameters<(typeof SEARCHES)[Of]>[0],
  plan: LanePlan,
): Promise<{ results: Result<Of>[]; laneSteps: number[] }> {
  const proved = new Int32Array(new SharedArrayBuffer(4));
  const [first, ...others] = plan.limits.map((_, lane): Order => ({ name, problem, plan, lane, proved }));
  // The threads load this file, not the server's thread program, whose libraries would take much of a short run.
  const elsewhere = others.map(async (order) => {
    const [lane] = (await once(
      new Worker(new URL(import.meta.url), { workerData: { order } }),
      "message",
    )) as [Lane];
    return lane;
  });
  const lanes = [runLane(first!), ...(await Promise.all(elsewhere))];

  const results = lanes.flatMap(({ result }) => (result ? [result as Result<Of>] : []));
  if (results.length === 0) throw new UserError("invalid", lanes[0]!.refusal!);
  return { results, laneSteps: lanes.map(({ steps }) => steps) };
}

function runLane({ name, problem, plan: { seed, keep, limits, deadline }, lane, proved }: Order): Lane {
  let taken = 0;
  let askedAt: number | undefined;
  const search: Search = {
    seed: laneSeed(seed, lane),
    keep,
    steps: limits[lane],
    shouldStop({ steps }) {
      taken = steps;
      // A large problem asks seldom, so it stops now if its next question would come too late.
      const now = Date.now();
      const next = now + (now - (askedAt ?? now));
      askedAt = now;
      // With steps given and no clock, how fast another thread is must not change the result.
      return deadline < Infinity && (next >= deadline || Atomics.load(proved, 0) === 1);
    },
  };
  try {
    const result = SEARCHES[name](problem as never, search);
    if (result.provedOptimal) Atomics.store(proved, 0, 1);
    return { steps: result.steps, result };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { steps: taken, refusal: error.message };
  }
}

const { order } = (workerData ?? {}) as { order?: Order };
if (order) parentPort?.postMessage(runLane(order));

import { UserError } from "@/lib/common/errors";
import { sum } from "@/lib/common/numbers";
import type { Progress } from "@/lib/common/progress";
import { count, formatMeasure, formatRounded } from "@/lib/common/wording";
import { isLadder } from "@/lib/layout/generators/distinct-layouts";
import type { LaneProgress } from "@/lib/layout/generators/run-lanes";
import { GENERATOR_TITLES, movesInWords } from "@/lib/layout/generators/titles";
import type { Transaction } from "@/lib/platform/database/client";
import type { Account } from "@/lib/platform/database/generated/client";
import { spareCores } from "@/lib/platform/threads/pool";
import { GENERATOR_INPUT, GENERATOR_RESULT, type RunInput } from "@/lib/record/generators/run";
import type { Change } from "../../core/change";
import { inThread } from "../../core/in-thread";
import { found } from "../../core/use-case";
import { type JobWork, startJob } from "../../jobs";
import { beginFromBasis } from "./questions";

export const MOST_LANES = 8;

const shortTitleOf = ({ purpose, problem }: Pick<RunInput, "purpose" | "problem">) =>
  isLadder(problem) ? "Move little" : GENERATOR_TITLES[purpose].short;

export async function startRun(change: Change & { account: Account }, input: Omit<RunInput, "number">) {
  const kind = `generate/${input.purpose}` as const;
  const number = (await change.tx.job.count({ where: { projectId: change.project.id, kind } })) + 1;
  return startJob(
    change,
    kind,
    `${shortTitleOf(input)} run ${number}`,
    GENERATOR_INPUT.stamp({ ...input, number }),
  );
}

export async function finishedRun(tx: Transaction, projectId: string, jobId: string) {
  const job = found(
    await tx.job.findFirst({
      where: { id: jobId, projectId, kind: { startsWith: "generate/" }, status: "done" },
    }),
  );
  const input = GENERATOR_INPUT.read(job.input);
  const result = GENERATOR_RESULT.read(job.result ?? "");
  const { title } = GENERATOR_TITLES[input.purpose];
  const settings = [...input.settings, `seed ${input.seed}`, `steps ${result.laneSteps.join("+")}`].join(
    ", ",
  );
  const layouts = result.layouts.map((layout, at) => ({
    ...layout,
    name: isLadder(input.problem)
      ? stepName(result.layouts, at, input.number)
      : `${shortTitleOf(input)} ${input.number}.${at + 1}`,
    origin: `${title}, run ${input.number} (${settings}), result ${at + 1}${at === 0 && result.provedOptimal ? ", proved optimal" : ""}`,
  }));
  return { id: job.id, title: job.title, settings, input, result, layouts };
}

/** The name goes as far as the signed report, so it says what the step is: "Move 5 departments B (run 2)". */
function stepName(steps: { moved?: string[] }[], at: number, run: number): string {
  const moved = steps[at]?.moved?.length;
  const alike = steps.slice(0, at).filter((step) => step.moved?.length === moved).length;
  return [movesInWords(moved), alike > 0 && String.fromCodePoint(65 + alike), run > 1 && `(run ${run})`]
    .filter(Boolean)
    .join(" ");
}

/** Its layouts are only proposals: none joins the project until the lead keeps it. */
export const generationJob: JobWork = async (job, control) => {
  const run = GENERATOR_INPUT.read(job.input);
  const result = await inThread("gatherLanes", { run, lanes: await runLanes(run, control) }, control);
  return async (change) => {
    if (run.begins) await beginFromBasis(change, run, result.layouts[0]!);
    return GENERATOR_RESULT.stamp(result);
  };
};

async function runLanes(run: RunInput, { signal, report, ...control }: Parameters<JobWork>[1]) {
  const size = "steps" in run.effort ? run.effort.steps.length : Math.min(spareCores(), MOST_LANES);
  const latest = new Map<number, LaneProgress>();
  const refusals: UserError[] = [];
  const enough = new Int32Array(new SharedArrayBuffer(4));
  control.enough.addEventListener("abort", () => Atomics.store(enough, 0, 1));

  async function runLane(lane: number) {
    const hear = (own: Progress) =>
      report(together([...latest.set(lane, own as LaneProgress).values()], size));
    try {
      return await inThread("runLane", { run, lane, enough }, { signal, report: hear, isSearch: true });
    } catch (error) {
      // Under tight limits, one lane may meet a layout that fits and another none. Lack of memory fails the run.
      if (!(error instanceof UserError) || error.code !== "invalid" || refusals.push(error) === size)
        throw error;
      return null;
    }
  }
  return Promise.all(Array.from({ length: size }, (_, lane) => runLane(lane)));
}

function together(lanes: LaneProgress[], size: number): Progress {
  const best = Math.min(...lanes.map(({ cost }) => cost));
  const done = `${count(sum(lanes.map(({ steps }) => steps)), "step")} tried`;
  return {
    preview: lanes.find(({ cost }) => cost === best)?.preview,
    share: sum(lanes.map(({ share }) => share)) / size,
    note: Number.isFinite(best)
      ? `${done}. Best so far: ${Math.abs(best) < 1000 ? formatMeasure(Number(best.toPrecision(6))) : formatRounded(best)}`
      : done,
  };
}

import { sha256 } from "@/lib/common/hash";
import { isLadder } from "@/lib/layout/generators/distinct-layouts";
import { type Formula, FORMULAS } from "@/lib/layout/measures";
import { costedFlows } from "@/lib/layout/plant/lookups";
import type { Transaction } from "@/lib/platform/database/client";
import type { Column } from "@/lib/record/decision-inputs";
import type { PackedPlan } from "@/lib/record/floor-plan";
import { METHODS } from "@/lib/record/generators/names";
import { criteriaOf, departmentsIn, describedHall, measureOf, plantOf } from "../../contents";
import type { Reading } from "../../core/access";
import type { Change } from "../../core/change";
import { freeName } from "../../core/unique-name";
import { found } from "../../core/use-case";
import { finishedCraftRun } from "../../craft";
import { addCriteria, handlingCostCriterion, lacksMoving, MOVING } from "../../criteria";
import { addLayouts } from "../../layouts";
import { computeMeasures } from "../../measures";
import { finishedRun } from "./runs";

interface Proposals {
  layouts: { name: string; origin: string; plan: PackedPlan }[];
  /** What the run minimised, where the project's own measures don't say it. */
  scores: Column[];
  isLadder?: boolean;
}

/** The layouts of a finished run, be it CRAFT's or a generator's. */
async function proposalsOf(tx: Transaction, projectId: string, jobId: string): Promise<Proposals> {
  const { kind } = found(await tx.job.findFirst({ where: { id: jobId, projectId }, select: { kind: true } }));
  if (kind === "craft") {
    const { title, settings, steps } = await finishedCraftRun(tx, projectId, jobId);
    const layouts = steps.map(({ name, plan }) => ({
      name: `${title}, ${name.toLowerCase()}`,
      origin: `${title} (${settings}), ${name}`,
      plan,
    }));
    return { layouts, scores: [] };
  }

  const {
    input: { problem },
    result,
    layouts,
  } = await finishedRun(tx, projectId, jobId);
  const score = (name: string, of: (layout: (typeof layouts)[number]) => number): Column => ({
    name,
    direction: "cost",
    values: layouts.map(of),
  });
  const scores =
    problem.method === METHODS["trade-offs"]
      ? problem.objectives.map(({ name }, at) => score(name, ({ figures }) => figures[at]!.value))
      : [score(result.objectiveName, ({ objective }) => objective)];
  return { layouts, scores, isLadder: isLadder(problem) };
}

/** Adds some of a run's layouts to the project, with their measures. Returns what the lead should know. */
export async function keepProposals(change: Change, jobId: string, keep: { index: number; name: string }[]) {
  const { tx, project } = change;
  const run = await proposalsOf(tx, project.id, jobId);
  const rows = keep.map(({ index, name }) => {
    const { origin, plan } = found(run.layouts[index]);
    return { name, origin, plan };
  });
  await addLayouts(change, rows, null);
  const hasFlows = costedFlows(await plantOf(tx, project.id)).length > 0;
  const cost = hasFlows ? await handlingCostCriterion(change, "computed") : null;
  // Without it, the ladder's top step would always rank first.
  if (run.isLadder && lacksMoving(await criteriaOf(tx, project.id))) await addCriteria(change, [MOVING]);
  await computeMeasures(change);
  // Typed costs may be in other units than ours, so the two are never mixed unasked.
  return {
    warnings:
      cost && !cost.formula
        ? [
            `“${cost.name}” is typed or imported, so this layout has none yet. Under Criteria, it can be computed instead.`,
          ]
        : [],
  };
}

/** The project's layouts, a run's results, or both, with all that is known of them. */
export async function gatherPool({ tx, project }: Reading, jobId: string | undefined, runAlone: boolean) {
  const projectId = project.id;
  const candidates = await tx.layout.findMany({
    where: { projectId },
    include: { measures: true, plan: true },
    orderBy: { position: "asc" },
  });
  const run: Proposals = jobId ? await proposalsOf(tx, projectId, jobId) : { layouts: [], scores: [] };
  const results = run.layouts.map(({ name, plan: { document } }, index) => {
    const hash = sha256(document);
    return { name, document, index, kept: candidates.find(({ planHash }) => planHash === hash) };
  });
  // A result that has been kept is in the pool once, as the candidate that it became.
  const others = (jobId && runAlone ? candidates.filter(({ isToday }) => isToday) : candidates)
    .filter((candidate) => !results.some(({ kept }) => kept === candidate))
    .map((kept) => ({ name: kept.name, document: kept.plan?.document ?? null, index: null, kept }));
  const members = [...others, ...results];

  const criteria = await criteriaOf(tx, projectId);
  const plant = await plantOf(tx, projectId);
  return {
    entries: members.map(({ kept, index, name, document }) => ({
      layoutId: kept?.id ?? null,
      index,
      name: kept?.name ?? freeName(name, candidates),
      pictureHash: kept?.pictureHash ?? null,
      document,
    })),
    candidates: candidates.map(({ id, name }) => ({ id, name })),
    runs: await tx.job.findMany({
      where: { projectId, status: "done", OR: [{ kind: "craft" }, { kind: { startsWith: "generate/" } }] },
      select: { id: true, title: true },
      orderBy: { createdAt: "desc" },
      take: 100,
    }),
    departments: await departmentsIn(tx, projectId),
    hall: await describedHall(tx, projectId, plant.hall),
    /** Measures that are beside the run's point, and so don't count at first. */
    beside: run.isLadder ? [FORMULAS["mean-shape-ratio"].title, FORMULAS["worst-shape-ratio"].title] : [],
    hasRatedCriterion: criteria.some(({ kind }) => kind === "rated"),
    pool: {
      today: members.findIndex(({ kept }) => kept?.isToday),
      documents: members.map(({ document }) => document),
      criteria: criteria
        .filter(({ kind }) => kind === "measured")
        .map(({ id, name, direction, formula, unit }) => ({
          name,
          unit,
          direction,
          formula: formula as Formula | null,
          values: members.map(({ kept }) => (kept ? measureOf(kept, id) : null)),
        })),
      scores: run.scores.map((score) => ({
        ...score,
        values: members.map(({ index }) => (index === null ? null : score.values[index]!)),
      })),
      plant,
    },
  };
}

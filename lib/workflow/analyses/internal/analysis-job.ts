import { randomInt } from "node:crypto";
import { sha256 } from "@/lib/common/hash";
import { MODELS } from "@/lib/decision/models";
import { panelInputs } from "@/lib/decision/panel-inputs";
import { firstOf } from "@/lib/decision/placings";
import { sheetsInForce } from "@/lib/decision/rounds";
import { breachesIn } from "@/lib/layout/hall/rules";
import { unitOf } from "@/lib/layout/measures";
import type { Transaction } from "@/lib/platform/database/client";
import type { Account } from "@/lib/platform/database/generated/client";
import {
  ANALYSIS_JOB,
  ANALYSIS_JOB_RESULT,
  ANALYSIS_SUMMARY,
  type LeftOut,
  writeAnalysis,
} from "@/lib/record/analysis";
import type { AnalysisSettings, InputCriterion } from "@/lib/record/decision-inputs";
import {
  criteriaOf,
  departmentsIn,
  describedHall,
  layoutsOf,
  measureOf,
  plantOf,
  requireRankable,
  scaleOf,
  todayOf,
  withDrawings,
} from "../../contents";
import { readConsistently, type Reading } from "../../core/access";
import type { Change } from "../../core/change";
import { inThread } from "../../core/in-thread";
import { tellOfLaterVerdict } from "../../core/requests";
import { found } from "../../core/use-case";
import { type JobWork, startJob } from "../../jobs";
import { talliedRounds } from "../../rounds";
import { withAnswers } from "./answers";
import { usualChoices } from "./settings";

/** The seed is ours, not the lead's, and is stored with the result. */
export async function startAnalysis(
  change: Change & { account: Account },
  settings: AnalysisSettings,
  leftOut: LeftOut = [],
) {
  await requireRankable(change);
  const input = ANALYSIS_JOB.stamp({ settings, leftOut, seed: randomInt(2 ** 31) });
  return startJob(change, "analysis", `The ranking by ${MODELS[settings.model].title}`, input);
}

/** Works on one snapshot of the project. If that changes meanwhile, the analysis is out of date from the start. */
export const analysisJob: JobWork = async ({ projectId, input }, control) => {
  const { settings: asked, leftOut, seed } = ANALYSIS_JOB.read(input);
  const { roundId, revision, settings, plans, ...gathered } = await readConsistently(async (tx) => {
    const project = await tx.project.findUniqueOrThrow({ where: { id: projectId } });
    await requireRankable({ tx, project });
    const { baseline = (await usualChoices(tx, projectId)).settings.baseline } = asked;
    return {
      revision: project.revision,
      plans: await plansToCompare(tx, projectId),
      settings: await withAnswers(tx, projectId, { ...asked, baseline }),
      ...(await gatherInputs({ tx, project }, leftOut)),
    };
  });
  const findings = await inThread("analyse", { inputs: gathered.inputs, settings, seed }, control);
  const businessCase = plans && (await inThread("businessCaseOf", { ...plans, plant: gathered.plant }));

  return async (change) => {
    const { tx, at, actor, record } = change;
    const number = (await tx.analysis.count({ where: { projectId } })) + 1;
    const document = writeAnalysis({
      projectId,
      number,
      ...gathered,
      businessCase,
      settings,
      seed,
      ...findings,
    });
    const hash = sha256(document);
    const first = firstOf(findings.result.ranking);
    const summary = JSON.stringify(
      ANALYSIS_SUMMARY.stamp({
        settings,
        criteria: gathered.criteria,
        leftOut,
        first,
        level: findings.verdict.level,
      }),
    );
    const { id } = await tx.analysis.create({
      data: {
        projectId,
        number,
        roundId,
        revision,
        document,
        hash,
        summary,
        createdBy: actor.name,
        createdAt: at,
      },
      select: { id: true },
    });
    record("analysis.run", {
      analysis: number,
      analysisHash: hash,
      model: settings.model,
      first,
      leftOut: gathered.panel?.leftOut ?? [],
    });
    await tellOfLaterVerdict(change, number);
    return ANALYSIS_JOB_RESULT.stamp({ analysisId: id });
  };
};

async function plansToCompare(tx: Transaction, projectId: string) {
  const today = await todayOf(tx, projectId);
  if (!today) return null;
  const layouts = await tx.layout.findMany({
    where: { projectId },
    include: { plan: true },
    orderBy: { position: "asc" },
  });
  return {
    today: today.name,
    layouts: layouts.flatMap(({ name, plan }) => (plan ? { name, document: plan.document } : [])),
  };
}

const MOST_FAULTS = 3;

/** The present layouts and criteria, with the ratings of the round in force, on its scale. */
export async function gatherInputs({ tx, project }: Pick<Reading, "tx" | "project">, leftOut: LeftOut) {
  const layouts = await layoutsOf(tx, project.id);
  const criteria = await criteriaOf(tx, project.id);
  const plant = await plantOf(tx, project.id);
  const rounds = criteria.some(({ kind }) => kind === "rated") ? await talliedRounds(tx, project.id) : [];
  const round = rounds.findLast(({ tally }) => tally.sheets.length > 0);
  const all = round ? sheetsInForce(rounds, round.number) : [];
  const unbuildable = (await withDrawings(tx, project.id, layouts)).flatMap(({ name, drawing }) => {
    const faults = breachesIn(drawing, plant).map(({ words }) => words);
    if (faults.length > MOST_FAULTS)
      faults.splice(MOST_FAULTS - 1, Infinity, `and ${faults.length - MOST_FAULTS + 1} more.`);
    return faults.length > 0 ? { layout: name, faults } : [];
  });
  const sheets = all.filter(({ id }) => !leftOut.some(({ designer }) => designer === id));

  return {
    roundId: round?.id ?? null,
    inputs: {
      layouts: layouts.map(({ name }) => name),
      criteria: criteria.map(({ id, name, direction, kind, formula, limit, ...own }): InputCriterion => {
        const common = { name, direction, ...(limit !== null && { limit }) };
        if (kind === "rated") return { ...common, kind };
        const values = layouts.map((layout) => measureOf(layout, id));
        const unit = unitOf({ ...own, formula }, plant);
        return { ...common, kind, values, ...(unit && { unit }) };
      }),
      scale: round?.brief.scale ?? scaleOf(project),
      ...panelInputs(sheets, layouts, criteria),
      ...(unbuildable.length > 0 && { unbuildable }),
    },
    panel: round
      ? {
          round: round.number,
          anonymous: round.anonymous,
          followUp: round.brief.followUp && { round: round.brief.followUp.round },
          submitted: round.tally.submitted,
          absent: round.tally.absent,
          designers: sheets.map(({ id, name, weight, enteredByLead }) => ({
            id,
            name,
            weight,
            enteredByLead,
          })),
          leftOut: leftOut.map(({ designer, reason }) => ({
            id: designer,
            name: found(all.find(({ id }) => id === designer)).name,
            reason,
          })),
        }
      : null,
    layouts: layouts.map(({ id, name, planHash, pictureHash }) => ({ id, name, planHash, pictureHash })),
    criteria: criteria.map(({ id, name }) => ({ id, name })),
    departments: await departmentsIn(tx, project.id),
    plant: { ...plant, routings: [], workCentres: [] },
    isHallDescribed: (await describedHall(tx, project.id, plant.hall)) !== null,
  };
}

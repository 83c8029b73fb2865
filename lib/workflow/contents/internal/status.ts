import { UserError } from "@/lib/common/errors";
import { listOf } from "@/lib/common/wording";
import type { Transaction } from "@/lib/platform/database/client";
import type { Project, Round as RoundRow } from "@/lib/platform/database/generated/client";
import { ANALYSIS_SUMMARY } from "@/lib/record/analysis";
import { type Brief, BRIEF } from "@/lib/record/round";
import type { Reading } from "../../core/access";
import { plantOf } from "./plant";

export type Round = Omit<RoundRow, "brief"> & { brief: Brief };

export function roundFrom(row: RoundRow): Round {
  return { ...row, brief: BRIEF.read(row.brief) };
}

/** Selects the ratings that answer their question, as a comment alone does not. */
export const ANSWERED = { OR: [{ term: { not: null } }, { skipped: true }] };

export async function latestRound(tx: Transaction, projectId: string): Promise<Round | null> {
  const row = await tx.round.findFirst({ where: { projectId }, orderBy: { number: "desc" } });
  return row && roundFrom(row);
}

/** The closed round whose ratings stand. One that was closed with none, say after opening it by mistake, is passed over. */
export async function roundInForce(tx: Transaction, projectId: string): Promise<Round | null> {
  const row = await tx.round.findFirst({
    where: { projectId, tally: { sheets: { gt: 0 } } },
    orderBy: { number: "desc" },
  });
  return row && roundFrom(row);
}

/** The facts from which a project's next step, and whatever blocks a step, follow. */
export async function statusOf(tx: Transaction, project: Project) {
  const where = { projectId: project.id };
  const layouts = await tx.layout.findMany({ where, select: { id: true, name: true, isToday: true } });
  const criteria = await tx.criterion.findMany({
    where,
    include: { _count: { select: { measures: true } } },
  });
  const members = await tx.member.findMany({ where: { ...where, removedAt: null }, select: { role: true } });
  const round = await latestRound(tx, project.id);
  const inForce = await roundInForce(tx, project.id);
  const tally =
    round && (await tx.tally.findUnique({ where: { roundId: round.id }, select: { sheets: true } }));
  const analysis = await tx.analysis.findFirst({
    where,
    orderBy: { number: "desc" },
    select: { number: true, revision: true, summary: true },
  });
  const request = await tx.approvalRequest.findFirst({
    where,
    orderBy: { submittedAt: "desc" },
    select: { status: true, layout: true, analysis: { select: { revision: true } } },
  });
  const plant = layouts.length < 2 ? await plantOf(tx, project.id) : null;
  const rated = criteria.filter(({ kind }) => kind === "rated");
  const asked = new Set(
    [...(inForce?.brief.layouts ?? []), ...(inForce?.brief.criteria ?? [])].map(({ id }) => id),
  );
  return {
    approved: project.approvedAt !== null,
    layouts: layouts.length,
    /** While there are too few layouts: how much there is to generate more from. */
    plant: plant && {
      departments: plant.departments.length,
      hasFlows: plant.flows.length > 0,
      hasRun: (await tx.job.count({ where: { ...where, status: "done", kind: "generate/real-areas" } })) > 0,
    },
    hasToday: layouts.some(({ isToday }) => isToday),
    criteria: criteria.length,
    ratedCriteria: rated.length,
    criteriaWithGaps: criteria
      .filter(({ kind, _count }) => kind === "measured" && _count.measures < layouts.length)
      .map(({ name }) => name),
    designers: members.filter(({ role }) => role === "designer").length,
    managers: members.filter(({ role }) => role === "manager").length,
    round: round && {
      number: round.number,
      open: !round.closedAt,
      submitted:
        tally?.sheets ?? (await tx.sheet.count({ where: { roundId: round.id, submittedAt: { not: null } } })),
      /** While it is open. A further round may not ask the whole panel. */
      asked: round.closedAt
        ? 0
        : await tx.sheet.count({
            where: {
              roundId: round.id,
              OR: [{ submittedAt: { not: null } }, { member: { removedAt: null } }],
            },
          }),
      anonymous: round.anonymous,
      follows: round.brief.followUp?.round ?? null,
    },
    roundInForce: inForce?.number ?? null,
    /** Layouts and rated criteria that the round in force didn't ask about. */
    unasked: [...layouts, ...rated].filter(({ id }) => !asked.has(id)).map(({ name }) => name),
    analysis: analysis && {
      number: analysis.number,
      current: analysis.revision === project.revision,
      level: ANALYSIS_SUMMARY.read(analysis.summary).level,
    },
    request: request && {
      status: request.status,
      layout: request.layout,
      /** Whether nothing has changed since its analysis. */
      current: request.analysis.revision === project.revision,
    },
  };
}

export type ProjectStatus = Awaited<ReturnType<typeof statusOf>>;

const TOO_FEW_LAYOUTS = "There must be at least two layouts to compare.";

export function roundBlockers({ layouts, ratedCriteria, round }: ProjectStatus): string[] {
  return [
    layouts < 2 && TOO_FEW_LAYOUTS,
    ratedCriteria === 0 && "There is no rated criterion to ask designers about.",
    round?.open && `Round ${round.number} is still open.`,
  ].filter((blocker) => typeof blocker === "string");
}

/** Why the ratings at hand can't serve a ranking, if they can't. */
export function ratingsBlocker({
  round,
  roundInForce,
  ratedCriteria,
  unasked,
}: ProjectStatus): string | null {
  if (round?.open) return `Round ${round.number} is still open. Its ratings stay hidden until it is closed.`;
  if (ratedCriteria === 0) return null;
  if (!round) return "The rated criteria have no ratings yet. Hold a round first.";
  if (roundInForce === null) {
    const few = round.anonymous ? "Fewer than three designers" : "Nobody";
    return `${few} submitted ratings in round ${round.number}. Hold another round.`;
  }
  if (unasked.length > 0)
    return `Round ${roundInForce} didn't ask about ${listOf(unasked)}. Hold a round for what is missing: all else carries over.`;
  return null;
}

export function rankingBlockers(status: ProjectStatus): string[] {
  const { layouts, criteria, criteriaWithGaps } = status;
  return [
    layouts < 2 && TOO_FEW_LAYOUTS,
    criteria === 0 && "There is no criterion to rank by.",
    criteriaWithGaps.length > 0 && `Some layouts have no value for ${listOf(criteriaWithGaps)}.`,
    ratingsBlocker(status),
  ].filter((blocker) => typeof blocker === "string");
}

export async function requireRankable({ tx, project }: Pick<Reading, "tx" | "project">): Promise<void> {
  const blockers = rankingBlockers(await statusOf(tx, project));
  if (blockers.length > 0) throw new UserError("conflict", blockers.join(" "));
}

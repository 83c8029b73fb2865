import { measuredCosts } from "@/lib/decision/baseline";
import { sheetsInForce } from "@/lib/decision/rounds";
import { ANALYSIS_PREVIEW, ANALYSIS_SUMMARY } from "@/lib/record/analysis";
import { criteriaOf, roundInForce } from "../contents";
import { readProject } from "../core/access";
import { defineUseCase, inProject } from "../core/use-case";
import { jobsOf } from "../jobs";
import { talliedRounds } from "../rounds";
import { usualChoices } from "./internal/settings";

/** The analyses so far, newest first; the one under way; and what a further one can be made of. */
export const listAnalyses = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "lead or manager", async ({ tx, project }) => {
    const rows = await tx.analysis.findMany({
      where: { projectId },
      omit: { document: true },
      orderBy: { number: "desc" },
    });
    const [job] = await jobsOf(tx, projectId, "analysis", 1);
    const live =
      job?.status === "running" &&
      (await tx.job.findUnique({ where: { id: job.id }, select: { preview: true } }));
    const rounds = await talliedRounds(tx, projectId);
    const round = await roundInForce(tx, projectId);
    const criteria = await criteriaOf(tx, projectId);
    return {
      analyses: rows.map((row) => ({
        ...ANALYSIS_SUMMARY.read(row.summary),
        number: row.number,
        createdAt: row.createdAt,
        current: row.revision === project.revision,
      })),
      job,
      /** The ranking of the one under way, which is there long before its checks are. */
      preview: live && live.preview ? ANALYSIS_PREVIEW.read(live.preview) : null,
      choices: {
        usual: await usualChoices(tx, projectId),
        designers: sheetsInForce(rounds, round?.number ?? 0).map(({ id, name }) => ({ id, name })),
        criteria: criteria.map(({ id, name, description }) => ({ id, name, description })),
        costs: measuredCosts(criteria).map(({ id, name }) => ({ id, name })),
        panelGave: round?.brief.priorities?.method ?? null,
      },
    };
  }),
);

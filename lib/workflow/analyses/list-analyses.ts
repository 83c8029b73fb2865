import { criteriaOf } from "../criteria/internal/add-criteria";
import { readProject } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";
import { inProject } from "../internal/fields";
import { jobsOf } from "../jobs/internal/start-job";
import { latestRound } from "../rounds/internal/round";
import { summaryOf } from "./internal/analysis-document";
import { usualSettings } from "./internal/settings";

/** The analyses so far, newest first; the one under way; and what a further one can be made of. */
export const listAnalyses = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "lead or manager", async ({ tx, project }) => {
    const rows = await tx.analysis.findMany({
      where: { projectId },
      omit: { document: true },
      orderBy: { number: "desc" },
    });
    const [job] = await jobsOf(tx, projectId, "analysis", 1);
    return {
      analyses: rows.map((row) => ({
        ...summaryOf(row),
        number: row.number,
        createdAt: row.createdAt,
        current: row.revision === project.revision,
      })),
      job,
      choices: {
        usual: await usualSettings(tx, projectId),
        criteria: (await criteriaOf(tx, projectId)).map(({ id, name, description }) => ({
          id,
          name,
          description,
        })),
        panelGave: (await latestRound(tx, projectId))?.brief.priorities?.method ?? null,
      },
    };
  }),
);

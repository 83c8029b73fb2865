import { z } from "zod";
import { MODEL_NAMES } from "@/lib/decision/models";
import { rankByCriterion } from "@/lib/decision/rank-by-criterion";
import { rankLayouts } from "@/lib/decision/rank-layouts";
import type { DecisionInputs } from "@/lib/decision/types";
import { canonicalJson, sha256 } from "@/lib/platform/hash";
import { Problem } from "@/lib/problem";
import { changeProject } from "../internal/change";
import { defineUseCase } from "../internal/define-use-case";
import { inProject } from "../internal/fields";
import { rankingBlockers, standingOf } from "../projects/internal/standing";
import type { AnalysisDocument } from "./internal/analysis-document";
import { gatherInputs } from "./internal/gather-inputs";

const input = inProject.extend({ model: z.enum(MODEL_NAMES).default("max-min") });

export const runAnalysis = defineUseCase(input, (caller, { projectId, ...settings }) =>
  changeProject(caller, projectId, "lead", async (change) => {
    const { tx, project, at, account } = change;
    const standing = await standingOf(tx, project);
    const blockers = rankingBlockers(standing);
    if (blockers.length > 0) throw new Problem("conflict", blockers.join(" "));

    const { roundId, ...gathered } = await gatherInputs(change);
    const number = (standing.analysis?.number ?? 0) + 1;
    const result = rankLayouts(gathered.inputs, settings);
    const document = canonicalJson({
      version: 1,
      projectId,
      number,
      ...gathered,
      settings,
      seed: null,
      result,
      baseline: baselineOf(gathered.inputs),
    } satisfies AnalysisDocument);
    const hash = sha256(document);

    const { id } = await tx.analysis.create({
      data: {
        projectId,
        number,
        roundId,
        revision: project.revision,
        document,
        hash,
        createdBy: account.name,
        createdAt: at,
      },
    });
    const first = result.ranking.filter(({ rank }) => rank === 1).map(({ layout }) => layout);
    change.record("analysis.run", { analysis: number, analysisHash: hash, model: settings.model, first });
    return { analysisId: id, number };
  }),
);

function baselineOf(inputs: DecisionInputs): AnalysisDocument["baseline"] {
  const costs = inputs.criteria.filter(({ kind, direction }) => kind === "measured" && direction === "cost");
  const cost = costs.find(({ name }) => /handling/i.test(name)) ?? costs[0];
  return cost ? { criterion: cost.name, ranking: rankByCriterion(inputs, cost.name) } : null;
}

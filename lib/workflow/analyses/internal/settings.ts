import { measuredCosts } from "@/lib/decision/baseline";
import { MODELS } from "@/lib/decision/models";
import { sheetsInForce } from "@/lib/decision/rounds";
import { asksPanel } from "@/lib/decision/weights";
import type { Transaction } from "@/lib/platform/database/client";
import type { Criterion } from "@/lib/platform/database/generated/client";
import { ANALYSIS_SUMMARY, type AnalysisSummary, type LeftOut } from "@/lib/record/analysis";
import { analysisSettings, type AnalysisSettings } from "@/lib/record/decision-inputs";
import type { Named } from "@/lib/record/fields";
import { readJson } from "@/lib/record/format";
import { modelName, type ModelName } from "@/lib/record/notes";
import { entriesOf, readEntry } from "@/lib/record/trail/entry";
import { criteriaOf, roundFrom, roundInForce } from "../../contents";
import { findHandlingCost } from "../../criteria";
import { talliedRounds } from "../../rounds";

interface Choices {
  settings: AnalysisSettings;
  leftOut: LeftOut;
}

/** What the next analysis is made with, unless the lead chooses otherwise. */
export async function usualChoices(tx: Transaction, projectId: string): Promise<Choices> {
  const criteria = await criteriaOf(tx, projectId);
  const round = await roundInForce(tx, projectId);
  const asked = round?.brief.priorities?.method;
  const last = await tx.analysis.findFirst({
    where: { projectId },
    select: { summary: true, round: { select: { number: true } } },
    orderBy: { number: "desc" },
  });
  const summary = last && ANALYSIS_SUMMARY.read(last.summary);
  const kept = summary && underPresentNames(summary, criteria);
  const baseline = await usualBaseline(tx, projectId, criteria, kept?.baseline);
  const first = {
    settings: { ...firstSettings(asked, await firstModel(tx, projectId, kept)), baseline },
    leftOut: [],
  };
  if (!kept) return first;

  // Those of the last analysis, as far as they still apply; else whatever makes use of what the round asked.
  const settings = { ...kept, baseline };
  const since = await tx.round.findMany({
    where: { projectId, number: { gt: last.round?.number ?? 0 }, tally: { sheets: { gt: 0 } } },
  });
  if (since.every((row) => roundFrom(row).brief.followUp)) {
    // An anonymous follow-up may replace every answer of a sheet, and the sheet with them.
    const sheets =
      summary.leftOut.length > 0 && criteria.some(({ kind }) => kind === "rated")
        ? sheetsInForce(await talliedRounds(tx, projectId), round?.number ?? 0)
        : [];
    return {
      settings,
      leftOut: summary.leftOut.filter(({ designer }) => sheets.some(({ id }) => id === designer)),
    };
  }
  return asked || asksPanel(settings.weighting) ? first : { settings, leftOut: [] };
}

/** The last choice while it can stand; else the handling cost, or the only measured cost. What was guessed is no choice. */
async function usualBaseline(
  tx: Transaction,
  projectId: string,
  criteria: Criterion[],
  chosen: AnalysisSettings["baseline"],
) {
  const costs = measuredCosts(criteria);
  if (chosen === null || costs.some(({ name }) => name === chosen)) return chosen;
  return (costs.length > 1 ? await findHandlingCost(tx, projectId, costs) : costs[0])?.name;
}

/** Settings name their criteria, which may have been renamed since. The answers are left to the trail. */
function underPresentNames(
  { settings: { answers, ...settings }, criteria }: AnalysisSummary,
  present: Named[],
): AnalysisSettings {
  const names = new Map<unknown, string | undefined>(
    criteria.map(({ id, name }) => [name, present.find((criterion) => criterion.id === id)?.name]),
  );
  const renamed = JSON.stringify(settings, (key, value: unknown) =>
    ["criterion", "a", "b", "baseline"].includes(key) ? (names.get(value) ?? value) : value,
  );
  return readJson(analysisSettings, renamed, "The last analysis's settings");
}

/** Best bet takes weights from any source, so a project that has used it stays with it. */
async function firstModel(
  tx: Transaction,
  projectId: string,
  last: AnalysisSettings | null,
): Promise<ModelName> {
  if (last) return last.model === "best-bet" ? last.model : "max-min";
  const created = await tx.auditEntry.findMany({ where: { projectId, action: "project.created" } });
  const [entry] = entriesOf(created.map(readEntry), "project.created");
  return modelName.catch("max-min").parse(entry?.payload.model);
}

function firstSettings(asked: "order" | "pairwise" | undefined, model: ModelName): AnalysisSettings {
  if (asked === "order") return { model, weighting: { source: "order", by: "panel" } };
  if (asked === "pairwise") {
    return {
      model: MODELS[model].takesWeights ? model : "weighted-sum",
      weighting: { source: "ahp", comparisons: "panel", method: "geometric-mean" },
    };
  }
  return { model };
}

import { UserError } from "@/lib/common/errors";
import { sameValue } from "@/lib/common/numbers";
import type { AnalysisSettings, DecisionInputs, InputCriterion } from "@/lib/record/decision-inputs";
import type { Baseline, Placing } from "@/lib/record/findings";
import { assignRanks } from "./placings";
import { checkNames, measuredValues } from "./table";
import { inVersion } from "./versions";

const METHODS: { criterionOf: (costs: string[], settings: AnalysisSettings) => string | null | undefined }[] =
  [
    // A guess by name, kept only so that the analyses that were signed with it recompute.
    { criterionOf: (costs) => costs.find((name) => /handling/i.test(name)) ?? costs[0] },
    { criterionOf: (_, { baseline }) => baseline },
  ];

/** What a ranking can be compared with. */
export function measuredCosts<Each extends Pick<InputCriterion, "kind" | "direction">>(
  criteria: Each[],
): Each[] {
  return criteria.filter(({ kind, direction }) => kind === "measured" && direction === "cost");
}

/** What would have been chosen without a jury, by one cost alone. */
export function baselineOf(inputs: DecisionInputs, settings: AnalysisSettings, wanted?: number): Baseline {
  const { version, criterionOf } = inVersion("The baseline", METHODS, wanted);
  const costs = measuredCosts(inputs.criteria).map(({ name }) => name);
  const criterion = criterionOf(costs, settings) ?? null;
  if (criterion === null) return { version, criterion, ranking: [] };
  if (!costs.includes(criterion)) {
    throw new UserError(
      "invalid",
      `The ranking can't be compared with "${criterion}": it is not a measured criterion on which lower is better.`,
    );
  }
  return { version, criterion, ranking: rankByCriterion(inputs, criterion) };
}

/**
 * Ranks the layouts by one measured criterion alone, best first; the score is the measure itself. The other
 * criteria may still have gaps.
 */
export function rankByCriterion(inputs: DecisionInputs, criterionName: string): Placing[] {
  checkNames(inputs);
  const criterion = inputs.criteria.find(({ name }) => name === criterionName);
  if (!criterion) throw new UserError("invalid", `There is no criterion named "${criterionName}".`);
  if (criterion.kind !== "measured") {
    throw new UserError("invalid", `"${criterionName}" is rated. Choose a measured criterion to rank by.`);
  }

  const scored = measuredValues(criterion, inputs.layouts).map(({ layout, value }) => ({
    layout,
    score: value,
  }));
  // These scores are in the criterion's own unit, where a fixed 1e-9 could be a real difference.
  return assignRanks(scored, { lowestFirst: criterion.direction === "cost", ties: sameValue });
}

import { MODELS } from "@/lib/decision/models";
import { asksPanel, LEAD_ORDER } from "@/lib/decision/weights";
import type { AnalysisSettings, Weighting } from "@/lib/record/decision-inputs";

export const SOURCE_WORDS: Record<Weighting["source"], string> = {
  order: "an order of importance",
  points: "points",
  "digital-logic": "which of each pair matters more (digital logic)",
  ahp: "how much more each of a pair matters (AHP)",
  "trade-offs": "trade-offs between the criteria",
  entropy: "how much the layouts differ (entropy)",
  critic: "how much the criteria differ and conflict (CRITIC)",
};

/** Whether the weights come from the order under Criteria. */
export function followsLeadsOrder({ model, weighting = LEAD_ORDER }: AnalysisSettings): boolean {
  const { takesWeights, takesOrder = false } = MODELS[model];
  return (takesWeights || takesOrder) && weighting.source === "order" && !asksPanel(weighting);
}

export function weightsInWords({ model, weighting = LEAD_ORDER }: AnalysisSettings): string {
  const byPanel = asksPanel(weighting) ? ", as the panel gave it" : "";
  if (model === "max-min") {
    return `Found by the model, within the order of importance${weighting.source === "order" ? byPanel : ""}.`;
  }
  if (!MODELS[model].takesWeights) return "This model takes no weights.";
  return `From ${SOURCE_WORDS[weighting.source]}${byPanel}${weighting.integrated ? ", times the entropy weights" : ""}.`;
}

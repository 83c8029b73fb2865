import type { ModelName } from "@/lib/decision/models";
import type { DecisionInputs, Placing, RankingResult } from "@/lib/decision/types";
import type { Analysis } from "@/lib/platform/database/generated/client";
import type { Department } from "../../layouts/internal/departments";

/** An analysis as it is stored and hashed: enough to compute it again with nothing else at hand. */
export interface AnalysisDocument {
  version: 1;
  projectId: string;
  number: number;
  /** Its ratings name each designer by seat id, since two designers may share a name. */
  inputs: DecisionInputs;
  settings: { model: ModelName };
  /** Null for a method in which nothing is random. */
  seed: number | null;
  result: RankingResult;
  /** The ranking by handling cost alone, or by the most important measured cost if none has that name. */
  baseline: { criterion: string; ranking: Placing[] } | null;
  panel: {
    round: number;
    submitted: { id: string; name: string; enteredByLead: boolean }[];
    absent: string[];
  } | null;
  layouts: { name: string; planHash: string | null }[];
  departments: Department[];
}

export function documentOf(analysis: Analysis): AnalysisDocument {
  return JSON.parse(analysis.document) as AnalysisDocument;
}

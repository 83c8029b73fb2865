import type { Findings, Settings, Verdict } from "@/lib/decision/analysis-types";
import type { DecisionInputs } from "@/lib/decision/types";
import type { Analysis } from "@/lib/platform/database/generated/client";
import type { Department } from "../../layouts/internal/departments";

/** An analysis as it is stored and hashed: enough to compute it again with nothing else at hand. */
export interface AnalysisDocument extends Findings {
  version: 1;
  projectId: string;
  number: number;
  /** They name each designer by seat id, since two designers may share a name. */
  inputs: DecisionInputs;
  settings: Settings;
  seed: number;
  panel: {
    round: number;
    anonymous: boolean;
    /** Whose ratings count, those carried over from earlier rounds included. */
    designers: { id: string; name: string; weight: number; enteredByLead: boolean }[];
    leftOut: { id: string; name: string; reason: string }[];
    submitted: string[];
    absent: string[];
  } | null;
  criteria: { id: string; name: string }[];
  layouts: { id: string; name: string; planHash: string | null; pictureHash: string | null }[];
  departments: Department[];
}

export interface AnalysisSummary {
  version: 1;
  settings: Settings;
  leftOut: { designer: string; reason: string }[];
  first: string[];
  level: Verdict["level"];
}

export function documentOf({ document }: Pick<Analysis, "document">): AnalysisDocument {
  return JSON.parse(document) as AnalysisDocument;
}

export function summaryOf({ summary }: Pick<Analysis, "summary">): AnalysisSummary {
  return JSON.parse(summary) as AnalysisSummary;
}

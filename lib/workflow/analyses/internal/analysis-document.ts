import type { Findings, Settings, Verdict } from "@/lib/decision/analysis-types";
import type { DecisionInputs, DecisionTable } from "@/lib/decision/types";
import type { Analysis } from "@/lib/platform/database/generated/client";
import type { Department } from "../../layouts/internal/departments";

/** An analysis as it is stored and hashed: enough to compute it again with nothing else at hand. */
export interface AnalysisDocument extends Findings {
  version: 1;
  projectId: string;
  number: number;
  /** They name each designer by seat id, since two designers may share a name. */
  inputs: DecisionInputs;
  /** The inputs pooled. It is stored, so that a later method can't change what a signed analysis shows. */
  table: DecisionTable;
  settings: Settings;
  seed: number;
  panel: {
    round: number;
    anonymous: boolean;
    /** Set where the round asked again about some cells of an earlier one. */
    followUp: { round: number } | null;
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
  criteria: { id: string; name: string }[];
  first: string[];
  level: Verdict["level"];
}

export function documentOf({ document }: Pick<Analysis, "document">): AnalysisDocument {
  return JSON.parse(document) as AnalysisDocument;
}

export function summaryOf({ summary }: Pick<Analysis, "summary">): AnalysisSummary {
  return JSON.parse(summary) as AnalysisSummary;
}

import type { ProjectRecord } from "@/lib/record/bundle";
import type { AnalysisView } from "./analysis-view";
import type { Placed } from "./findings";

/** A request's status, except that an approval no longer stands once its project is reopened. */
type RequestOutcome = "approved" | "reopened" | "pending" | "returned" | "lapsed" | "withdrawn";

type Signature = ProjectRecord["requests"][number]["signatures"][number];

export interface ReportConsensus {
  criteria: { name: string; kendallW: number | null; alpha: number | null }[];
  /** The most disputed first. */
  cells: { layout: string; criterion: string; agreement: number; terms: { name: string; count: number }[] }[];
}

/** The facts of one approval request, from which both the page and the PDF are made. */
export interface Report {
  project: string;
  madeAt: Date;
  outcome: RequestOutcome;
  request: {
    reason: string;
    needed: number;
    submittedByName: string;
    submittedAt: Date;
    settledAt: Date | null;
    signatures: Omit<Signature, "accountId" | "analysisHash">[];
  };
  analysis: AnalysisView;
  recommended: Placed;
  /** The best of the others. */
  rival: Placed | null;
  /** Of the analyses that came while the request waited, and put another layout first. */
  laterNews: string[];
  consensus: ReportConsensus | null;
  /** Of the analysis's round, and of those that it follows up. */
  tallies: { round: number; hash: string }[];
  chain: { length: number; head: string };
}

export interface ReportTable {
  label: string;
  /** `width` is relative to the other columns'. The first column names the row, and a phone leaves out a `minor` one. */
  columns: { title: string; width: number; figures?: boolean; minor?: boolean }[];
  rows: { cells: ReportCell[]; marked?: boolean }[];
}

export interface FigureCell {
  text: string;
  /** In full, for export. */
  value?: number;
  /** From 0 to 1. */
  bar?: number;
  better?: boolean;
}

export type ReportCell = string | FigureCell;

/** A part of the report in words and figures, in this order. The page and the PDF only lay it out. */
export interface Chapter {
  title: string;
  lead: string;
  points?: string[];
  table?: ReportTable;
  notes?: string[];
}

export function figure(value: number | null, format: (value: number) => string): FigureCell {
  return value === null ? { text: "–" } : { text: format(value), value };
}

/** Rounding never turns "seldom" into "never", or "nearly always" into "always". */
export function formatShare(share: number): string {
  if (share > 1e-9 && share < 0.0005) return "<0.1%";
  if (share < 1 - 1e-9 && share >= 0.9995) return ">99.9%";
  return `${(100 * share).toFixed(1)}%`;
}

export interface Progress {
  /** From 0 to 1; null where the end can't be foreseen. */
  share: number | null;
  note: string;
  /** What can be shown already, as it is stored: a search's best floor plan, or a ranking before its checks. */
  preview?: string;
}

export type ReportProgress = (progress: Progress) => void;

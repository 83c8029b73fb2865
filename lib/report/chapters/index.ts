import type { Chapter } from "../chapter";
import type { Report } from "../report";
import { consensusChapter, disputesChapter } from "./consensus";
import { methodChapter } from "./method";
import { panelChapter } from "./panel";
import { surenessChapter, weightRangesChapter } from "./sureness";
import { weightsChapter } from "./weights";

const EVIDENCE = [
  weightsChapter,
  surenessChapter,
  weightRangesChapter,
  consensusChapter,
  disputesChapter,
  panelChapter,
  methodChapter,
];

/** The chapters between the ranking and the signatures. One that has nothing to say is left out. */
export function evidenceChapters(report: Report): Chapter[] {
  return EVIDENCE.flatMap((chapter) => chapter(report) ?? []);
}

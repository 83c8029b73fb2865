import { count } from "@/lib/common/wording";
import { MODELS } from "@/lib/decision/models";
import type { Chapter, Report } from "../report";
import { consensusChapter, disputesChapter, panelChapter } from "./panel";
import { surenessChapter, weightRangesChapter, weightsChapter } from "./ranking";

const appendix = (): Chapter => ({
  title: "Appendix",
  lead: "The rest is for those who check the method: the weights, the tests of the result, and the panel.",
});

const EVIDENCE = [
  appendix,
  weightsChapter,
  surenessChapter,
  weightRangesChapter,
  consensusChapter,
  disputesChapter,
  panelChapter,
  methodChapter,
];

/** The chapters between the signatures and the hashes. One that has nothing to say is left out. */
export function evidenceChapters(report: Report): Chapter[] {
  return EVIDENCE.flatMap((chapter) => chapter(report) ?? []);
}

function methodChapter({ analysis }: Report): Chapter {
  const { table, settings, panel, number, createdBy, methodVersion, seed } = analysis;
  const { title, summary } = MODELS[settings.model];
  const rated = table.columns.filter(({ triangles }) => triangles).length;
  return {
    title: "Method",
    lead: `The analysis compares ${count(table.layouts.length, "layout")} on ${count(table.columns.length, "criterion", "criteria")}: ${table.columns.length - rated || "none"} measured, and ${rated || "none"} rated by designers.`,
    points: [
      ...(panel
        ? [
            "Designers rate in words. While a round is open, the app shows nobody another person's ratings from it.",
            "Each word stands for a range of values (a triangular fuzzy number). The panel's ranges are averaged for each layout and criterion.",
          ]
        : []),
      `The model is “${title}”. ${summary}`,
      analysis.settlement
        ? "The chances come from thousands of draws of what the true ratings and weights could be, in view of all that was said."
        : "The result is then put to the test, by ranking again with other weights, other models and parts of the input left out. The verdict claims only what every test allows.",
    ],
    notes: [
      `${createdBy} ran analysis ${number}, with version ${methodVersion} of the method and the seed ${seed}.`,
    ],
  };
}

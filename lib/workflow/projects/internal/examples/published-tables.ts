import chemical from "@/examples/chemical-packaging/case.json";
import ic from "@/examples/ic-packaging/case.json";
import plastic from "@/examples/plastic-profile/case.json";
import type { ScaleName } from "@/lib/decision/scales";
import { analysisSettings } from "@/lib/record/decision-inputs";
import { startAnalysis } from "../../../analyses";
import { scaleOf } from "../../../contents";
import { addCriteria, type NewCriterion, switchScale } from "../../../criteria";
import { readFile } from "../../../files";
import { saveMeasureTable } from "../../../layouts";
import { beginRound, endRound, readRatingsFile, saveRatingsFile } from "../../../rounds";
import { type Example, exampleFile, type NewProject } from "../new-project";

interface Case {
  source: string;
  cost: string[];
  scale: string;
  weighting: unknown;
}

/** A published table of measures, ranked as its paper does: by WEDBA, with the paper's weights. */
function measuredCase(
  folder: string,
  title: string,
  offer: string,
  baseline: string,
  { source, cost, scale, weighting }: Case,
): Example {
  return {
    title,
    offer,
    description: `Measures and weights from ${source}. Its floor plans are not available.`,
    async fill(change) {
      await switchScale(change, scale as ScaleName);
      await addMeasures(change, folder, cost);
      await startAnalysis(change, analysisSettings.parse({ model: "wedba", weighting, baseline }));
    },
  };
}

export const measuredCases = {
  "ic-packaging": measuredCase(
    "ic-packaging",
    "IC packaging plant",
    "A published table of 18 layouts by 6 measures, ranked with given weights.",
    "Handling distance",
    ic,
  ),
  "plastic-profile": measuredCase(
    "plastic-profile",
    "Plastic profile plant",
    "A published table of 19 layouts by 6 measures, weighted by pairwise comparisons.",
    "Cost",
    plastic,
  ),
  "chemical-packaging": measuredCase(
    "chemical-packaging",
    "Chemical packaging plant",
    "A small published case: 4 layouts, on which the winner depends on the weights.",
    "Distance to existing plant",
    chemical,
  ),
};

const CRITERIA: NewCriterion[] = [
  { name: "Handling cost", kind: "measured", direction: "cost", description: "The cost of moving material." },
  {
    name: "Ease of handling",
    kind: "rated",
    direction: "benefit",
    description: "How easily material can be moved.",
  },
  {
    name: "Flexibility",
    kind: "rated",
    direction: "benefit",
    description: "How well the layout can take changes.",
  },
  { name: "Wall cost", kind: "measured", direction: "cost", description: "The cost of building the walls." },
  {
    name: "Speed of helping",
    kind: "rated",
    direction: "benefit",
    description: "How quickly help can arrive.",
  },
];

export const plantStudy: Example = {
  title: "Published plant study",
  offer: "Ten layouts that eight designers have rated, from a journal paper. Ready to rank.",
  description:
    "Measures and ratings from Mohamadghasemi and Hadi-Vencheh, Computers & Industrial Engineering 62 (2012) " +
    "342–348. The ratings are those of the eight designers in that study. Its floor plans are not available.",
  model: "max-min",
  async fill(change) {
    await addCriteria(change, CRITERIA);
    await addMeasures(change, "plant-study");
    const round = await beginRound(change, { showMeasures: false });
    await saveRatingsFile(
      change,
      round,
      await readRatingsFile(change.tx, round, await exampleFile("plant-study", "ratings.csv")),
    );
    await endRound(change, round);
  },
};

/** Of the criteria that the project lacks, those in `costs` are better when lower, and the others when higher. */
async function addMeasures(change: NewProject, folder: string, costs: string[] = []): Promise<void> {
  const source = await exampleFile(folder, "measures.csv");
  const table = await readFile("readMeasures", { source, decimal: "point", scale: scaleOf(change.project) });
  const directions = table.criteria.map(
    ({ name }) => [name, costs.includes(name) ? "cost" : "benefit"] as const,
  );
  await saveMeasureTable(change, table, source, Object.fromEntries(directions));
}

import { readFile } from "node:fs/promises";
import { addCriteria, type NewCriterion } from "../../../criteria/internal/add-criteria";
import { readMeasureTable, saveMeasureTable } from "../../../layouts/internal/measure-table";
import { beginRound, endRound } from "../../../rounds/internal/begin-and-end";
import { readRatingsFile, saveRatingsFile } from "../../../rounds/internal/ratings-file";
import type { Example } from "./example";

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

/** The server runs in the package's own folder. */
async function studyFile(name: string) {
  return { name, bytes: await readFile(`examples/plant-study/${name}`) };
}

export const plantStudy: Example = {
  title: "Published plant study",
  offer: "Ten layouts that eight designers have rated, from a journal paper. Ready to rank.",
  description:
    "Measures and ratings from Mohamadghasemi and Hadi-Vencheh, Computers & Industrial Engineering 62 (2012) " +
    "342–348. The ratings are those of the eight designers in that study. Its floor plans are not available.",
  async fill(change) {
    await addCriteria(change, CRITERIA);
    const measures = await studyFile("measures.csv");
    await saveMeasureTable(change, await readMeasureTable(change, measures, "point"), {});
    const round = await beginRound(change, { showMeasures: false });
    await saveRatingsFile(
      change,
      round,
      await readRatingsFile(change.tx, round, await studyFile("ratings.csv")),
    );
    await endRound(change, round);
  },
};

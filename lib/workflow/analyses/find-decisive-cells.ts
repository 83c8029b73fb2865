import { UserError } from "@/lib/common/errors";
import { rankingBlockers, statusOf } from "../contents";
import { readProject } from "../core/access";
import { inThread } from "../core/in-thread";
import { defineUseCase, inProject } from "../core/use-case";
import { gatherInputs } from "./internal/analysis-job";
import { withAnswers } from "./internal/answers";
import { usualChoices } from "./internal/settings";

/** Which disputes could change the winner, under the model and weights last used; or why that can't be told. */
export const findDecisiveCells = defineUseCase(inProject, async (caller, { projectId }) => {
  const read = await readProject(caller, projectId, "lead or manager", async (reading) => {
    const [obstacle] = rankingBlockers(await statusOf(reading.tx, reading.project));
    if (obstacle) return obstacle;
    const { settings, leftOut } = await usualChoices(reading.tx, projectId);
    return {
      settings: await withAnswers(reading.tx, projectId, settings),
      ...(await gatherInputs(reading, leftOut)),
    };
  });
  if (typeof read === "string") return { obstacle: read };

  try {
    const { cells, untried } = await inThread("decisiveCells", {
      inputs: read.inputs,
      settings: read.settings,
    });
    const idOf = (items: { id: string; name: string }[], name: string) =>
      items.find((item) => item.name === name)?.id ?? "";
    return {
      untried,
      cells: cells.map(({ layout, criterion, ...effect }) => ({
        subjectId: idOf(read.layouts, layout),
        criterionId: idOf(read.criteria, criterion),
        ...effect,
      })),
    };
  } catch (error) {
    if (error instanceof UserError) return { obstacle: error.message };
    throw error;
  }
});

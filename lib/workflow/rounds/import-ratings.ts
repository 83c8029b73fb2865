import { changeProject } from "../internal/change";
import { defineUseCase } from "../internal/define-use-case";
import { id, inProject, source } from "../internal/fields";
import { readRatingsFile, saveRatingsFile } from "./internal/ratings-file";
import { requireOpenRound } from "./internal/round";

const input = inProject.extend({ roundId: id, source });

export const importRatings = defineUseCase(input, (caller, { projectId, roundId, source }) =>
  changeProject(caller, projectId, "lead", async (change) => {
    const round = await requireOpenRound(change.tx, projectId, roundId);
    await saveRatingsFile(change, round, await readRatingsFile(change.tx, round, source));
  }),
);

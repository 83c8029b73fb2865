import { readProject } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";
import { id, inProject, source } from "../internal/fields";
import { readRatingsFile } from "./internal/ratings-file";
import { cellCount, requireOpenRound } from "./internal/round";

const input = inProject.extend({ roundId: id, source });

export const previewRatings = defineUseCase(input, (caller, { projectId, roundId, source }) =>
  readProject(caller, projectId, "lead", async ({ tx }) => {
    const round = await requireOpenRound(tx, projectId, roundId);
    const { sheets, warnings } = await readRatingsFile(tx, round, source);
    return {
      warnings,
      cells: cellCount(round.brief),
      designers: sheets.map(({ name, seat, answers }) => ({ name, isNew: !seat, ratings: answers.length })),
    };
  }),
);

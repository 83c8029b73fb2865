import { changeProject } from "../internal/change";
import { defineUseCase, found } from "../internal/define-use-case";
import { id, inProject } from "../internal/fields";
import { measuresLost } from "./internal/write-measures";

/** Rounds and analyses that used it keep their own copy. */
export const removeLayout = defineUseCase(
  inProject.extend({ layoutId: id }),
  (caller, { projectId, layoutId }) =>
    changeProject(caller, projectId, "lead", async ({ tx, record }) => {
      const { id, name } = found(await tx.layout.findFirst({ where: { id: layoutId, projectId } }));
      record("layout.removed", { id, name, measures: await measuresLost(tx, { layoutId }) });
      await tx.layout.delete({ where: { id } });
    }),
);

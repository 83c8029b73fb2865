import { z } from "zod";
import { SCALE_NAMES } from "@/lib/decision/scales";
import { changeProject } from "../internal/change";
import { defineUseCase } from "../internal/define-use-case";
import { inProject } from "../internal/fields";

export const chooseScale = defineUseCase(
  inProject.extend({ scale: z.enum(SCALE_NAMES) }),
  (caller, { projectId, scale }) =>
    changeProject(caller, projectId, "lead", async ({ tx, project, record }) => {
      if (scale === project.scale) return;
      await tx.project.update({ where: { id: projectId }, data: { scale } });
      record("scale.chosen", { from: project.scale, to: scale });
    }),
);

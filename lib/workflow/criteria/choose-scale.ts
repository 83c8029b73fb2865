import { z } from "zod";
import { SCALE_NAMES } from "@/lib/decision/scales";
import { changeProject } from "../internal/change";
import { defineUseCase } from "../internal/define-use-case";
import { inProject } from "../internal/fields";
import { switchScale } from "./internal/switch-scale";

const input = inProject.extend({ scale: z.enum([...SCALE_NAMES, "custom"]) });

export const chooseScale = defineUseCase(input, (caller, { projectId, scale }) =>
  changeProject(caller, projectId, "lead", (change) => switchScale(change, scale)),
);

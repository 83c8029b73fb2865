import { plantSettings } from "@/lib/record/plant";
import { changeProject } from "../core/change";
import { defineUseCase, inProject } from "../core/use-case";
import { writeSettings } from "./internal/write-plant";

const input = inProject.extend(plantSettings.partial().shape);

export const editPlant = defineUseCase(input, (caller, { projectId, ...given }) =>
  changeProject(caller, projectId, "lead", (change) => writeSettings(change, given)),
);

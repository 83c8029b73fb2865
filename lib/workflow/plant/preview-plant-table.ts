import { defineUseCase } from "../internal/define-use-case";
import { plantFile, readPlantFile } from "./internal/plant-file";

export const previewPlantTable = defineUseCase(plantFile, readPlantFile);

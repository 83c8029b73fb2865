import type { Model } from "../types";
import { maxMin } from "./max-min";

export const MODELS = {
  "max-min": maxMin,
} satisfies Record<string, Model>;

export type ModelName = keyof typeof MODELS;

export const MODEL_NAMES = Object.keys(MODELS) as [ModelName, ...ModelName[]];

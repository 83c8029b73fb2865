import type { Model } from "../types";
import { dea } from "./dea";
import { fuzzyTopsis } from "./fuzzy-topsis";
import { gra } from "./gra";
import { maxMin } from "./max-min";
import { promethee } from "./promethee";
import { topsis } from "./topsis";
import { vikor } from "./vikor";
import { wedba } from "./wedba";
import { weightedSum } from "./weighted-sum";

export const MODELS = {
  "max-min": maxMin,
  wedba,
  "weighted-sum": weightedSum,
  topsis,
  "fuzzy-topsis": fuzzyTopsis,
  gra,
  dea,
  vikor,
  promethee,
} satisfies Record<string, Model>;

export type ModelName = keyof typeof MODELS;

export const MODEL_NAMES = Object.keys(MODELS) as [ModelName, ...ModelName[]];

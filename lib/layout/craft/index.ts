export { type Bays, fillBays } from "./fill-bays";
export { CRAFT_MODE_TITLES, CRAFT_MODES, type CraftMode } from "./modes";
export { type CraftOptions, type CraftStep, runCraft } from "./run-craft";
export { type CraftResult, type ManyStartsOptions, runFromManyStarts } from "./run-from-many-starts";

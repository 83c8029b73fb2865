export const CRAFT_MODES = ["two-way", "three-way", "two-then-three", "three-then-two"] as const;
export type CraftMode = (typeof CRAFT_MODES)[number];

export const CRAFT_MODE_TITLES: Record<CraftMode, string> = {
  "two-way": "Two departments at a time",
  "three-way": "Three departments at a time",
  "two-then-three": "Two at a time, then three",
  "three-then-two": "Three at a time, then two",
};

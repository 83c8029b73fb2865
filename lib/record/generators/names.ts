/** A generator goes by this name in the code, in addresses, in its jobs' kinds and among the stored set-ups. */
export const GENERATOR_NAMES = ["goals", "trade-offs", "keep-apart", "real-areas"] as const;
export type GeneratorName = (typeof GENERATOR_NAMES)[number];

/** What a problem file calls each. Apart from the schemas, so that a thread that only searches needn't load zod. */
export const METHODS = {
  goals: "linguistic-patterns",
  "trade-offs": "weighted-objectives",
  "keep-apart": "closeness-distance",
  "real-areas": "unequal-area",
} as const satisfies Record<GeneratorName, string>;

import { count } from "@/lib/common/wording";
import type { GeneratorName } from "@/lib/record/generators/names";

export const GENERATOR_TITLES: Record<GeneratorName, { title: string; short: string; about: string }> = {
  goals: {
    title: "Goals in words",
    short: "Goals",
    about: "Say how strongly each pair of departments belongs together, for as many goals as you have.",
  },
  "trade-offs": {
    title: "Trade-off questions",
    short: "Trade-offs",
    about: "Objectives pull different ways. Say which of two layouts you prefer, and the weights follow.",
  },
  "keep-apart": {
    title: "Keep apart what disturbs",
    short: "Keep apart",
    about: "Flows draw departments together. Noise, dust or vibration pushes them apart.",
  },
  "real-areas": {
    title: "Real areas",
    short: "Real areas",
    about:
      "Floor plans that can be built: each department with its own area, on an aisle, round obstacles and fixed departments.",
  },
};

export const movesInWords = (moved = 0) =>
  moved > 0 ? `Move ${count(moved, "department")}` : "Change nothing";

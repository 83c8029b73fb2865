import { gearboxPlant } from "./gearbox-plant";
import { generatedCases } from "./generated-cases";
import { measuredCases } from "./measured-cases";
import { plantStudy } from "./plant-study";

export const EXAMPLES = {
  "plant-study": plantStudy,
  "gearbox-plant": gearboxPlant,
  ...measuredCases,
  ...generatedCases,
};

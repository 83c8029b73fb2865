import { gearboxPlant } from "./gearbox-plant";
import { measuredCases } from "./measured-cases";
import { plantStudy } from "./plant-study";

export const EXAMPLES = { "plant-study": plantStudy, "gearbox-plant": gearboxPlant, ...measuredCases };

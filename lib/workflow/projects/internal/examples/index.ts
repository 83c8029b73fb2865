import { gearboxPlant } from "./gearbox-plant";
import { plantStudy } from "./plant-study";

export const EXAMPLES = { "plant-study": plantStudy, "gearbox-plant": gearboxPlant };

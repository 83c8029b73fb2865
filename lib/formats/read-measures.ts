import type { Scale } from "@/lib/decision/types";
import type { DecimalMark, Source } from "./source";
export interface MeasuresRead {
  layouts: string[];
  criteria: { name: string; values: number[] }[];
  warnings: string[];
}
export declare function readMeasures(
  source: Source,
  options: { decimal?: DecimalMark; scale: Scale },
): MeasuresRead;

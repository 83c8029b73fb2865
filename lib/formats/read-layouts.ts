import type { Grid } from "@/lib/layout/floor-plan";
import type { DecimalMark, Source } from "./source";
export interface LayoutsRead {
  layouts: { name: string; grid: Grid; reportedCost: number | null }[];
  warnings: string[];
}
export declare function readLayouts(source: Source, options?: { decimal?: DecimalMark }): LayoutsRead;

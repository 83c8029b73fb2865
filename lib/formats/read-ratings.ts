import type { Rating, Scale } from "@/lib/decision/types";
import type { Source } from "./source";
export interface RatingsRead {
  ratings: (Rating & { comment: string })[];
  designers: string[];
  criteria: string[];
  warnings: string[];
}
export declare function readRatings(
  source: Source,
  options: { scale: Scale; layouts: string[]; criteria?: string[] },
): RatingsRead;

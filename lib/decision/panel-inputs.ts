import { type DecisionInputs, packRatings, type Rating } from "@/lib/record/decision-inputs";
import type { Named } from "@/lib/record/fields";
import type { TallySheet } from "@/lib/record/round";
import { prioritiesFrom } from "./priority-questions";

/** The part of a ranking's inputs that comes from the panel, under the layouts' and criteria's present names. */
export function panelInputs(
  sheets: TallySheet[],
  layouts: Named[],
  criteria: Named[],
): Pick<DecisionInputs, "ratings" | "designerWeights" | "priorities"> {
  const layoutNames = new Map(layouts.map(({ id, name }) => [id, name]));
  const criterionNames = new Map(criteria.map(({ id, name }) => [id, name]));
  function* ratings(): Generator<Rating> {
    for (const { id: designer, ratings: given } of sheets) {
      for (const { subjectId, criterionId, term, skipped } of given) {
        const layout = layoutNames.get(subjectId);
        const criterion = criterionNames.get(criterionId);
        if (layout && criterion && (term !== null || skipped)) yield { designer, layout, criterion, term };
      }
    }
  }
  return {
    ratings: packRatings(ratings()),
    designerWeights: sheets.map(({ id, weight }) => ({ designer: id, weight })),
    priorities: sheets.flatMap(({ id, ratings }) => prioritiesFrom(id, ratings, criteria) ?? []),
  };
}

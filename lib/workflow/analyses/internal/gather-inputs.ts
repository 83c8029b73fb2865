import { prioritiesFrom } from "@/lib/decision/priority-questions";
import type { Criterion, Rating } from "@/lib/decision/types";
import { criteriaOf } from "../../criteria/internal/add-criteria";
import { scaleOf } from "../../criteria/internal/scale-of";
import type { Reading } from "../../internal/access";
import { layoutsOf, measureOf } from "../../layouts/internal/add-layouts";
import { departmentsIn } from "../../layouts/internal/departments";
import { latestRound } from "../../rounds/internal/round";
import { submittedRatings } from "../../rounds/internal/submitted-ratings";

/** Today's layouts and criteria, with the latest round's ratings of them on that round's scale. */
export async function gatherInputs({ tx, project }: Pick<Reading, "tx" | "project">) {
  const layouts = await layoutsOf(tx, project.id);
  const criteria = await criteriaOf(tx, project.id);
  const round = criteria.some(({ kind }) => kind === "rated") ? await latestRound(tx, project.id) : null;
  const { submitted, absent } = round ? await submittedRatings(tx, round) : { submitted: [], absent: [] };

  const layoutNames = new Map(layouts.map(({ id, name }) => [id, name]));
  const criterionNames = new Map(criteria.map(({ id, name }) => [id, name]));
  const ratings = submitted.flatMap(({ id: designer, ratings }) =>
    ratings.flatMap(({ subjectId, criterionId, term, skipped }): Rating | [] => {
      const [layout, criterion] = [layoutNames.get(subjectId), criterionNames.get(criterionId)];
      return layout && criterion && (term !== null || skipped) ? { designer, layout, criterion, term } : [];
    }),
  );

  return {
    roundId: round?.id ?? null,
    inputs: {
      layouts: layouts.map(({ name }) => name),
      criteria: criteria.map(({ id, name, direction, kind }): Criterion =>
        kind === "rated"
          ? { name, direction, kind }
          : { name, direction, kind, values: layouts.map((layout) => measureOf(layout, id)) },
      ),
      scale: round?.brief.scale ?? scaleOf(project),
      ratings,
      designerWeights: submitted.map(({ id, weight }) => ({ designer: id, weight })),
      priorities: submitted.flatMap(({ id, ratings }) => prioritiesFrom(id, ratings, criteria) ?? []),
    },
    panel: round && {
      round: round.number,
      submitted: submitted.map(({ id, name, weight, enteredByLead }) => ({
        id,
        name,
        weight,
        enteredByLead,
      })),
      absent,
    },
    layouts: layouts.map(({ name, planHash, pictureHash }) => ({ name, planHash, pictureHash })),
    departments: await departmentsIn(tx, project.id),
  };
}

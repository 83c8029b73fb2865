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

  const names = new Map([...layouts, ...criteria].map(({ id, name }) => [id, name]));
  const ratings = submitted.flatMap(({ id: designer, ratings }) =>
    ratings.flatMap(({ layoutId, criterionId, term, skipped }): Rating | [] => {
      const [layout, criterion] = [names.get(layoutId), names.get(criterionId)];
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
    },
    panel: round && {
      round: round.number,
      submitted: submitted.map(({ id, name, enteredByLead }) => ({ id, name, enteredByLead })),
      absent,
    },
    layouts: layouts.map(({ name, planHash }) => ({ name, planHash })),
    departments: await departmentsIn(tx, project.id),
  };
}

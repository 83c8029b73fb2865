import type { Criterion } from "@/lib/decision/types";
import { criteriaOf } from "../../criteria/internal/add-criteria";
import { scaleOf } from "../../criteria/internal/scale-of";
import type { Reading } from "../../internal/access";
import { found } from "../../internal/define-use-case";
import { layoutsOf, measureOf } from "../../layouts/internal/add-layouts";
import { departmentsIn } from "../../layouts/internal/departments";
import { talliedRounds } from "../../rounds/internal/tallied-rounds";
import { standingSheets } from "../../rounds/internal/tally";
import { panelInputs } from "./panel-inputs";
import type { LeftOut } from "./settings";

/** Today's layouts and criteria, with the ratings of the round in force, on its scale. */
export async function gatherInputs({ tx, project }: Pick<Reading, "tx" | "project">, leftOut: LeftOut) {
  const layouts = await layoutsOf(tx, project.id);
  const criteria = await criteriaOf(tx, project.id);
  const rounds = criteria.some(({ kind }) => kind === "rated") ? await talliedRounds(tx, project.id) : [];
  const round = rounds.findLast(({ tally }) => tally.sheets.length > 0);
  const all = round ? standingSheets(rounds, round.number) : [];
  const sheets = all.filter(({ id }) => !leftOut.some(({ designer }) => designer === id));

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
      ...panelInputs(sheets, layouts, criteria),
    },
    panel: round
      ? {
          round: round.number,
          anonymous: round.anonymous,
          followUp: round.brief.followUp && { round: round.brief.followUp.round },
          submitted: round.tally.submitted,
          absent: round.tally.absent,
          designers: sheets.map(({ id, name, weight, enteredByLead }) => ({
            id,
            name,
            weight,
            enteredByLead,
          })),
          leftOut: leftOut.map(({ designer, reason }) => ({
            id: designer,
            name: found(all.find(({ id }) => id === designer)).name,
            reason,
          })),
        }
      : null,
    layouts: layouts.map(({ id, name, planHash, pictureHash }) => ({ id, name, planHash, pictureHash })),
    criteria: criteria.map(({ id, name }) => ({ id, name })),
    departments: await departmentsIn(tx, project.id),
  };
}

"use client";

import { setRoutingsAction } from "@/app/_actions/plant";
import { throughDocks, unusedDocks } from "@/lib/layout/plant/routings";
import { FormButton } from "../ui/dialog";
import { type Fields, SelectField, Submit } from "../ui/form";
import { Notice } from "../ui/notice";
import type { PlantProps } from "./charts";

const ENDS = { from: "Goods come in at", to: "Goods go out at" };

/** An ERP's routes run from store to store. This offers to carry them on to the docks. */
export function TieDocks({ projectId, plant, canEdit }: PlantProps) {
  const warning = unusedDocks(plant);
  if (!warning) return null;
  const { docks } = plant.hall;

  function save({ text }: Fields) {
    const ends = docks.filter(({ name }) => name === text("from") || name === text("to"));
    return setRoutingsAction({
      projectId,
      routings: plant.routings.map((routing) => throughDocks(routing, text("from"), text("to"))),
      matches: ends.map(({ name, code }) => ({ name, place: { code } })),
    });
  }

  return (
    <Notice status="warn">
      <p>{warning}</p>
      {canEdit && plant.routings.length === 0 && <p>Add those trips to the chart of flows.</p>}
      {canEdit && plant.routings.length > 0 && (
        <FormButton title="Say where goods come in and go out" size="small" action={save}>
          <p className="text-sm text-muted">
            Every route will start and end there. You can then change any product&apos;s in the table.
          </p>
          {Object.entries(ENDS).map(([end, label], at) => (
            <SelectField key={end} label={label} name={end} defaultValue={(docks[at] ?? docks[0])?.name}>
              {docks.map(({ name }) => (
                <option key={name}>{name}</option>
              ))}
            </SelectField>
          ))}
          <Submit>Add them to the routes</Submit>
        </FormButton>
      )}
    </Notice>
  );
}

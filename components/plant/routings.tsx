"use client";

import { useState } from "react";
import { setRoutingsAction } from "@/app/_actions/plant";
import { UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { nameKey } from "@/lib/common/names";
import { listOf } from "@/lib/common/wording";
import { placesOf } from "@/lib/layout/plant/lookups";
import { centresOf, unmatchedCentres } from "@/lib/layout/plant/routings";
import type { Routing } from "@/lib/record/plant";
import { PasteGrid } from "../tables/paste-grid";
import { ConfirmButton, DialogButton } from "../ui/dialog";
import { Form, Submit } from "../ui/form";
import { Notice } from "../ui/notice";
import { SaveBar } from "../ui/save-bar";
import { Section } from "../ui/section";
import { typedAmount } from "../ui/typed-number";
import { useAction } from "../ui/use-action";
import type { PlantProps } from "./charts";
import { ImportPlantTableButton } from "./import-plant-table";
import { useTypedRows } from "./typed-rows";
import { proposedMatches, WorkCentres } from "./work-centres";

export function Routings(props: PlantProps) {
  const { projectId, plant, canEdit } = props;
  const hasRoutings = plant.routings.length > 0;
  const waiting = unmatchedCentres(plant);
  if (!hasRoutings && !canEdit) return null;
  return (
    <Section
      title="Routings"
      lead={
        hasRoutings
          ? "The flows follow from these. Change a volume, and every layout's handling cost changes with it."
          : "Each product's way through the plant, with its volume, as your ERP exports it. The flows then follow from them."
      }
      actions={
        canEdit && (
          <>
            {hasRoutings && (
              <DialogButton title="Match work centres" tone={waiting.length > 0 ? "primary" : "plain"} wide>
                {(close) => <MatchForm {...props} onDone={close} />}
              </DialogButton>
            )}
            <ImportPlantTableButton
              projectId={projectId}
              table="routings"
              isNext={plant.departments.length > 1 && plant.flows.length === 0 && !hasRoutings}
            />
          </>
        )
      }
    >
      {waiting.length > 0 && (
        <Notice status="warn">
          There are no flows yet, as the plant has no department or dock for {listOf(waiting)}.
          {canEdit && " Add them, import the drawing, or match the work centres."}
        </Notice>
      )}
      {hasRoutings && <RoutingsTable {...props} />}
      {hasRoutings && canEdit && (
        <ConfirmButton
          title="Remove the routings"
          tone="quiet"
          size="small"
          confirm="Remove them"
          action={() => setRoutingsAction({ projectId, routings: [] })}
        >
          The flows stay as they are now, in a chart that you can edit.
        </ConfirmButton>
      )}
    </Section>
  );
}

function MatchForm({ projectId, plant, onDone }: PlantProps & { onDone: () => void }) {
  const places = placesOf(plant);
  const [matches, setMatches] = useState(() => proposedMatches(plant, places));
  return (
    <Form action={() => setRoutingsAction({ projectId, matches })} onDone={onDone}>
      <WorkCentres routed={plant} places={places} matches={matches} onChange={setMatches} isOpen />
      <Submit>Save</Submit>
    </Form>
  );
}

const routeText = ({ steps }: Routing) => steps.join(" > ");

function RoutingsTable({ projectId, plant, canEdit }: PlantProps) {
  const fields = ["Product", `Units a ${plant.period}`, "Units a load", "Route"];
  const stored = new Map(plant.routings.map((routing) => [routing.product, routing]));
  const { rows, shown, draft, type, forget } = useTypedRows(
    plant.routings.map((routing) => ({
      key: routing.product,
      cells: [routing.product, String(routing.units), String(routing.load), routeText(routing)],
    })),
    { columns: fields.length, most: LIMITS.products, canEdit },
  );
  const { run, pending, failure } = useAction(draft);

  function save() {
    const spellings = new Map(centresOf(plant.routings).map((name) => [nameKey(name), name]));
    const routings = rows.flatMap(
      ({ key, cells: [product = "", units = "", load = "", route = ""] }, row) => {
        if (!(product + units + load + route).trim()) return [];
        if (!product.trim())
          throw new UserError(
            "invalid",
            `Row ${row + 1} has no product. To remove it, empty the whole row.`,
            `${row},0`,
          );
        const old = stored.get(key ?? "");
        const steps = route
          .split(/-?>|→/)
          .flatMap((step) => spellings.get(nameKey(step)) ?? (step.trim() || []));
        if (steps.length < 2 && !(old && routeText(old) === route))
          throw new UserError(
            "invalid",
            `Route of ${product}: write two steps or more, like Saw > Paint.`,
            `${row},3`,
          );
        return {
          ...(old && routeText(old) === route ? old : { steps }),
          product,
          units: typedAmount(units, `Units of ${product}`, `${row},1`),
          load: load.trim() ? typedAmount(load, `Units a load of ${product}`, `${row},2`) : 1,
        };
      },
    );
    return setRoutingsAction({ projectId, routings });
  }

  const uneven = plant.routings.flatMap(({ product, shares }) => (shares ? product : []));
  return (
    <>
      <PasteGrid
        label="Routings"
        corner="No."
        rows={shown.map(({ key }, row) => (key === null ? "New" : String(row + 1)))}
        columns={fields.map((title, column) => ({
          title,
          className: [
            "min-w-32",
            "min-w-28 text-right",
            "min-w-28 text-right",
            "min-w-[44rem] text-ellipsis",
          ][column],
        }))}
        text={(row, column) => shown[row]?.cells[column] ?? ""}
        cellLabel={(row, column) => `${fields[column]} of ${shown[row]?.key ?? `product ${row + 1}`}`}
        invalid={failure?.field}
        readOnly={!canEdit}
        onType={type}
      />
      {uneven.length > 0 && (
        <p className="text-sm text-muted">
          The units or loads of {listOf(uneven, 3)} differ from step to step. The table has the first
          step&apos;s, and the others keep their proportion to it unless you change the route.
        </p>
      )}
      {draft && (
        <SaveBar
          label="Save the routings"
          pending={pending}
          failure={failure}
          onSave={() => run(save, forget)}
          onDiscard={forget}
        />
      )}
    </>
  );
}

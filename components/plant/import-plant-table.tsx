"use client";

import { Upload } from "lucide-react";
import { type ReactNode, useState } from "react";
import { importPlantTableAction, previewPlantTableAction } from "@/app/_actions/plant";
import type { Outcome } from "@/lib/common/errors";
import { sum } from "@/lib/common/numbers";
import { count, formatMeasure, namesOf } from "@/lib/common/wording";
import { TEMPLATES } from "@/lib/formats/templates";
import { pairLookup, UNIT_NAMES } from "@/lib/layout/plant/lookups";
import { flowsOf, shortTrips } from "@/lib/layout/plant/routings";
import type { Pair, Routing } from "@/lib/record/plant";
import type { PreviewOf } from "@/lib/workflow/files";
import type { Match } from "@/lib/workflow/plant";
import type { previewPlantTable } from "@/lib/workflow/plant/preview-plant-table";
import { ImportFlow } from "../imports/import-flow";
import { PasteGrid } from "../tables/paste-grid";
import { TableFrame, TableHead } from "../tables/table-frame";
import { DialogButton } from "../ui/dialog";
import { Form, Submit, TextField } from "../ui/form";
import { typedAmount } from "../ui/typed-number";
import { proposedMatches, WorkCentres } from "./work-centres";

const FROM_TO =
  "A from-to chart with the departments along both sides, or a list with the columns From, To and a value. It replaces the chart.";

const TABLES = {
  departments: {
    noun: "departments",
    template: TEMPLATES.departments,
    expects:
      "A row for each department, with its name and area, and optionally a code, whether it is fixed, and its cost to move. It adds to the list and updates it.",
  },
  flows: { noun: "flows", template: TEMPLATES.flows, expects: FROM_TO },
  routings: {
    noun: "routings",
    template: TEMPLATES.routings,
    expects:
      "Products with their units, their units a load and their routes: in one cell, in a column for each step, or in a row for each operation. They replace the flows.",
  },
  unitCosts: { noun: "unit costs", template: TEMPLATES.flows, expects: FROM_TO },
  relationships: {
    noun: "relationships",
    template: TEMPLATES.relationships,
    expects:
      "A chart of the letters A, E, I, O, U and X, whole or one triangle, or a list of pairs. It replaces the chart.",
  },
};

export function ImportPlantTableButton({
  projectId,
  table: given,
  isNext,
}: {
  projectId: string;
  table: keyof typeof TABLES;
  isNext?: boolean;
}) {
  const { noun, template, expects } = TABLES[given];
  // Routings are one form of flows, so either button takes either.
  const table = given === "routings" ? "flows" : given;
  return (
    <DialogButton
      title={`Import ${noun}`}
      wide
      tone={isNext ? "primary" : "plain"}
      label={
        <>
          <Upload /> Import {noun}
        </>
      }
    >
      {(close) => (
        <ImportFlow
          expects={expects}
          template={template}
          correctable={table === "relationships" ? [] : ["decimal"]}
          preview={(upload) => previewPlantTableAction({ projectId, table, ...upload })}
        >
          {({ preview, upload, backButton }) => (
            <Confirm
              read={preview}
              save={(more) => importPlantTableAction({ projectId, table, ...upload, ...more })}
              onDone={close}
              backButton={backButton}
            />
          )}
        </ImportFlow>
      )}
    </DialogButton>
  );
}

const FORKLIFT = { m: "0.02, at 4 km/h", ft: "0.006, at 2.5 mph" };

type Read = PreviewOf<typeof previewPlantTable>;

interface ConfirmProps {
  read: Read;
  save: (more: { matches: Match[]; rate?: number; currency?: string }) => Promise<Outcome<void>>;
  onDone: () => void;
  backButton: ReactNode;
}

function Confirm({ read, save, onDone, backButton }: ConfirmProps) {
  const routed = read.table === "flows" ? read.routed : undefined;
  const places = read.table === "departments" ? [] : read.departments;
  const [matches, setMatches] = useState(() => (routed ? proposedMatches(routed, places) : []));
  return (
    <Form
      action={({ text }) =>
        save({
          matches,
          rate: text("rate").trim() ? typedAmount(text("rate"), "The rate", "rate") : undefined,
          currency: text("currency").trim() || undefined,
        })
      }
      onDone={onDone}
    >
      {read.table === "flows" && read.lacksRate && (
        <div className="grid max-w-lg grid-cols-[2fr_1fr] gap-3">
          <TextField
            label={`Cost of a trip for each ${UNIT_NAMES[read.unit]}`}
            name="rate"
            inputMode="decimal"
            hint={`Optional. A forklift at 40 an hour that returns empty costs ${FORKLIFT[read.unit]}. With no rate, a cost is the distance travelled.`}
          />
          <TextField label="Currency" name="currency" defaultValue={read.currency} hint="Such as € or USD." />
        </div>
      )}
      {read.table === "departments" ? (
        <DepartmentsRead departments={read.departments} />
      ) : routed ? (
        <>
          <WorkCentres routed={routed} places={places} matches={matches} onChange={setMatches} />
          <RoutedFlows routings={routed.routings} places={places} matches={matches} />
        </>
      ) : (
        <>
          <p className="text-sm">{count(read.pairs.length, "pair")} with a value.</p>
          <ChartRead places={places} pairs={read.pairs} isSymmetric={read.table === "relationships"} />
        </>
      )}
      <Submit beside={backButton}>Import these {TABLES[routed ? "routings" : read.table].noun}</Submit>
    </Form>
  );
}

function DepartmentsRead({ departments }: Pick<Extract<Read, { table: "departments" }>, "departments">) {
  const figure = (value: number | null | undefined) => (value == null ? "" : formatMeasure(value));
  return (
    <TableFrame label="Departments after the import">
      <TableHead corner="Name" columns={["Area", "Fixed", "Cost to move"]} />
      <tbody>
        {departments.map(({ name, area, fixed, moveCost }, index) => (
          <tr key={index}>
            <th scope="row">{name}</th>
            <td>{figure(area)}</td>
            <td>{fixed && "yes"}</td>
            <td>{figure(moveCost)}</td>
          </tr>
        ))}
      </tbody>
    </TableFrame>
  );
}

type Places = { code: string; name: string }[];

/** The flows as they would be with these matches. */
function RoutedFlows({
  routings,
  places,
  matches,
}: {
  routings: Routing[];
  places: Places;
  matches: Match[];
}) {
  const added = matches.flatMap(({ name, place }) => (place === "new" ? { code: `+${name}`, name } : []));
  const workCentres = matches.flatMap(({ name, place }) =>
    place === "later"
      ? []
      : { name, code: place === "left out" ? null : place === "new" ? `+${name}` : place.code },
  );
  const pairs = flowsOf({ routings, workCentres });
  if (pairs.length === 0) return null;
  const trips = formatMeasure(Math.round(sum(pairs.map(({ value }) => value))));
  return (
    <>
      <p className="text-sm">
        {count(routings.length, "product gives", "products give")} {count(pairs.length, "flow")}, with {trips}{" "}
        trips in all.
      </p>
      <ChartRead places={[...places, ...added]} pairs={pairs} />
    </>
  );
}

function ChartRead({
  places: all,
  pairs,
  isSymmetric,
}: {
  places: Places;
  pairs: Pair<number | string>[];
  isSymmetric?: boolean;
}) {
  const named = new Set(pairs.flatMap(({ from, to }) => [from, to]));
  const places = all.filter(({ code }) => named.has(code));
  const valueOf = pairLookup(pairs);
  const at = (row: number, column: number) => valueOf(places[row]?.code ?? "", places[column]?.code ?? "");
  function text(row: number, column: number) {
    const value = at(row, column) ?? (isSymmetric ? at(column, row) : undefined) ?? "";
    return row === column ? null : typeof value === "number" ? shortTrips(value) : value;
  }
  return (
    <PasteGrid
      label="Chart read"
      corner="From \ to"
      rows={namesOf(places)}
      columns={places.map(({ name }) => ({ title: name, className: "text-center" }))}
      text={text}
      cellLabel={(row, column) => `${places[row]?.name} to ${places[column]?.name}`}
      readOnly
      onType={() => {}}
    />
  );
}

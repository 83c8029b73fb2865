"use client";

import { useState } from "react";
import { editPlantAction, setChartAction } from "@/app/_actions/plant";
import { UserError } from "@/lib/common/errors";
import { formatMeasure } from "@/lib/common/wording";
import { placesOf, rateOf, UNIT_NAMES } from "@/lib/layout/plant/lookups";
import { shortTrips } from "@/lib/layout/plant/routings";
import { CLOSENESS, type Pair, type Plant } from "@/lib/record/plant";
import { PasteGrid, type Typed } from "../tables/paste-grid";
import { FormButton } from "../ui/dialog";
import { Disclosure } from "../ui/disclosure";
import { type Fields, Submit, TextField } from "../ui/form";
import { SaveBar } from "../ui/save-bar";
import { Segments } from "../ui/segments";
import { isBlank, typedAmount, typedNumber } from "../ui/typed-number";
import { useAction } from "../ui/use-action";
import { ImportPlantTableButton } from "./import-plant-table";

export interface PlantProps {
  projectId: string;
  plant: Plant;
  canEdit: boolean;
}

function wordsOf(plant: Plant) {
  const { period, routings, hall } = plant;
  const rate = formatMeasure(rateOf(plant));
  return {
    flows: {
      title: "Flows",
      lead: `Trips a ${period} from each row's department to each column's.${routings.length > 0 ? " They follow from the routings." : ""}`,
      empty: "",
    },
    unitCosts: {
      title: "Unit costs",
      lead: `The cost of a trip for each ${UNIT_NAMES[hall.unit]}, where a pair has a rate of its own. An empty cell is ${rate}.`,
      empty: rate,
    },
    relationships: {
      title: "Relationships",
      lead: "How close two departments should be: A (absolutely necessary), E, I, O, U (unimportant), or X (keep apart). An empty cell is U.",
      empty: "U",
    },
  };
}

const NAMES = ["flows", "unitCosts", "relationships"] as const;
type ChartName = (typeof NAMES)[number];

export function Charts(props: PlantProps) {
  const { projectId, plant, canEdit } = props;
  const [chart, setChart] = useState<ChartName>("flows");
  const words = wordsOf(plant);
  // Whoever brought a drawing or routings seldom types a chart. Saving one mustn't fold it away.
  const [isOpen] = useState(
    plant.routings.length === 0 && (plant.flows.length > 0 || !plant.hall.background),
  );
  return (
    <Disclosure summary="Charts of flows, unit costs and relationships" open={isOpen}>
      <div className="flex flex-wrap items-center gap-2">
        <div className="mr-auto">
          <Segments
            label="Chart"
            titles={Object.fromEntries(NAMES.map((name) => [name, words[name].title]))}
            current={chart}
            onChoose={setChart}
          />
        </div>
        {canEdit && chart === "relationships" && <LetterValuesButton {...props} />}
        {canEdit && <ImportPlantTableButton projectId={projectId} table={chart} />}
      </div>
      <p className="text-sm text-muted">{words[chart].lead}</p>
      {placesOf(plant).length < 2 ? (
        <p className="card p-4 text-sm text-muted">
          Save two departments or more, or import a chart that names them.
        </p>
      ) : (
        // All stay mounted, so that what is typed in one outlives a look at another.
        NAMES.map((name) => (
          <div key={name} hidden={name !== chart} className="space-y-3">
            <ChartTable {...props} chart={name} />
          </div>
        ))
      )}
    </Disclosure>
  );
}

function LetterValuesButton({ projectId, plant }: PlantProps) {
  function save({ text }: Fields) {
    const values = CLOSENESS.map((letter) => [
      letter,
      typedNumber(text(letter), `The value of ${letter}`, letter),
    ]);
    return editPlantAction({
      projectId,
      closenessValues: Object.fromEntries(values) as Plant["closenessValues"],
    });
  }
  return (
    <FormButton title="Values of the letters" action={save}>
      <p className="text-sm text-muted">A layout gets these points for each pair that shares a wall.</p>
      <div className="grid grid-cols-3 gap-3">
        {CLOSENESS.map((letter) => (
          <TextField key={letter} label={letter} name={letter} defaultValue={plant.closenessValues[letter]} />
        ))}
      </div>
      <Submit>Save</Submit>
    </FormButton>
  );
}

type Cells = Map<string, Pair<string>>;

function ChartTable({ projectId, plant, chart, ...props }: PlantProps & { chart: ChartName }) {
  const [edits, setEdits] = useState<Cells>(new Map());
  const { run, pending, failure } = useAction(edits);
  const isRouted = chart === "flows" && plant.routings.length > 0;
  const canEdit = props.canEdit && !isRouted;
  const departments = placesOf(plant).filter(({ isDock }) => !isDock || chart !== "relationships");
  const { title, empty } = wordsOf(plant)[chart];
  const symmetric = chart === "relationships";

  const keyOf = (from = "", to = "") => JSON.stringify(symmetric ? [from, to].sort() : [from, to]);
  const stored: Cells = new Map(
    plant[chart].map(({ from, to, value }) => [
      keyOf(from, to),
      { from, to, value: isRouted ? shortTrips(Number(value)) : String(value) },
    ]),
  );
  const cells = new Map([...stored, ...(canEdit ? edits : [])]);
  const cellLabel = (row: number, column: number) =>
    `${departments[row]?.name} ${symmetric ? "and" : "to"} ${departments[column]?.name}`;

  function type(typed: Typed[]) {
    const next = new Map(edits);
    const filled = new Set<string>();
    for (const { row, column, text } of typed) {
      const [from, to] = [departments[row]?.code, departments[column]?.code];
      // A pasted triangle has an empty mirror, which mustn't wipe it.
      if (!from || !to || from === to || (!text && filled.has(keyOf(from, to)))) continue;
      if (text) filled.add(keyOf(from, to));
      next.set(keyOf(from, to), { from, to, value: text });
    }
    setEdits(next);
  }

  function save() {
    const places = new Map(departments.map(({ code }, index) => [code, index]));
    const given = [...cells.values()].flatMap(({ from, to, value }) => {
      const [row, column] = [places.get(from), places.get(to)];
      if (row === undefined || column === undefined || isBlank(value)) return [];
      return { from, to, text: value.trim(), place: cellLabel(row, column), field: `${row},${column}` };
    });
    if (chart !== "relationships") {
      const pairs = given.map(({ from, to, text, place, field }) => ({
        from,
        to,
        value: typedAmount(text, place, field),
      }));
      return setChartAction({ projectId, table: { chart, pairs } });
    }
    const pairs = given.map(({ from, to, text, place, field }) => {
      const value = CLOSENESS.find((letter) => letter === text.toUpperCase());
      if (!value)
        throw new UserError("invalid", `${place}: “${text}” is not one of ${CLOSENESS.join(", ")}.`, field);
      return { from, to, value };
    });
    return setChartAction({ projectId, table: { chart, pairs } });
  }

  const forget = () => setEdits(new Map());
  return (
    <>
      <PasteGrid
        label={title}
        corner={symmetric ? "Department" : "From \\ to"}
        rows={departments.map(({ name }) => name)}
        columns={departments.map(({ name }) => ({ title: name, className: "text-center" }))}
        // The first cell takes no value, but stays open as the place to paste a whole chart.
        text={(row, column) =>
          row === column
            ? row === 0 && canEdit
              ? ""
              : null
            : (cells.get(keyOf(departments[row]?.code, departments[column]?.code))?.value ?? "")
        }
        cellLabel={(row, column) => (row === column ? "Paste a whole chart here" : cellLabel(row, column))}
        placeholder={empty}
        invalid={failure?.field}
        readOnly={!canEdit}
        onType={type}
      />
      {edits.size > 0 && canEdit && (
        <SaveBar
          label={`Save the ${title.toLowerCase()}`}
          pending={pending}
          failure={failure}
          onSave={() => run(save, forget)}
          onDiscard={forget}
        />
      )}
    </>
  );
}

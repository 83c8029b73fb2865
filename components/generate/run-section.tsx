import type { ComponentProps } from "react";
import { count } from "@/lib/common/wording";
import type { GeneratorName } from "@/lib/record/generators/names";
import { FloorPlan, MeasureList } from "../floor-plan/floor-plan";
import { Disclosure } from "../ui/disclosure";
import { Notices } from "../ui/notice";
import { Section } from "../ui/section";
import { formatShareBeaten, roundFigure } from "./figures";
import { RunLayouts } from "./run-layouts";
import { RepeatButton } from "./start-buttons";
import { WorkingTables } from "./working-tables";

/** A finished run: its layouts, and how they came about. */
export function RunSection({
  generator,
  ...props
}: ComponentProps<typeof RunLayouts> & { generator: GeneratorName }) {
  const { projectId, run, departments, canKeep } = props;
  return (
    <Section
      title={run.title}
      lead={`${run.isLadder ? "From changing nothing to moving all that helps. Pick a step to see its plan" : `${count(run.layouts.length, "layout")}, the best first`}. None is a candidate until you keep it.`}
    >
      <Notices lines={run.notices} />
      {!run.foundBasis && <BesideBasis run={run} departments={departments} hall={props.hall} />}
      <RunLayouts {...props} />
      <Disclosure summary="How it came about">
        <p className="text-sm text-muted">
          With {run.settings}. The seed and the steps that each thread took are what it takes to repeat it.
        </p>
        <WorkingTables projectId={projectId} jobId={run.id} tables={run.tables} />
        {canKeep && <RepeatButton projectId={projectId} generator={generator} jobId={run.id} />}
      </Disclosure>
    </Section>
  );
}

/** The best layout at the lead's weights, beside the one that the questions were about. */
function BesideBasis({
  run,
  departments,
  hall,
}: Pick<ComponentProps<typeof RunLayouts>, "run" | "departments" | "hall">) {
  const {
    comparison,
    basis,
    layouts: [best],
  } = run;
  if (!comparison || !best) return null;
  // The objectives come first, and may have any names.
  const weighted = comparison.columns.lastIndexOf("Weighted");
  const beaten = comparison.columns.lastIndexOf("Share of layouts beaten");
  const sides = [
    { title: "The basis", drawing: basis, row: comparison.rows[0] },
    { title: "The best at your weights", drawing: best.drawing, row: comparison.rows.at(-1) },
  ];
  return (
    <div className="space-y-2">
      <div className="grid gap-4 sm:grid-cols-2">
        {sides.map(
          ({ title, drawing, row }) =>
            drawing &&
            row && (
              <div key={title} className="card min-w-0 space-y-3 p-4">
                <div>
                  <h3 className="font-medium">{title}</h3>
                  <p className="text-sm text-muted">
                    It beats {formatShareBeaten(Number(row.values[beaten]))} of layouts.
                  </p>
                </div>
                <FloorPlan
                  name={title.toLowerCase()}
                  drawing={drawing}
                  departments={departments}
                  hall={hall}
                />
                <MeasureList
                  measures={comparison.columns
                    .slice(0, weighted + 1)
                    .map((name, at) => ({ name, value: roundFigure(Number(row.values[at])) }))}
                />
              </div>
            ),
        )}
      </div>
      <p className="text-xs text-muted">{comparison.explanation}</p>
    </div>
  );
}

"use client";

import { Table } from "lucide-react";
import { importMeasuresAction, previewMeasuresAction } from "@/app/_actions/layouts";
import { formatMeasure, listOf } from "@/lib/common/wording";
import { TEMPLATES } from "@/lib/formats/templates";
import type { Direction } from "@/lib/record/fields";
import type { PreviewOf } from "@/lib/workflow/files";
import type { previewMeasures } from "@/lib/workflow/layouts/preview-measures";
import { DIRECTION_WORDS } from "../criteria/directions";
import { ImportFlow } from "../imports/import-flow";
import { fileWeights } from "../imports/remembered";
import { TableFrame } from "../tables/table-frame";
import { DialogButton } from "../ui/dialog";
import { Checkbox, type Fields, Form, SelectField, Submit } from "../ui/form";
import { Badge } from "../ui/notice";

type Preview = PreviewOf<typeof previewMeasures>;

function directionsFrom({ criteria }: Preview, { text }: Fields) {
  return Object.fromEntries(
    criteria.filter(({ isNew }) => isNew).map(({ name }) => [name, text(`direction ${name}`) as Direction]),
  );
}

const pointsIn = ({ criteria }: Preview) =>
  criteria.flatMap(({ storedName, weight }) =>
    weight === undefined ? [] : { criterion: storedName, points: weight },
  );

export function ImportMeasuresButton({ projectId }: { projectId: string }) {
  return (
    <DialogButton
      title="Import measures"
      size="small"
      wide
      label={
        <>
          <Table /> Import measures
        </>
      }
    >
      {(close) => (
        <ImportFlow
          expects="A row for each layout and a column for each measure. Layouts and criteria that the project already has are updated; the rest are added."
          template={TEMPLATES.measures}
          correctable={["decimal"]}
          preview={(upload) => previewMeasuresAction({ projectId, ...upload })}
        >
          {({ preview, upload, backButton }) => (
            <Form
              action={async (fields) => {
                const orderByWeight = fields.checked("weights");
                const directions = directionsFrom(preview, fields);
                const outcome = await importMeasuresAction({
                  projectId,
                  ...upload,
                  directions,
                  orderByWeight,
                });
                if (outcome.ok && orderByWeight)
                  fileWeights.set(projectId, { file: upload.source.name, points: pointsIn(preview) });
                return outcome;
              }}
              onDone={close}
            >
              <PreviewTable {...preview} />
              <div className="grid gap-3 sm:grid-cols-3">
                {preview.criteria
                  .filter(({ isNew }) => isNew)
                  .map(({ name, direction, isFileDirection }) => (
                    <SelectField
                      key={name}
                      label={name}
                      name={`direction ${name}`}
                      defaultValue={direction}
                      hint={isFileDirection && "As the file says."}
                    >
                      <option value="cost">{DIRECTION_WORDS.cost}</option>
                      <option value="benefit">{DIRECTION_WORDS.benefit}</option>
                    </SelectField>
                  ))}
              </div>
              {pointsIn(preview).length > 0 && (
                <Checkbox
                  name="weights"
                  label={`Use the file's weights: ${listOf(
                    pointsIn(preview).map(({ criterion, points }) => `${criterion} ${formatMeasure(points)}`),
                    12,
                  )}`}
                  hint="New criteria are put in that order. In this browser, “Choose model and weights” then offers the numbers themselves."
                />
              )}
              <Submit beside={backButton}>Import these measures</Submit>
            </Form>
          )}
        </ImportFlow>
      )}
    </DialogButton>
  );
}

function PreviewTable({ layouts, criteria }: Preview) {
  return (
    <TableFrame label="Measures read">
      <thead>
        <tr>
          <th scope="col">Layout</th>
          {criteria.map(({ name, isNew }) => (
            <th key={name} scope="col" className="text-right">
              {name} {isNew && <Badge status="info">New</Badge>}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {layouts.map(({ name, isNew }, row) => (
          <tr key={name}>
            <th scope="row">
              {name} {isNew && <Badge status="info">New</Badge>}
            </th>
            {criteria.map(({ name, values }) => (
              <td key={name} className="text-right">
                {formatMeasure(values[row] ?? 0)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </TableFrame>
  );
}

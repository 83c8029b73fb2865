"use client";

import { Upload } from "lucide-react";
import { importRunAction, previewRunAction } from "@/app/_actions/layouts";
import { formatMeasure } from "@/lib/wording";
import { FloorPlan } from "../floor-plan/floor-plan";
import { ImportFlow } from "../imports/import-flow";
import { DialogButton } from "../ui/dialog";
import { Checkbox, TextField } from "../ui/fields";
import { type Fields, Form, Submit } from "../ui/form";

function kept(layouts: unknown[], { checked, text }: Fields) {
  return layouts.flatMap((_, index) =>
    checked(`keep-${index}`) ? { index, name: text(`name-${index}`) } : [],
  );
}

export function ImportRunButton({ projectId }: { projectId: string }) {
  return (
    <DialogButton
      title="Import a CRAFT run"
      tone="primary"
      wide
      label={
        <>
          <Upload /> Import a CRAFT run
        </>
      }
    >
      {(close) => (
        <ImportFlow
          expects="A grid for each iteration, with a letter or number in each cell. Each iteration becomes a layout, and its printed cost a measure."
          sample={"Iteration 0\nAABB\nCCBB\nTotal cost: 4507.14"}
          preview={(upload) => previewRunAction({ projectId, ...upload })}
        >
          {({ preview: { layouts, departments }, upload, backButton }) => (
            <Form
              action={(fields) => importRunAction({ projectId, ...upload, keep: kept(layouts, fields) })}
              onDone={close}
            >
              <ul className="grid gap-3 sm:grid-cols-2 md:grid-cols-3">
                {layouts.map(({ name, drawing, reportedCost }, index) => (
                  <li key={index} className="card min-w-0 space-y-3 p-3">
                    <Checkbox
                      name={`keep-${index}`}
                      defaultChecked
                      label={`Import ${name}`}
                      hint={
                        reportedCost === null
                          ? "No cost printed"
                          : `Handling cost ${formatMeasure(reportedCost)}`
                      }
                    />
                    <FloorPlan name={name} drawing={drawing} departments={departments} />
                    <TextField label="Name" name={`name-${index}`} defaultValue={name} />
                  </li>
                ))}
              </ul>
              <Submit beside={backButton}>Import these layouts</Submit>
            </Form>
          )}
        </ImportFlow>
      )}
    </DialogButton>
  );
}

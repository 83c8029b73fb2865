"use client";

import { Upload } from "lucide-react";
import { importRunAction, previewRunAction } from "@/app/_actions/layouts";
import { count, formatMeasure } from "@/lib/common/wording";
import { LAYOUT_FORM_TITLES } from "@/lib/formats/layouts/form-names";
import { TEMPLATES } from "@/lib/formats/templates";
import type { PreviewOf } from "@/lib/workflow/files";
import type { previewRun } from "@/lib/workflow/layouts/preview-run";
import { FigureInView } from "../floor-plan/figure-in-view";
import { ImportFlow } from "../imports/import-flow";
import { Button } from "../ui/button";
import { DialogButton } from "../ui/dialog";
import { Disclosure } from "../ui/disclosure";
import { Checkbox, type Fields, Form, Submit, TextField } from "../ui/form";

type Preview = PreviewOf<typeof previewRun>;

function choicesFrom({ layouts, newDepartments }: Preview, { checked, text }: Fields) {
  return {
    keep: layouts.flatMap((_, index) =>
      checked(`keep-${index}`) ? { index, name: text(`name-${index}`) } : [],
    ),
    departments: newDepartments.map(({ code }) => ({
      code,
      name: text(`department ${code}`).trim() || code,
    })),
  };
}

function tickAll(form: HTMLFormElement | null, checked: boolean) {
  form?.querySelectorAll<HTMLInputElement>("input[name^=keep-]").forEach((box) => (box.checked = checked));
}

export function ImportRunButton({ projectId }: { projectId: string }) {
  return (
    <DialogButton
      title="Import floor plans"
      size="small"
      wide
      label={
        <>
          <Upload /> Import floor plans
        </>
      }
    >
      {(close) => (
        <ImportFlow
          expects="A CRAFT printout, a sheet with a grid for each floor plan, or a list of each department's cells. Each becomes a layout, and its printed cost a measure."
          template={TEMPLATES.layouts}
          correctable={["form", "decimal"]}
          preview={(upload) => previewRunAction({ projectId, ...upload })}
        >
          {({ preview, upload, backButton }) => (
            <Form
              action={(fields) => importRunAction({ projectId, ...upload, ...choicesFrom(preview, fields) })}
              onDone={close}
            >
              <RunPreview {...preview} />
              <Submit beside={backButton}>Import these layouts</Submit>
            </Form>
          )}
        </ImportFlow>
      )}
    </DialogButton>
  );
}

function RunPreview({ hall, layouts, departments, newDepartments, form }: Preview) {
  return (
    <>
      {newDepartments.length > 0 && (
        <Disclosure summary="Name the departments (optional)" open={newDepartments.length <= 12}>
          <div className="grid grid-cols-2 gap-3 md:grid-cols-4">
            {newDepartments.map(({ code }) => (
              <TextField
                key={code}
                label={`Department ${code}`}
                name={`department ${code}`}
                placeholder={code}
              />
            ))}
          </div>
        </Disclosure>
      )}
      <div className="flex flex-wrap items-center gap-2 text-sm">
        <p className="mr-auto">
          {count(layouts.length, "floor plan")}, read as: {LAYOUT_FORM_TITLES[form]}
        </p>
        {[true, false].map((all) => (
          <Button
            key={String(all)}
            size="small"
            onClick={({ currentTarget }) => tickAll(currentTarget.form, all)}
          >
            {all ? "All" : "None"}
          </Button>
        ))}
      </div>
      <ul className="grid gap-3 sm:grid-cols-2 md:grid-cols-3">
        {layouts.map(({ name, drawing, reportedCost, sameAs }, index) => (
          <li key={index} className="card min-w-0 space-y-3 p-3">
            <Checkbox
              name={`keep-${index}`}
              defaultChecked={!sameAs}
              label={`Import ${name}`}
              hint={
                <>
                  {reportedCost === null ? "No cost printed" : `Handling cost ${formatMeasure(reportedCost)}`}
                  {sameAs && (
                    <span className="block font-medium text-warn">The same floor plan as {sameAs}</span>
                  )}
                </>
              }
            />
            <FigureInView
              place={index}
              picture={null}
              name={name}
              drawing={drawing}
              departments={departments}
              hall={hall}
            />
            <TextField label="Name" name={`name-${index}`} defaultValue={name} />
          </li>
        ))}
      </ul>
    </>
  );
}

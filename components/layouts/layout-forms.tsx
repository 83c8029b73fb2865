"use client";

import { Pencil, Plus, Tags, Trash2 } from "lucide-react";
import {
  addLayoutAction,
  nameDepartmentsAction,
  removeLayoutAction,
  renameLayoutAction,
} from "@/app/_actions/layouts";
import type { Department } from "@/lib/workflow/layouts/internal/departments";
import { ConfirmButton, DialogButton } from "../ui/dialog";
import { TextField } from "../ui/fields";
import { type Fields, Form, Submit } from "../ui/form";

export function AddLayoutButton({ projectId }: { projectId: string }) {
  return (
    <DialogButton
      title="Add a layout"
      label={
        <>
          <Plus /> Add a layout
        </>
      }
    >
      {(close) => (
        <Form action={({ text }) => addLayoutAction({ projectId, name: text("name") })} onDone={close}>
          <TextField
            label="Name"
            name="name"
            hint="It will have no floor plan. Type its measures in the table."
          />
          <Submit>Add</Submit>
        </Form>
      )}
    </DialogButton>
  );
}

export function LayoutButtons({
  projectId,
  layoutId,
  name,
}: {
  projectId: string;
  layoutId: string;
  name: string;
}) {
  return (
    <div className="flex justify-end gap-1">
      <DialogButton title={`Rename ${name}`} tone="quiet" size="icon" label={<Pencil />}>
        {(close) => (
          <Form
            action={({ text }) => renameLayoutAction({ projectId, layoutId, name: text("name") })}
            onDone={close}
          >
            <TextField label="Name" name="name" defaultValue={name} />
            <Submit>Save</Submit>
          </Form>
        )}
      </DialogButton>
      <ConfirmButton
        title={`Remove ${name}`}
        tone="quiet"
        size="icon"
        label={<Trash2 />}
        confirm="Remove"
        action={() => removeLayoutAction({ projectId, layoutId })}
      >
        <p>It will take no part in further rounds or rankings. Earlier ones stay as they are.</p>
      </ConfirmButton>
    </div>
  );
}

export function NameDepartmentsButton({
  projectId,
  departments,
}: {
  projectId: string;
  departments: Department[];
}) {
  const fieldOf = (index: number) => `departments.${index}.name`;
  const save = ({ text }: Fields) =>
    nameDepartmentsAction({
      projectId,
      departments: departments.map(({ code }, index) => ({ code, name: text(fieldOf(index)) })),
    });
  return (
    <DialogButton
      title="Name the departments"
      label={
        <>
          <Tags /> Name the departments
        </>
      }
    >
      {(close) => (
        <Form action={save} onDone={close}>
          <p className="text-sm text-muted">Designers see these names on the floor plans.</p>
          <div className="grid gap-3 sm:grid-cols-2">
            {departments.map(({ code, name }, index) => (
              <TextField key={code} label={`Department ${code}`} name={fieldOf(index)} defaultValue={name} />
            ))}
          </div>
          <Submit>Save</Submit>
        </Form>
      )}
    </DialogButton>
  );
}

"use client";

import { Pencil, Plus } from "lucide-react";
import { useState } from "react";
import { addCriterionAction, editCriterionAction } from "@/app/_actions/criteria";
import type { viewCriteria } from "@/lib/workflow/criteria/view-criteria";
import type { ResultOf } from "@/lib/workflow/internal/define-use-case";
import { DialogButton } from "../ui/dialog";
import { Choice, TextArea, TextField } from "../ui/fields";
import { type Fields, Form, Submit } from "../ui/form";
import { DIRECTION_WORDS } from "./directions";

export type Criterion = ResultOf<typeof viewCriteria>["criteria"][number];

function CriterionForm({
  projectId,
  criterion,
  onDone,
}: {
  projectId: string;
  criterion?: Criterion;
  onDone: () => void;
}) {
  const [kind, setKind] = useState(criterion?.kind ?? "rated");
  const [direction, setDirection] = useState(criterion?.direction ?? "benefit");

  function save({ text }: Fields) {
    const fields = { projectId, name: text("name"), description: text("description"), direction };
    return criterion
      ? editCriterionAction({ ...fields, criterionId: criterion.id })
      : addCriterionAction({ ...fields, kind });
  }

  return (
    <Form action={save} onDone={onDone}>
      <TextField label="Name" name="name" defaultValue={criterion?.name} />
      <TextArea
        label="Description"
        name="description"
        defaultValue={criterion?.description}
        hint={
          kind === "rated"
            ? "Designers read this as they rate. A question works well."
            : "Optional. The unit, say."
        }
      />
      {!criterion && (
        <Choice
          label="Where its values come from"
          value={kind}
          onChange={setKind}
          options={[
            { value: "rated", label: "Rated", hint: "Designers judge it in words." },
            { value: "measured", label: "Measured", hint: "You type or import a number." },
          ]}
        />
      )}
      <Choice
        label="Direction"
        value={direction}
        onChange={setDirection}
        options={[
          { value: "benefit", label: DIRECTION_WORDS.benefit, hint: "Like flexibility." },
          { value: "cost", label: DIRECTION_WORDS.cost, hint: "Like cost or noise." },
        ]}
      />
      <Submit>{criterion ? "Save" : "Add"}</Submit>
    </Form>
  );
}

export function AddCriterionButton({ projectId }: { projectId: string }) {
  return (
    <DialogButton
      title="Add a criterion"
      tone="primary"
      label={
        <>
          <Plus /> Add a criterion
        </>
      }
    >
      {(close) => <CriterionForm projectId={projectId} onDone={close} />}
    </DialogButton>
  );
}

export function EditCriterionButton({ criterion }: { criterion: Criterion }) {
  return (
    <DialogButton title={`Edit ${criterion.name}`} tone="quiet" size="icon" label={<Pencil />}>
      {(close) => <CriterionForm projectId={criterion.projectId} criterion={criterion} onDone={close} />}
    </DialogButton>
  );
}

"use client";

import { LockOpen } from "lucide-react";
import { reopenProjectAction } from "@/app/_actions/projects";
import { DialogButton } from "../ui/dialog";
import { TextArea } from "../ui/fields";
import { Form, Submit } from "../ui/form";

export function ReopenButton({ projectId }: { projectId: string }) {
  return (
    <DialogButton
      title="Reopen the project"
      label={
        <>
          <LockOpen /> Reopen the project
        </>
      }
    >
      {(close) => (
        <Form
          action={({ text }) => reopenProjectAction({ projectId, reason: text("reason") })}
          onDone={close}
        >
          <TextArea
            label="Reason"
            name="reason"
            hint="The signature stays on record, but the project will need a new approval."
          />
          <Submit>Reopen</Submit>
        </Form>
      )}
    </DialogButton>
  );
}

"use client";

import { LockOpen, Plus, Settings } from "lucide-react";
import { useRouter } from "next/navigation";
import {
  createExampleAction,
  createProjectAction,
  editProjectAction,
  reopenProjectAction,
} from "@/app/_actions/projects";
import { DialogButton } from "../ui/dialog";
import { Checkbox, TextArea, TextField } from "../ui/fields";
import { type Fields, Form, Submit } from "../ui/form";
import { ApprovalRuleFields, approvalsNeededFrom } from "./approval-rule";
import type { Project } from "./steps";

/** Examples whose point is a generator's run open at that run. */
const OPENS_AT: Record<string, string> = {
  "linguistic-patterns": "/layouts/generate/goals",
  "four-objectives": "/layouts/generate/trade-offs",
  "closeness-distance": "/layouts/generate/keep-apart",
};

function useOpenProject(page = "") {
  const router = useRouter();
  return ({ projectId }: { projectId: string }) => router.push(`/projects/${projectId}${page}`);
}

function ProjectFields({ project }: { project?: Project }) {
  return (
    <>
      <TextField label="Name" name="name" defaultValue={project?.name} />
      <TextArea
        label="Description"
        name="description"
        defaultValue={project?.description}
        hint="Optional. Designers read it before they start."
      />
    </>
  );
}

const detailsFrom = ({ text }: Fields) => ({ name: text("name"), description: text("description") });

export function NewProjectButton() {
  const openProject = useOpenProject();
  return (
    <DialogButton
      title="New project"
      tone="primary"
      label={
        <>
          <Plus /> New project
        </>
      }
    >
      {() => (
        <Form action={(fields) => createProjectAction(detailsFrom(fields))} onDone={openProject}>
          <ProjectFields />
          <Submit>Create project</Submit>
        </Form>
      )}
    </DialogButton>
  );
}

export function ExampleButton({
  example,
  title,
}: Parameters<typeof createExampleAction>[0] & { title: string }) {
  return (
    <Form action={() => createExampleAction({ example })} onDone={useOpenProject(OPENS_AT[example])}>
      <Submit tone="plain">
        Open this example<span className="sr-only">: {title}</span>
      </Submit>
    </Form>
  );
}

export function SettingsButton({ project }: { project: Project }) {
  const save = (fields: Fields) =>
    editProjectAction({
      projectId: project.id,
      ...detailsFrom(fields),
      approvalsNeeded: approvalsNeededFrom(fields),
      allowSelfApproval: fields.checked("allowSelfApproval"),
    });
  return (
    <DialogButton
      title="Project settings"
      label={
        <>
          <Settings /> Settings
        </>
      }
    >
      {(close) => (
        <Form action={save} onDone={close}>
          <ProjectFields project={project} />
          <ApprovalRuleFields needed={project.approvalsNeeded} />
          <Checkbox
            name="allowSelfApproval"
            defaultChecked={project.allowSelfApproval}
            label="Whoever sends a layout for approval may approve it too"
            hint="They must also be a manager. The record says when this happens."
          />
          <Submit>Save</Submit>
        </Form>
      )}
    </DialogButton>
  );
}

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

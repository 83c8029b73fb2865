"use client";

import { ArrowRight, Copy, LockOpen, Plus, Settings } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState } from "react";
import {
  copyProjectAction,
  createExampleAction,
  createProjectAction,
  editProjectAction,
  reopenProjectAction,
} from "@/app/_actions/projects";
import type { ResultOf } from "@/lib/workflow/core/use-case";
import type { copyProject } from "@/lib/workflow/projects/copy-project";
import { HandedLinks } from "../panel/invite-button";
import { ButtonLink } from "../ui/button";
import { DialogButton, FormButton } from "../ui/dialog";
import { Checkbox, Choice, type Fields, Form, Submit, TextArea, TextField } from "../ui/form";
import { typedNumber } from "../ui/typed-number";
import type { Project } from "./steps";

function ProjectFields({ project }: { project?: Pick<Project, "name" | "description"> }) {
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
  const router = useRouter();
  return (
    <FormButton
      title="New project"
      tone="primary"
      icon={Plus}

      action={(fields) => createProjectAction(detailsFrom(fields))}
      onDone={({ projectId }) => router.push(`/projects/${projectId}`)}
    >
      <ProjectFields />
      <Submit>Create project</Submit>
    </FormButton>
  );
}

export function CopyProjectButton({ project }: { project: Project }) {
  return (
    <DialogButton title="Copy for the next study" icon={Copy} label="Copy">
      {() => <CopyForm project={project} />}
    </DialogButton>
  );
}

function CopyForm({ project }: { project: Project }) {
  const router = useRouter();
  const [made, setMade] = useState<ResultOf<typeof copyProject>>();
  if (made) {
    return (
      <div className="space-y-4">
        <HandedLinks links={made.links} />
        <ButtonLink href={`/projects/${made.projectId}`} tone="primary" className="w-full">
          Go to the copy <ArrowRight />
        </ButtonLink>
      </div>
    );
  }
  const copy = (fields: Fields) =>
    copyProjectAction({
      projectId: project.id,
      ...detailsFrom(fields),
      layouts: fields.checked("layouts"),
      panel: fields.checked("panel"),
    });
  return (
    <Form
      action={copy}
      onDone={(made) => (made.links.length > 0 ? setMade(made) : router.push(`/projects/${made.projectId}`))}
    >
      <p className="text-sm text-muted">
        The copy gets the plant, the criteria and the settings. Ratings, rankings and approvals stay here.
      </p>
      <ProjectFields project={{ ...project, name: `${project.name} (copy)` }} />
      <Checkbox
        name="panel"
        defaultChecked
        label="Copy the panel"
        hint={`Designers, managers and other leads are invited anew${project.canMail ? ", by mail" : ": you get a link for each"}.`}
      />
      <Checkbox
        name="layouts"
        label="Copy the layouts"
        hint="With their floor plans, pictures and measures."
      />
      <Submit>Make the copy</Submit>
    </Form>
  );
}

export function ProjectSettingsButton({ project }: { project: Project }) {
  const save = (fields: Fields) =>
    editProjectAction({
      projectId: project.id,
      ...detailsFrom(fields),
      approvalsNeeded: approvalsNeededFrom(fields),
      allowSelfApproval: fields.checked("allowSelfApproval"),
    });
  return (
    <FormButton title="Project settings" icon={Settings} label="Settings" action={save}>
      <ProjectFields project={project} />
      <ApprovalRuleFields needed={project.approvalsNeeded} />
      <Checkbox
        name="allowSelfApproval"
        defaultChecked={project.allowSelfApproval}
        label="Whoever sends a layout for approval may approve it too"
        hint="They must also be a manager. The record says when this happens."
      />
      <Submit>Save</Submit>
    </FormButton>
  );
}

function approvalsNeededFrom({ text }: Fields): number | null {
  return text("rule") === "all"
    ? null
    : text("rule") === "any"
      ? 1
      : typedNumber(text("approvalsNeeded"), "Signatures", "approvalsNeeded");
}

function ApprovalRuleFields({ needed }: { needed: number | null }) {
  const [rule, setRule] = useState(needed === null ? "all" : needed === 1 ? "any" : "some");
  return (
    <>
      <input type="hidden" name="rule" value={rule} />
      <Choice
        label="Which managers must approve"
        value={rule}
        onChange={setRule}
        options={[
          { value: "any", label: "Any one" },
          { value: "all", label: "All" },
          { value: "some", label: "A number" },
        ]}
      />
      {rule === "some" && (
        <TextField
          label="Signatures needed"
          name="approvalsNeeded"
          inputMode="numeric"
          defaultValue={Math.max(2, needed ?? 2)}
        />
      )}
    </>
  );
}

export function ReopenButton({ projectId }: { projectId: string }) {
  return (
    <FormButton
      title="Reopen the project"
      icon={LockOpen}

      action={({ text }) => reopenProjectAction({ projectId, reason: text("reason") })}
    >
      <TextArea
        label="Reason"
        name="reason"
        hint="The signature stays on record, but the project will need a new approval."
      />
      <Submit>Reopen</Submit>
    </FormButton>
  );
}

/** Examples whose point is a generator's run open at that generator. */
const OPENS_AT: Record<string, string> = {
  "l-hall": "/layouts/generate/real-areas",
  "linguistic-patterns": "/layouts/generate/goals",
  "four-objectives": "/layouts/generate/trade-offs",
  "closeness-distance": "/layouts/generate/keep-apart",
};

type ExampleProps = Parameters<typeof createExampleAction>[0] & { title: string; offer: string };

export function Example({ example, title, offer }: ExampleProps) {
  const router = useRouter();
  return (
    <Form
      action={() => createExampleAction({ example })}
      onDone={({ projectId }) => router.push(`/projects/${projectId}${OPENS_AT[example] ?? ""}`)}
      className="grid grid-cols-[1fr_auto] items-center gap-4"
    >
      <p className="text-sm text-muted">
        <b className="block font-medium text-ink">{title}</b> {offer}
      </p>
      <Submit tone="plain" size="small">
        Open<span className="sr-only">: {title}</span>
      </Submit>
    </Form>
  );
}

import { ListChecks } from "lucide-react";
import { useState } from "react";
import { keepRunLayoutsAction } from "@/app/_actions/generation";
import { ButtonLink } from "../ui/button";
import { Form, Submit, TextField } from "../ui/form";
import { Notice, Notices } from "../ui/notice";

interface Props {
  projectId: string;
  jobId: string;
  /** Which of the run's layouts is in view. */
  index: number;
  name: string;
  keptAs: string | null | undefined;
  canKeep: boolean;
}

/** The ways from a run to candidates: a shortlist of them all, or the layout in view. */
export function KeepResult({ projectId, jobId, index, name, keptAs, canKeep }: Props) {
  const [warnings, setWarnings] = useState<string[]>([]);
  return (
    <>
      <ButtonLink
        href={`/projects/${projectId}/layouts/shortlist?run=${jobId}`}
        tone="primary"
        className="w-full"
      >
        <ListChecks /> Suggest a shortlist
      </ButtonLink>
      {keptAs && <Notice status="good">This is the candidate {keptAs}.</Notice>}
      {!keptAs && canKeep && (
        <Form
          key={index}
          action={({ text }) =>
            keepRunLayoutsAction({ projectId, jobId, keep: [{ index, name: text("name") }] })
          }
          onDone={(kept) => setWarnings(kept.warnings)}
        >
          <TextField label="Or keep this one, as" name="name" defaultValue={name} />
          <Submit tone="plain">Keep as a candidate</Submit>
        </Form>
      )}
      <Notices status="warn" lines={warnings} />
    </>
  );
}

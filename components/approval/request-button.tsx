"use client";

import { Send } from "lucide-react";
import { useRouter } from "next/navigation";
import { requestApprovalAction } from "@/app/_actions/approvals";
import { DialogButton } from "../ui/dialog";
import { SelectField, TextArea } from "../ui/fields";
import { Form, Submit } from "../ui/form";

interface Props {
  projectId: string;
  analysisId: string;
  ranking: { layout: string; rank: number }[];
}

export function RequestApprovalButton({ projectId, analysisId, ranking }: Props) {
  const router = useRouter();
  return (
    <DialogButton
      title="Send for approval"
      tone="primary"
      label={
        <>
          <Send /> Send for approval
        </>
      }
    >
      {() => (
        <Form
          action={({ text }) =>
            requestApprovalAction({ projectId, analysisId, layout: text("layout"), reason: text("reason") })
          }
          onDone={() => router.push(`/projects/${projectId}/approval`)}
        >
          <SelectField label="Layout to recommend" name="layout">
            {ranking.map(({ layout, rank }) => (
              <option key={layout} value={layout}>{`${rank}. ${layout}`}</option>
            ))}
          </SelectField>
          <TextArea
            label="Reason"
            name="reason"
            hint="The manager reads it. Needed only for a layout that isn't first."
          />
          <Submit>Send</Submit>
        </Form>
      )}
    </DialogButton>
  );
}

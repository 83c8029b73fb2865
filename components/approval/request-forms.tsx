"use client";

import { Send } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ComponentProps, useState } from "react";
import {
  approveLayoutAction,
  commentOnRequestAction,
  requestApprovalAction,
  sendBackAction,
  withdrawRequestAction,
} from "@/app/_actions/approvals";
import { confirmationIn, Confirmed } from "../account/confirmed";
import { ConfirmButton, FormButton } from "../ui/dialog";
import { Choice, type Fields, Form, SelectField, Submit, TextArea } from "../ui/form";
import { Notice } from "../ui/notice";

interface RequestApprovalProps {
  projectId: string;
  analysisId: string;
  ranking: { layout: string; rank: number; isMarked: boolean }[];
  recommended: string;
  /** False while the verdict asks for something else first. */
  isNext: boolean;
}

export function RequestApprovalButton({
  projectId,
  analysisId,
  ranking,
  recommended,
  isNext,
}: RequestApprovalProps) {
  const router = useRouter();
  return (
    <FormButton
      title="Send for approval"
      tone={isNext ? "primary" : "plain"}
      icon={Send}

      action={({ text }) =>
        requestApprovalAction({ projectId, analysisId, layout: text("layout"), reason: text("reason") })
      }
      onDone={() => router.push(`/projects/${projectId}/approval`)}
    >
      <p className="text-sm">It goes to the project&apos;s managers, who approve it or send it back.</p>
      <SelectField label="Layout to recommend" name="layout" defaultValue={recommended}>
        {ranking.map(({ layout, rank, isMarked }) => (
          <option
            key={layout}
            value={layout}
          >{`${rank}. ${layout}${isMarked ? " (not acceptable)" : ""}`}</option>
        ))}
      </SelectField>
      <TextArea
        label="Reason"
        name="reason"
        hint="Optional, unless you pass over a better layout, or send one that is not acceptable."
      />
      <Submit>Send</Submit>
    </FormButton>
  );
}

interface Request {
  projectId: string;
  requestId: string;
}

export function DecisionForm({
  meaning,
  isOwn,
  isLast,
  ...request
}: Request & { meaning: string; isOwn: boolean; isLast: boolean }) {
  const [decision, setDecision] = useState<"approve" | "return">("approve");
  const approving = decision === "approve";
  // Kept here, so that what was typed outlasts a change of mind.
  const [typed, setTyped] = useState("");
  const words: ComponentProps<"textarea"> = {
    name: "reason",
    rows: 2,
    value: typed,
    onChange: ({ target }) => setTyped(target.value),
  };
  const decide = (fields: Fields) =>
    approving
      ? approveLayoutAction({ ...request, ...confirmationIn(fields), comment: typed })
      : sendBackAction({ ...request, reason: typed });

  return (
    <Form action={decide} className="card space-y-4 border-accent p-4 *:max-w-2xl sm:p-6">
      <Choice
        label="Your decision"
        value={decision}
        onChange={setDecision}
        options={[
          {
            value: "approve",
            label: "Approve",
            hint: isLast ? "The project becomes read-only." : "Other managers must sign too.",
          },
          { value: "return", label: "Send back", hint: "This ends the request. The lead can ask again." },
        ]}
      />
      {approving ? (
        <Confirmed
          purpose={`approval ${request.requestId}`}
          submit="Sign and approve"
          hint="Entering it signs the statement above with your name and the time."
          statement={
            <>
              <blockquote className="border-l-2 border-accent pl-3 font-medium">{meaning}</blockquote>
              {isOwn && (
                <Notice status="warn">You sent this request yourself. The record will say so.</Notice>
              )}
            </>
          }
        >
          <TextArea label="Comment (optional)" {...words} />
        </Confirmed>
      ) : (
        <>
          <TextArea label="Reason" {...words} />
          <Submit>Send it back</Submit>
        </>
      )}
    </Form>
  );
}

export function WithdrawButton(request: Request) {
  return (
    <ConfirmButton
      title="Withdraw the request"
      confirm="Withdraw"
      action={() => withdrawRequestAction(request)}
    >
      <p>Managers can no longer decide it. You can send a new one from Ranking.</p>
    </ConfirmButton>
  );
}

export function CommentForm(request: { projectId: string; requestId: string }) {
  const [text, setText] = useState("");
  return (
    <Form
      action={() => commentOnRequestAction({ ...request, text })}
      onDone={() => setText("")}
      className="max-w-2xl space-y-2"
    >
      <TextArea
        label="Add to the discussion"
        name="text"
        rows={2}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <Submit tone="plain">Post</Submit>
    </Form>
  );
}

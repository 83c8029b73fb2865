"use client";

import { useState } from "react";
import { approveLayoutAction, sendBackAction, withdrawRequestAction } from "@/app/_actions/approvals";
import { ConfirmButton } from "../ui/dialog";
import { Choice, TextArea, TextField } from "../ui/fields";
import { type Fields, Form, Submit } from "../ui/form";
import { Notice } from "../ui/notice";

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
  const decide = ({ text }: Fields) =>
    approving
      ? approveLayoutAction({ ...request, password: text("password"), comment: text("reason") })
      : sendBackAction({ ...request, reason: text("reason") });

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
      <TextArea label={approving ? "Comment (optional)" : "Reason"} name="reason" rows={2} />
      {approving && (
        <>
          <blockquote className="border-l-2 border-accent pl-3 font-medium">{meaning}</blockquote>
          {isOwn && <Notice status="warn">You sent this request yourself. The record will say so.</Notice>}
          <TextField
            label="Your password"
            name="password"
            type="password"
            autoComplete="current-password"
            hint="Entering it signs the statement above with your name and the time."
          />
        </>
      )}
      <Submit>{approving ? "Sign and approve" : "Send it back"}</Submit>
    </Form>
  );
}

export function WithdrawButton(request: Request) {
  return (
    <ConfirmButton
      title="Withdraw the request"
      label="Withdraw the request"
      confirm="Withdraw"
      action={() => withdrawRequestAction(request)}
    >
      <p>Managers can no longer decide it. You can send a new one from Ranking.</p>
    </ConfirmButton>
  );
}

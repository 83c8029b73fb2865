"use client";

import { useState } from "react";
import { commentOnRequestAction } from "@/app/_actions/approvals";
import { TextArea } from "../ui/fields";
import { Form, Submit } from "../ui/form";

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

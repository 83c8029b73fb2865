"use client";

import { useState } from "react";
import { requestResetAction } from "@/app/_actions/accounts";
import { resetPasswordAction } from "@/app/_actions/links";
import { TextField } from "../ui/fields";
import { type Fields, Form, Submit } from "../ui/form";
import { Notice } from "../ui/notice";
import { PasswordField } from "./password-field";
import { enter } from "./session";

export function RequestResetForm() {
  const [asked, setAsked] = useState<{ email: string }>();
  if (asked) {
    return (
      <div role="status">
        <Notice status="good">
          If {asked.email} has an account, a mail is on its way there. Its link works once, for 30 minutes.
        </Notice>
      </div>
    );
  }
  return (
    <Form action={({ text }) => requestResetAction({ email: text("email") })} onDone={setAsked}>
      <TextField label="Email address" name="email" type="email" autoComplete="username" />
      <Submit className="w-full">Mail me a link</Submit>
    </Form>
  );
}

export function ResetForm({ token, email }: { token: string; email: string }) {
  async function reset({ text }: Fields) {
    const password = text("password");
    const outcome = await resetPasswordAction(token, { password });
    return outcome.ok ? enter(email, password, "/") : outcome;
  }
  return (
    <Form action={reset}>
      <TextField label="Email address" value={email} readOnly autoComplete="username" />
      <PasswordField label="New password" isNew />
      <Submit className="w-full">Set password and sign in</Submit>
    </Form>
  );
}

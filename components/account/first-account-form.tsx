"use client";

import { createFirstAccountAction } from "@/app/_actions/links";
import { TextField } from "../ui/fields";
import { type Fields, Form, Submit } from "../ui/form";
import { PasswordField } from "./password-field";
import { enter } from "./session";

export function FirstAccountForm({ token }: { token: string }) {
  async function create({ text }: Fields) {
    const password = text("password");
    const outcome = await createFirstAccountAction(token, {
      name: text("name"),
      email: text("email"),
      password,
    });
    return outcome.ok ? enter(outcome.value.email, password, "/") : outcome;
  }
  return (
    <Form action={create}>
      <TextField label="Your name" name="name" autoComplete="name" />
      <TextField label="Email address" name="email" type="email" autoComplete="username" />
      <PasswordField isNew />
      <Submit className="w-full">Create account</Submit>
    </Form>
  );
}

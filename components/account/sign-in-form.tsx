"use client";

import { TextField } from "../ui/fields";
import { Form, Submit } from "../ui/form";
import { enter } from "./session";

export function SignInForm({ destination }: { destination: string }) {
  return (
    <Form action={({ text }) => enter(text("email"), text("password"), destination)}>
      <TextField label="Email address" name="email" type="email" autoComplete="username" />
      <TextField label="Password" name="password" type="password" autoComplete="current-password" />
      <Submit className="w-full">Sign in</Submit>
    </Form>
  );
}

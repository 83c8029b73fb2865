"use client";

import { acceptInvitationAction, createFirstAccountAction } from "@/app/_actions/links";
import { TextField } from "../ui/fields";
import { type Fields, Form, Submit } from "../ui/form";
import { enter } from "./session";

function NewPassword() {
  return (
    <TextField
      label="Password"
      name="password"
      type="password"
      autoComplete="new-password"
      hint="At least 12 characters."
    />
  );
}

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
      <NewPassword />
      <Submit className="w-full">Create account</Submit>
    </Form>
  );
}

interface Invitation {
  token: string;
  name: string;
  email: string;
  hasAccount: boolean;
}

export function JoinForm({ token, name, email, hasAccount }: Invitation) {
  async function join({ text }: Fields) {
    const password = text("password");
    const outcome = await acceptInvitationAction(token, { name: text("name"), password });
    return outcome.ok ? enter(email, password, "/") : outcome;
  }
  return (
    <Form action={join}>
      <TextField label="Email address" value={email} readOnly autoComplete="username" />
      {hasAccount ? (
        <TextField label="Password" name="password" type="password" autoComplete="current-password" />
      ) : (
        <>
          <TextField
            label="Your name"
            name="name"
            defaultValue={name}
            hint="As it should stand in the project's record."
          />
          <NewPassword />
        </>
      )}
      <Submit className="w-full">{hasAccount ? "Sign in and join" : "Create account and join"}</Submit>
    </Form>
  );
}

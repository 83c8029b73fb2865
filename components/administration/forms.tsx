"use client";

import { UserPlus } from "lucide-react";
import { type ReactNode, useState } from "react";
import {
  addAccountAction,
  disableAccountAction,
  enableAccountAction,
  makeResetLinkAction,
  purgeProjectAction,
  removeAuthenticatorAction,
  setAdministratorAction,
} from "@/app/_actions/administration";
import type { Outcome } from "@/lib/common/errors";
import type { makeResetLink } from "@/lib/workflow/administration/make-reset-link";
import type { viewAdministration } from "@/lib/workflow/administration/view-administration";
import type { ResultOf } from "@/lib/workflow/core/use-case";
import { confirmationIn, Confirmed } from "../account/confirmed";
import { CardRow } from "../account/row";
import { Button } from "../ui/button";
import { ConfirmButton, DialogButton, FormButton } from "../ui/dialog";
import { type Fields, Form, TextArea, TextField } from "../ui/form";
import { Badge, Notice } from "../ui/notice";
import { ShownLink } from "../ui/shown-link";
import { Time } from "../ui/time";

type Administration = ResultOf<typeof viewAdministration>;
type Account = Administration["accounts"][number];

export function AccountList({
  accounts,
  canMail,
  signIn,
}: Pick<Administration, "accounts" | "canMail" | "signIn">) {
  return (
    <ul aria-label="Accounts" className="card divide-y">
      {accounts.map((account) => {
        const { id, name, email, isYou, isAdministrator, isDisabled, signedInAt } = account;
        return (
          <CardRow
            key={id}
            title={
              <>
                {name} {isYou && <Badge>You</Badge>}{" "}
                {isAdministrator && <Badge status="info">Administrator</Badge>}{" "}
                {isDisabled && <Badge status="warn">Disabled</Badge>}
              </>
            }
            about={
              <>
                {email}
                <br />
                {wayIn(account, signIn)}
                {signedInAt && (
                  <>
                    {" "}
                    Last signed in <Time at={signedInAt} />.
                  </>
                )}
              </>
            }
          >
            {!isDisabled && signIn.passwords && (
              <ResetLinkButton accountId={id} name={name} canMail={canMail} />
            )}
            {account.hasAuthenticator && !isYou && <RemoveAuthenticatorButton {...account} />}
            <RightsButton {...account} />
            {isDisabled ? <EnableButton {...account} /> : !isYou && <DisableButton {...account} />}
          </CardRow>
        );
      })}
    </ul>
  );
}

function wayIn(
  { hasPassword, hasAuthenticator, isConnected }: Account,
  { passwords }: Administration["signIn"],
): string {
  const password = hasAuthenticator ? "Password with authenticator" : "Password";
  if (hasPassword && passwords) return isConnected ? `${password}, or provider.` : `${password}.`;
  if (isConnected) return hasAuthenticator ? "Provider, and an authenticator." : "Provider only.";
  return passwords ? "Has not chosen a password yet." : "Has not signed in through the provider yet.";
}

function RemoveAuthenticatorButton({ id: accountId, name }: Account) {
  return (
    <FormButton
      title={`Remove authenticator: ${name}`}
      label="Remove authenticator"
      size="small"
      action={(fields) => removeAuthenticatorAction({ accountId, ...confirmationIn(fields) })}
    >
      <Notice status="warn">
        <p>First make sure, in person or by calling them, that it is {name} who asks.</p>
        <p>They are signed out everywhere, and can then sign in without a code and set up a new app.</p>
      </Notice>
      <Confirmed purpose="administration" submit="Remove it" tone="danger" />
    </FormButton>
  );
}

function RightsButton({ id: accountId, name, isAdministrator }: Account) {
  const label = isAdministrator ? "Remove as administrator" : "Make administrator";
  return (
    <FormButton
      title={`${label}: ${name}`}
      label={label}
      size="small"
      action={(fields) =>
        setAdministratorAction({
          accountId,
          isAdministrator: !isAdministrator,
          ...confirmationIn(fields),
        })
      }
    >
      <p className="text-sm">
        {isAdministrator
          ? `${name} keeps their account and their projects, and loses this page.`
          : `${name} will be able to do all that this page offers, to your account too.`}
      </p>
      <Confirmed purpose="administration" submit={label} />
    </FormButton>
  );
}

function DisableButton({ id: accountId, name }: Account) {
  return (
    <ConfirmButton
      title={`Disable ${name}`}
      label="Disable"
      size="small"
      confirm="Disable"
      action={() => disableAccountAction({ accountId })}
    >
      <p>
        {name} is signed out everywhere at once, and can&apos;t sign in until the account is enabled again.
      </p>
      <p>
        Their roles, ratings and signatures stay. A project that has no other lead can&apos;t be led
        meanwhile.
      </p>
    </ConfirmButton>
  );
}

function EnableButton({ id: accountId, name }: Account) {
  return (
    <FormButton
      title={`Enable ${name}`}
      label="Enable"
      size="small"
      action={(fields) => enableAccountAction({ accountId, ...confirmationIn(fields) })}
    >
      <p className="text-sm">{name} can sign in again, and has the same roles as before.</p>
      <Confirmed purpose="administration" submit="Enable" />
    </FormButton>
  );
}

type Handed = ResultOf<typeof makeResetLink>;

export function AddAccountButton({ passwords, provider }: Administration["signIn"]) {
  const add = (fields: Fields) =>
    addAccountAction({ name: fields.text("name"), email: fields.text("email"), ...confirmationIn(fields) });
  return (
    <DialogButton title="Add an account" icon={UserPlus}>
      {(close) => (
        <LinkForm action={add} onDone={close} handsOutNothing={!passwords}>
          <p className="text-sm">
            {passwords ? "They choose their own password, through a link." : `They sign in with ${provider}.`}{" "}
            They are in no project until a lead invites them.
          </p>
          <Confirmed purpose="administration" submit="Add account">
            <TextField label="Their name" name="name" autoComplete="off" />
            <TextField label="Their email address" name="email" type="email" autoComplete="off" />
          </Confirmed>
        </LinkForm>
      )}
    </DialogButton>
  );
}

function ResetLinkButton({
  accountId,
  name,
  canMail,
}: {
  accountId: string;
  name: string;
  canMail: boolean;
}) {
  return (
    <DialogButton title={`Password link for ${name}`} label="Password link" size="small">
      {(close) => (
        <LinkForm
          action={(fields) => makeResetLinkAction({ accountId, ...confirmationIn(fields) })}
          onDone={close}
        >
          {canMail ? (
            <p className="text-sm">
              {name} gets a mail with a link that sets a new password. You don&apos;t see the link.
            </p>
          ) : (
            <Notice status="warn">
              <p>Whoever holds this link can set the password, and then act and sign as {name}.</p>
              <p>
                The record will say that you saw it. Once it is used, so will the audit trail of each of their
                projects.
              </p>
            </Notice>
          )}
          <Confirmed purpose="administration" submit={canMail ? "Mail the link" : "Show the link"} />
        </LinkForm>
      )}
    </DialogButton>
  );
}

interface LinkFormProps {
  action: (fields: Fields) => Promise<Outcome<Handed>>;
  onDone: () => void;
  handsOutNothing?: boolean;
  children: ReactNode;
}

function LinkForm({ action, onDone, handsOutNothing, children }: LinkFormProps) {
  const [handed, setHanded] = useState<Handed>();
  if (!handed) {
    return (
      <Form action={action} onDone={handsOutNothing ? onDone : setHanded}>
        {children}
      </Form>
    );
  }
  const { email, link } = handed;
  return (
    <div className="space-y-4">
      {link ? (
        <>
          <Notice status="warn">
            Copy this link now, and give it to its person alone. It works once, for {link.lasts}.
          </Notice>
          <ShownLink holder={email} url={link.url} />
        </>
      ) : (
        <Notice status="good">Mail is on its way to {email}.</Notice>
      )}
      <Button tone="primary" className="w-full" onClick={onDone}>
        Done
      </Button>
    </div>
  );
}

export function PurgeButton({ id, name, createdAt }: { id: string; name: string; createdAt: Date }) {
  const purge = (fields: Fields) =>
    purgeProjectAction({
      id,
      name: fields.text("name"),
      reason: fields.text("reason"),
      ...confirmationIn(fields),
    });
  return (
    <FormButton title={`Purge ${name}`} label="Purge" size="small" action={purge}>
      <Notice status="warn">
        <p>
          This deletes “{name}”, made <Time at={createdAt} />, with its layouts, files, ratings, signatures
          and audit trail. It can&apos;t be undone.
        </p>
        <p>Backups and exported bundles keep their copies.</p>
      </Notice>
      <Confirmed purpose="administration" submit="Purge for good" tone="danger">
        <TextField label="Type the project's name" name="name" autoComplete="off" />
        <TextArea label="Reason" name="reason" rows={2} hint="It stays on record, with the project's name." />
      </Confirmed>
    </FormButton>
  );
}

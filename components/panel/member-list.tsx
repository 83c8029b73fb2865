"use client";

import { Ellipsis } from "lucide-react";
import { useState } from "react";
import {
  removeMemberAction,
  replaceLinkAction,
  revokeLinkAction,
  weighDesignerAction,
} from "@/app/_actions/panel";
import type { ResultOf } from "@/lib/workflow/core/use-case";
import type { HandedLink } from "@/lib/workflow/panel";
import type { viewPanel } from "@/lib/workflow/panel/view-panel";
import { Button } from "../ui/button";
import { ConfirmButton, DialogButton, FormButton } from "../ui/dialog";
import { Checkbox, Form, Submit, TextField } from "../ui/form";
import { Badge, type Status } from "../ui/notice";
import { typedNumber } from "../ui/typed-number";
import { useHydrated } from "../ui/use-hydrated";
import { HandedLinks } from "./invite-button";

type Member = ResultOf<typeof viewPanel>["members"][number];

const STATUSES: Record<Member["status"], { words: string; status: Status; hasLink: boolean }> = {
  joined: { words: "Joined", status: "good", hasLink: false },
  started: { words: "Link opened", status: "good", hasLink: true },
  mailing: { words: "Mail queued", status: "info", hasLink: true },
  mailed: { words: "Link mailed", status: "info", hasLink: true },
  shown: { words: "Link not opened yet", status: "info", hasLink: true },
  "mail-failed": { words: "Mail not delivered", status: "bad", hasLink: true },
  expired: { words: "Link expired", status: "warn", hasLink: false },
  revoked: { words: "Link revoked", status: "warn", hasLink: false },
  "no-link": { words: "No link", status: "neutral", hasLink: false },
};

interface Context {
  projectId: string;
  canMail: boolean;
  canEdit: boolean;
}

export function MemberList({ members, empty, ...context }: Context & { members: Member[]; empty: string }) {
  if (members.length === 0) return <p className="card p-4 text-sm text-muted">{empty}</p>;
  return (
    <ul className="card divide-y">
      {members.map((member) => {
        const { words, status } = STATUSES[member.status];
        return (
          <li key={member.id} className="flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-3 text-sm">
            <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-3 gap-y-1">
              <div className="min-w-0 grow">
                <p className="font-medium">
                  {member.name} {member.isYou && <span className="font-normal text-muted">(you)</span>}
                </p>
                <p className="text-muted">{member.email}</p>
                {member.status === "mail-failed" && (
                  <p className="text-bad">
                    {member.mailError}. You can make a new link and pass it on yourself.
                  </p>
                )}
              </div>
              {member.weight !== 1 && <Badge>Weight {member.weight}</Badge>}
              <Badge status={status}>{words}</Badge>
            </div>
            <More member={member} {...context} />
          </li>
        );
      })}
    </ul>
  );
}

/** Most people's links and weights are never touched, so their buttons wait until they are asked for. */
function More({ member, ...context }: Context & { member: Member }) {
  const [isOpen, setOpen] = useState(member.status === "mail-failed" || member.status === "expired");
  return (
    <>
      <Button
        tone="quiet"
        size="icon"
        aria-label={`More for ${member.name}`}
        title="More"
        aria-expanded={isOpen}
        disabled={!useHydrated()}
        onClick={() => setOpen(!isOpen)}
      >
        <Ellipsis />
      </Button>
      {isOpen && <MemberButtons member={member} {...context} />}
    </>
  );
}

function MemberButtons({ member, projectId, canMail, canEdit }: Context & { member: Member }) {
  const target = { projectId, memberId: member.id };
  const look = { tone: "quiet", size: "small" } as const;
  return (
    <div className="-mx-2.5 flex grow basis-full flex-wrap justify-end">
      {canEdit && member.role === "designer" && (
        <WeightButton {...target} name={member.name} weight={member.weight} />
      )}
      {canEdit && member.status !== "joined" && (
        <DialogButton title={`New link for ${member.name}`} label="New link" {...look}>
          {() => (
            <NewLink
              {...target}
              mailable={canMail && member.email !== null}
              isSeat={member.role === "designer"}
            />
          )}
        </DialogButton>
      )}
      {STATUSES[member.status].hasLink && (
        <ConfirmButton
          title={`Revoke the link of ${member.name}`}
          label="Revoke"
          confirm="Revoke"
          action={() => revokeLinkAction(target)}
          {...look}
        >
          <p>
            The link stops working at once. {member.name} stays on the project, and you can make a new link
            later.
          </p>
        </ConfirmButton>
      )}
      <ConfirmButton
        title={`Remove ${member.name}`}
        label="Remove"
        confirm="Remove"
        action={() => removeMemberAction(target)}
        {...look}
      >
        <p>
          {member.name} will no longer be a {member.role} of this project.
          {member.role === "designer" && " Ratings that they have submitted still count."}
        </p>
      </ConfirmButton>
    </div>
  );
}

interface NewLinkProps {
  projectId: string;
  memberId: string;
  mailable: boolean;
  isSeat: boolean;
}

function NewLink({ mailable, isSeat, ...target }: NewLinkProps) {
  const [link, setLink] = useState<HandedLink>();
  if (link) {
    return (
      <div className="space-y-4">
        <HandedLinks links={[link]} />
      </div>
    );
  }
  return (
    <Form action={({ checked }) => replaceLinkAction({ ...target, show: checked("show") })} onDone={setLink}>
      <p className="text-sm">
        Any earlier link stops working.
        {isSeat &&
          " Ratings given so far are kept, but a link that you are shown can't read them back while the round is open."}
      </p>
      {mailable && (
        <Checkbox
          name="show"
          label="Show me the link instead of mailing it"
          hint="The audit trail notes that you saw it."
        />
      )}
      <Submit>Make a new link</Submit>
    </Form>
  );
}

interface WeightProps {
  projectId: string;
  memberId: string;
  name: string;
  weight: number;
}

function WeightButton({ name, weight, ...target }: WeightProps) {
  return (
    <FormButton
      title={`Weight of ${name}`}
      tone="quiet"
      size="small"
      label="Weight"
      action={({ text }) =>
        weighDesignerAction({ ...target, weight: typedNumber(text("weight"), "Weight", "weight") })
      }
    >
      <TextField
        label="Weight"
        name="weight"
        inputMode="decimal"
        defaultValue={weight}
        hint="At 2, their ratings count twice as much as the usual 1. A round fixes the weights as it opens, and its results show them."
      />
      <Submit>Save</Submit>
    </FormButton>
  );
}

"use client";

import { Link2, Link2Off, UserMinus } from "lucide-react";
import { useState } from "react";
import { removeMemberAction, replaceLinkAction, revokeLinkAction } from "@/app/_actions/panel";
import type { ResultOf } from "@/lib/workflow/internal/define-use-case";
import type { HandedLink } from "@/lib/workflow/panel/internal/links";
import type { viewPanel } from "@/lib/workflow/panel/view-panel";
import { Badge } from "../ui/badge";
import { ConfirmButton, DialogButton } from "../ui/dialog";
import { Checkbox } from "../ui/fields";
import { Form, Submit } from "../ui/form";
import type { Status } from "../ui/notice";
import { HandedLinks } from "./handed-links";
import { WeightButton } from "./weight-button";

type Member = ResultOf<typeof viewPanel>["members"][number];

const STANDING: Record<Member["status"], { words: string; status: Status; hasLink: boolean }> = {
  joined: { words: "Joined", status: "good", hasLink: false },
  started: { words: "Link opened", status: "good", hasLink: true },
  mailing: { words: "Mail queued", status: "info", hasLink: true },
  mailed: { words: "Link mailed", status: "info", hasLink: true },
  shown: { words: "Link shown to a lead", status: "info", hasLink: true },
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
        const { words, status } = STANDING[member.status];
        return (
          <li key={member.id} className="flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-3 text-sm">
            <div className="min-w-0 flex-1 basis-64">
              <p className="font-medium">
                {member.name} {member.isYou && <span className="font-normal text-muted">(you)</span>}
              </p>
              <p className="text-muted">{member.email}</p>
              {member.status === "mail-failed" && (
                <p className="text-bad">
                  {member.mailError}. It is tried again for half a day; or make a new link and pass it on
                  yourself.
                </p>
              )}
            </div>
            {member.weight !== 1 && <Badge>Weight {member.weight}</Badge>}
            <Badge status={status}>{words}</Badge>
            <MemberButtons member={member} {...context} />
          </li>
        );
      })}
    </ul>
  );
}

function MemberButtons({ member, projectId, canMail, canEdit }: Context & { member: Member }) {
  const target = { projectId, memberId: member.id };
  const icon = { tone: "quiet", size: "icon" } as const;
  return (
    <div className="ml-auto flex w-35 justify-end gap-1">
      {canEdit && member.role === "designer" && (
        <WeightButton {...target} name={member.name} weight={member.weight} />
      )}
      {canEdit && member.status !== "joined" && (
        <DialogButton title={`New link for ${member.name}`} label={<Link2 />} {...icon}>
          {() => (
            <NewLink
              {...target}
              mailable={canMail && member.email !== null}
              isSeat={member.role === "designer"}
            />
          )}
        </DialogButton>
      )}
      {STANDING[member.status].hasLink && (
        <ConfirmButton
          title={`Revoke the link of ${member.name}`}
          label={<Link2Off />}
          confirm="Revoke"
          action={() => revokeLinkAction(target)}
          {...icon}
        >
          <p>
            The link stops working at once. {member.name} stays on the project, and you can make a new link
            later.
          </p>
        </ConfirmButton>
      )}
      <ConfirmButton
        title={`Remove ${member.name}`}
        label={<UserMinus />}
        confirm="Remove"
        action={() => removeMemberAction(target)}
        {...icon}
      >
        <p>
          {member.name} will no longer be a {member.role} of this project.
          {member.role === "designer" && " Ratings that they have submitted still count."}
        </p>
      </ConfirmButton>
    </div>
  );
}

function NewLink({
  mailable,
  isSeat,
  ...target
}: {
  projectId: string;
  memberId: string;
  mailable: boolean;
  isSeat: boolean;
}) {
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

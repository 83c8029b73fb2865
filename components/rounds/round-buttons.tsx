"use client";

import { Bell, CalendarClock } from "lucide-react";
import { useState } from "react";
import { closeRoundAction, remindDesignersAction, scheduleRoundAction } from "@/app/_actions/rounds";
import { count, listOf, namesOf } from "@/lib/common/wording";
import type { ResultOf } from "@/lib/workflow/core/use-case";
import type { viewProgress } from "@/lib/workflow/rounds/view-progress";
import { Button } from "../ui/button";
import { ConfirmButton, FormButton } from "../ui/dialog";
import { type Fields, SelectField, Submit, TextField } from "../ui/form";
import { Notice, Notices } from "../ui/notice";
import { TitledOptions } from "../ui/options";
import { Time } from "../ui/time";
import { useAction } from "../ui/use-action";
import { useHydrated } from "../ui/use-hydrated";
import { useLiveDesigners } from "./use-live-designers";

export type Round = NonNullable<ResultOf<typeof viewProgress>>;

export interface RoundProps {
  projectId: string;
  round: Round;
}

type MailingProps = RoundProps & { canMail: boolean };

export function CloseRoundButton({ projectId, round, canMail }: MailingProps) {
  const submitted = round.designers.filter(({ submitted }) => submitted).length;
  return (
    <ConfirmButton
      title={`Close round ${round.number}`}
      label="Close the round"
      tone={submitted > 0 && submitted === round.designers.length ? "primary" : "plain"}
      confirm="Close for good"
      action={() => closeRoundAction({ projectId, roundId: round.id })}
    >
      <p>
        {submitted} of {count(round.designers.length, "designer")} submitted. Closing reveals the ratings and
        is final: to get more, you would open another round.
      </p>
      {round.anonymous && submitted < 3 && (
        <Notice status="bad">
          With fewer than three submitted, this anonymous round&apos;s ratings would stay sealed for good.
        </Notice>
      )}
      {submitted < round.designers.length && <Stragglers {...{ projectId, round, canMail }} />}
    </ConfirmButton>
  );
}

const STANDINGS = {
  answered: "Answered everything, but didn't press Submit",
  begun: "Answered some",
  none: "Never began",
};

export function standingOf({ answered, asked }: Round["designers"][number]): keyof typeof STANDINGS {
  return answered === 0 ? "none" : answered < asked ? "begun" : "answered";
}

/** Whom closing now would leave out, and how near each is to counting. */
function Stragglers({ projectId, round, canMail }: MailingProps) {
  const waiting = useLiveDesigners(projectId, round).filter(({ submitted }) => !submitted);
  return (
    <>
      <Notice status="warn">
        <p>This round would count nothing from these designers:</p>
        {Object.entries(STANDINGS).map(([standing, words]) => {
          const names = namesOf(waiting.filter((designer) => standingOf(designer) === standing));
          return (
            names.length > 0 && (
              <p key={standing}>
                <strong>{words}:</strong> {listOf(names)}.
              </p>
            )
          );
        })}
        {!canMail && <p>This server sends no mail, so remind them yourself. Their links still work.</p>}
      </Notice>
      {canMail && <RemindButton {...{ projectId, round }} label="Remind them first" />}
    </>
  );
}

/** No form, since it may stand in one. */
function RemindButton({ projectId, round, label }: RoundProps & { label: string }) {
  const { run, pending, failure } = useAction();
  const [lines, setLines] = useState<string[]>([]);

  function tell({ mailed, unreachable }: { mailed: string[]; unreachable: string[] }) {
    setLines([
      ...(mailed.length > 0 ? [`A reminder is on its way to ${listOf(mailed)}.`] : []),
      ...(unreachable.length > 0 ? [`No mail can reach ${listOf(unreachable)}. Remind them yourself.`] : []),
    ]);
  }

  return (
    <>
      <Button
        aria-busy={pending}
        disabled={!useHydrated()}
        onClick={() => run(() => remindDesignersAction({ projectId, roundId: round.id }), tell)}
      >
        <Bell /> {label}
      </Button>
      <div role="status" className="w-full empty:hidden">
        <Notices status={failure ? "bad" : "info"} lines={failure ? [failure.message] : lines} />
      </div>
    </>
  );
}

export function ScheduleBar({ projectId, round, canMail }: MailingProps) {
  const { id: roundId, deadline, reminders, designers } = round;
  return (
    <div className="card flex flex-wrap items-center gap-2 px-4 py-3 text-sm">
      <CalendarClock className="text-muted" />
      <p className="min-w-0 flex-1 basis-56">
        {deadline ? (
          <>
            Closes by itself on <Time at={deadline} zone />.
          </>
        ) : (
          "No deadline: it stays open until you close it."
        )}
        {reminders !== "none" && " Reminders are scheduled."}
      </p>
      <FormButton
        title={canMail ? "Deadline and reminders" : deadline ? "Change the deadline" : "Set a deadline"}
        tone="quiet"
        action={(fields) => scheduleRoundAction({ projectId, roundId, ...scheduleFrom(fields) })}
      >
        <ScheduleFields canMail={canMail} deadline={deadline} reminders={reminders} />
        <Submit>Save</Submit>
      </FormButton>
      {canMail && designers.some(({ submitted }) => !submitted) && (
        <RemindButton {...{ projectId, round }} label="Remind now" />
      )}
    </div>
  );
}

type Schedule = Pick<Parameters<typeof scheduleRoundAction>[0], "deadline" | "reminders">;

const REMINDERS = {
  none: "None",
  "day-before": "A day before the deadline",
  daily: "Every day",
  "every-three-days": "Every three days",
};

/** The field holds local time with no zone, which is how `Date` reads it. */
export function scheduleFrom({ text }: Fields): Schedule {
  return {
    deadline: text("deadline") ? new Date(text("deadline")) : null,
    reminders: (text("reminders") || "none") as Schedule["reminders"],
  };
}

function localTime(at: Date): string {
  return new Date(at.getTime() - at.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function ScheduleFields({
  canMail,
  deadline,
  reminders,
}: {
  canMail: boolean;
  deadline?: Date | null;
  reminders?: string;
}) {
  return (
    <div className="grid gap-3 sm:auto-cols-fr sm:grid-flow-col">
      <TextField
        label="Deadline"
        name="deadline"
        type="datetime-local"
        defaultValue={deadline ? localTime(deadline) : ""}
        hint={`Optional, in ${Intl.DateTimeFormat().resolvedOptions().timeZone} time. The round then closes by itself.`}
      />
      {canMail && (
        <SelectField
          label="Reminders"
          name="reminders"
          defaultValue={reminders}
          hint="Mailed to those who haven't submitted."
        >
          <TitledOptions titles={REMINDERS} />
        </SelectField>
      )}
    </div>
  );
}

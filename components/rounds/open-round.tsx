"use client";

import Link from "next/link";
import { type ReactNode, useState } from "react";
import { openRoundAction } from "@/app/_actions/rounds";
import { count, listOf } from "@/lib/common/wording";
import { FEWEST_UNNAMED } from "@/lib/decision/rounds";
import type { Project } from "../projects/steps";
import { FormButton } from "../ui/dialog";
import { Disclosure } from "../ui/disclosure";
import { Checkbox, type Fields, SelectField, Submit } from "../ui/form";
import { Notice } from "../ui/notice";
import { type Round, ScheduleFields, scheduleFrom } from "./round-buttons";

const ASKS = ["order", "pairwise"] as const;

/** The most that a shortlist holds. */
const MANY_LAYOUTS = 12;

interface Opening {
  project: Project;
  /** What the lead should know first. */
  children: ReactNode;
}

export function OpenRoundButton({ project, number, children }: Opening & { number: number }) {
  const { id: projectId, canMail, roundSize } = project;
  const title = `Open round ${number}`;
  const [anonymous, setAnonymous] = useState(false);
  const open = (fields: Fields) =>
    openRoundAction({
      projectId,
      anonymous,
      letters: fields.checked("letters"),
      showFlows: fields.checked("showFlows"),
      showChanges: fields.checked("showChanges"),
      showMeasures: fields.checked("showMeasures"),
      ask: ASKS.find((ask) => ask === fields.text("ask")),
      ...scheduleFrom(fields),
    });
  return (
    <FormButton title={title} tone={number === 1 ? "primary" : "plain"} action={open}>
      <p className="text-sm">
        Each designer rates {count(roundSize.layouts, "layout")} on{" "}
        {count(roundSize.criteria, "criterion", "criteria")}, as they are now. You can still invite designers
        once the round is open.
      </p>
      {children}
      {roundSize.layouts > MANY_LAYOUTS && (
        <Notice>
          <p>
            That is {count(roundSize.layouts * roundSize.criteria, "rating")} each.{" "}
            <Link href={`/projects/${projectId}/layouts/shortlist`} prefetch={false} className="link">
              Take a shortlist first
            </Link>{" "}
            to spare their time.
          </p>
        </Notice>
      )}
      {number > 1 && (
        <Notice status="warn">
          Designers start afresh, and further rankings use this round alone. To keep their ratings, use “Ask
          for what is missing” after adding something, or “Ask again” under Consensus. A waiting request for
          approval lapses.
        </Notice>
      )}
      <Disclosure summary="Deadline, anonymity and other choices">
        <ScheduleFields canMail={canMail} />
        <SelectField
          label="Also ask how important the criteria are"
          name="ask"
          hint="Their answers are as blind as their ratings, and can give the weights."
        >
          <option value="">No</option>
          <option value="order">Yes, as an order (quick)</option>
          <option value="pairwise">Yes, pair by pair (finer)</option>
        </SelectField>
        <WhatDesignersSee hasToday={project.hasToday} />
        <Checkbox
          label="Anonymous, to you as well"
          hint="Leads and managers see who took part, but never who gave which rating or comment."
          checked={anonymous}
          onChange={({ target }) => setAnonymous(target.checked)}
        />
        {anonymous && (
          <Notice status="warn">
            It needs three designers or more to submit. All weigh the same, and you can&apos;t enter ratings
            for anyone. It hides nothing from whoever runs the database, or holds a designer&apos;s link: mail
            the links if you can.
          </Notice>
        )}
      </Disclosure>
      <Submit>Open the round</Submit>
    </FormButton>
  );
}

function WhatDesignersSee({ hasToday }: { hasToday: boolean }) {
  const [letters, setLetters] = useState(false);
  const [changes, setChanges] = useState<boolean>();
  const showChanges = changes ?? !letters;
  return (
    <>
      <Checkbox
        name="letters"
        label="Hide the layouts' names"
        hint="A name such as “Today” sways a panel. Designers see Option A, B and C, dealt by lot. A title on a picture still shows."
        checked={letters}
        onChange={({ target }) => setLetters(target.checked)}
      />
      <Checkbox name="showFlows" defaultChecked label="Let designers turn the flows on" />
      {hasToday && (
        <Checkbox
          name="showChanges"
          label="Let designers see what differs from today"
          checked={showChanges}
          onChange={({ target }) => setChanges(target.checked)}
        />
      )}
      {hasToday && letters && showChanges && (
        <Notice status="warn">
          Designers can then tell which letter is today&apos;s layout: it is the one in which nothing moves.
        </Notice>
      )}
      <Checkbox
        name="showMeasures"
        label="Let designers see the measures"
        hint="A cost beside a floor plan tends to colour the other judgments."
      />
    </>
  );
}

type Missing = NonNullable<Round["missing"]>;

export function AskForMissingButton({ project, missing, children }: Opening & { missing: Missing }) {
  const { after, added, anonymous, shares } = missing;
  return (
    <FormButton
      title="Ask for what is missing"
      tone={added.length > 0 ? "primary" : "plain"}
      action={(fields) => openRoundAction({ projectId: project.id, missing: {}, ...scheduleFrom(fields) })}
    >
      {children}
      <ul className="card divide-y text-sm empty:hidden">
        {shares.map((share, at) => (
          <li key={at} className="px-4 py-2.5">
            <p className="font-medium">{listOf(share.designers)}</p>
            <p className="text-muted">{shareInWords(share)}</p>
          </li>
        ))}
      </ul>
      <p className="text-sm">
        All else carries over from round {after}, with its scale and settings. Nobody sees another&apos;s
        ratings. A waiting request for approval lapses.
      </p>
      {anonymous && (
        <Notice status={(shares[0]?.designers.length ?? 0) < FEWEST_UNNAMED ? "warn" : "info"}>
          This round is anonymous too. So all in it get the same questions, and it counts only if three or
          more submit. You can still invite designers once it is open.
        </Notice>
      )}
      <ScheduleFields canMail={project.canMail} />
      <Submit>Open the round</Submit>
    </FormButton>
  );
}

function shareInWords({ ratings, layouts, criteria, importance }: Missing["shares"][number]): string {
  if (ratings === 0) return "How important the criteria are.";
  const rated = `${count(ratings, "rating")}, of ${listOf(layouts, 3)} on ${listOf(criteria, 3)}`;
  return `${rated}${importance ? "; and how important the criteria are" : ""}.`;
}

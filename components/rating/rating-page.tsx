"use client";

import { clsx } from "clsx";
import {
  ArrowLeft,
  Check,
  CircleCheck,
  CloudOff,
  CloudUpload,
  Hourglass,
  Link2Off,
  Lock,
} from "lucide-react";
import { useState } from "react";
import { count } from "@/lib/common/wording";
import { DownloadButton } from "../proof/download-button";
import { Button, buttonClass } from "../ui/button";
import { Form, Submit } from "../ui/form";
import { Badge, Notice } from "../ui/notice";
import { EmptyState } from "../ui/section";
import { AnswerTable } from "./last-look";
import { PlanLayers } from "./layout-figure";
import { OpenSheet } from "./open-sheet";
import { SeatSignOut } from "./sign-out";
import type { SheetView } from "./sync/types";
import { type LiveSheet, useSheet } from "./sync/use-sheet";

export function RatingPage({ initial }: { initial: SheetView }) {
  const sheet = useSheet(initial);
  const [inHeader, setInHeader] = useState<HTMLElement | null>(null);
  const { project, designer, ownProjectId } = sheet.view;
  return (
    <>
      <header className="group sticky top-0 z-10 border-b bg-surface has-[form]:bg-accent-soft">
        <div className="mx-auto flex h-12 max-w-7xl items-center gap-3 px-4">
          {ownProjectId && (
            <a
              href={`/projects/${ownProjectId}/rating`}
              className={buttonClass({ size: "small", className: "shrink-0 max-sm:group-has-[form]:hidden" })}
            >
              <ArrowLeft /> Project
            </a>
          )}
          <h1 className="truncate text-sm font-semibold max-sm:group-has-[form]:sr-only">{project}</h1>
          <span className="mr-auto truncate text-sm text-muted max-sm:hidden">{designer}</span>
          <div ref={setInHeader} aria-live="polite" className="min-w-0 max-sm:grow sm:shrink-0" />
          {!sheet.lockedOut && <SaveStatus {...sheet} />}
        </div>
      </header>
      <main className="mx-auto max-w-7xl px-3 py-3 sm:px-4 sm:py-4">
        {/* Until React runs, only the script of first-answer.ts can enable this, and only for its own buttons. */}
        <fieldset
          role="none"
          disabled={!sheet.isLive}
          suppressHydrationWarning
          className={clsx("min-w-0 space-y-3 sm:space-y-4", !sheet.isLive && "first-answer-only")}
        >
          <Stage sheet={sheet} inHeader={inHeader} />
        </fieldset>
      </main>
      {!sheet.lockedOut && <SeatSignOut sheet={sheet} />}
    </>
  );
}

function Stage({ sheet, inHeader }: { sheet: LiveSheet; inHeader: HTMLElement | null }) {
  const { view, refused, lockedOut, sync } = sheet;
  const { round } = view;
  if (lockedOut) {
    const kept =
      "Answers that weren't saved stay on this device, and are sent when you open the new link here.";
    return <EmptyState icon={Link2Off} title="Your link has stopped working" text={`${lockedOut} ${kept}`} />;
  }
  if (!round) {
    return (
      <EmptyState
        icon={Hourglass}
        title="Rating hasn't opened yet"
        text="This page changes by itself when it does. You can also close it, and come back through your link."
      />
    );
  }
  return (
    <>
      {refused && (
        <Notice status="bad">
          <p>
            <strong>{count(refused.count, "answer")} from this device could not be saved.</strong>{" "}
            {refused.reason}
          </p>
          <Button size="small" onClick={() => sync.discardRefused()}>
            Discard
          </Button>
        </Notice>
      )}
      {!sheet.durable && sheet.status === "offline" && (
        <Notice status="warn">
          This browser can&apos;t store your answers. Keep the page open until it says “Saved”.
        </Notice>
      )}
      {round.open && !round.submitted ? (
        <PlanLayers key={round.id} round={round} sync={sync}>
          <OpenSheet sheet={sheet} round={round} inHeader={inHeader} />
        </PlanLayers>
      ) : (
        <div className="mx-auto max-w-3xl space-y-4">
          {round.open ? (
            <EmptyState
              icon={CircleCheck}
              title="Thank you. Your ratings are submitted."
              text="You can close this page. Until the round closes you may reopen your ratings; they then count only once you submit again."
            >
              <Form action={() => sync.setSubmitted(false)}>
                <Submit tone="plain">Reopen my ratings</Submit>
              </Form>
            </EmptyState>
          ) : (
            <EmptyState
              icon={Lock}
              title={`Round ${round.number} is closed`}
              text={
                round.submitted
                  ? "Thank you. The ratings below are counted."
                  : "You had not submitted, so your ratings are not counted. If the lead asks you again, you can use them then."
              }
            />
          )}
          {round.submitted && <SeatReceipt seatId={view.seatId} />}
          <AnswerTable round={round} answers={sheet.answers} />
        </div>
      )}
    </>
  );
}

function SaveStatus({ status, waiting, isLive }: LiveSheet) {
  return (
    <span role="status" className="flex shrink-0">
      {!isLive && <Badge>Loading</Badge>}
      {isLive && status === "saved" && (
        <Badge status="good">
          <Check className="size-3.5" /> Saved
        </Badge>
      )}
      {status === "saving" && (
        <Badge>
          <CloudUpload className="size-3.5" /> Saving
        </Badge>
      )}
      {status === "offline" && (
        <Badge status="warn">
          <CloudOff className="size-3.5" /> Offline{waiting > 0 && `: ${waiting} kept on this device`}
        </Badge>
      )}
    </span>
  );
}

function SeatReceipt({ seatId }: { seatId: string }) {
  return (
    <div className="card flex flex-wrap items-center gap-x-6 gap-y-3 p-4">
      <p className="min-w-0 flex-1 basis-64 text-sm text-muted">
        With a signed receipt, anyone can check later that the record up to your submission was not changed.
        It holds none of your ratings.
      </p>
      <DownloadButton href={`/api/seats/${seatId}/receipt`}>Download my receipt</DownloadButton>
    </div>
  );
}

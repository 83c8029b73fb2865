"use client";

import { type ReactNode, useEffect, useRef } from "react";
import type { Asking } from "./asking";
import { Question } from "./question";
import { RestartButton } from "./restart-button";
import { Review } from "./review";

interface Props extends Asking {
  /** Shown beside each question: what the offers are set against. */
  basis: ReactNode;
  /** The step that follows the questions. */
  next: ReactNode;
  /** Further ways to start again. */
  actions?: ReactNode;
}

/** The trade-off questions, and then what they come to. All its state is the server's. */
export function Wizard({ basis, next, actions, ...asking }: Props) {
  const isAsking = asking.questions.question !== null;
  const frame = useRef<HTMLDivElement>(null);
  const wasAsking = useRef(isAsking);
  useEffect(() => {
    // The button that had the focus went with the last question, or with the review.
    if (wasAsking.current !== isAsking && document.activeElement === document.body) frame.current?.focus();
    wasAsking.current = isAsking;
  }, [isAsking]);

  return (
    <div ref={frame} tabIndex={-1} className="space-y-4 outline-none">
      {isAsking ? (
        <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[3fr_2fr]">
          <Question {...asking} />
          <div className="card min-w-0 space-y-3 p-4">{basis}</div>
        </div>
      ) : (
        <Review {...asking}>{asking.canEdit && next}</Review>
      )}
      {asking.canEdit && (
        <div className="flex flex-wrap items-start gap-2">
          <RestartButton {...asking} />
          {actions}
        </div>
      )}
    </div>
  );
}

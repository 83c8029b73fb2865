"use client";

import { closeRoundAction, openRoundAction } from "@/app/_actions/rounds";
import { count, listOf } from "@/lib/wording";
import type { ResultOf } from "@/lib/workflow/internal/define-use-case";
import type { viewProgress } from "@/lib/workflow/rounds/view-progress";
import { ConfirmButton, DialogButton } from "../ui/dialog";
import { Checkbox, SelectField } from "../ui/fields";
import { Form, Submit } from "../ui/form";
import { Notice } from "../ui/notice";

export type Round = NonNullable<ResultOf<typeof viewProgress>>;

const ASKS = ["order", "pairwise"] as const;

export function OpenRoundButton({ projectId, number }: { projectId: string; number: number }) {
  const title = `Open round ${number}`;
  return (
    <DialogButton title={title} label={title} tone={number === 1 ? "primary" : "plain"}>
      {(close) => (
        <Form
          action={({ checked, text }) =>
            openRoundAction({
              projectId,
              showMeasures: checked("showMeasures"),
              ask: ASKS.find((ask) => ask === text("ask")),
            })
          }
          onDone={close}
        >
          <p className="text-sm">
            The round takes the layouts, rated criteria and scale as they are now. You can still invite
            designers once it is open.
          </p>
          {number > 1 && (
            <Notice status="warn">
              Designers start afresh, and further rankings use this round alone. A waiting request for
              approval lapses.
            </Notice>
          )}
          <SelectField
            label="Also ask how important the criteria are"
            name="ask"
            hint="Their answers are as blind as their ratings, and can give the weights."
          >
            <option value="">No</option>
            <option value="order">Yes, as an order (quick)</option>
            <option value="pairwise">Yes, pair by pair (finer)</option>
          </SelectField>
          <Checkbox
            name="showMeasures"
            label="Let designers see the measures"
            hint="A cost beside a floor plan tends to colour the other judgments."
          />
          <Submit>Open the round</Submit>
        </Form>
      )}
    </DialogButton>
  );
}

export function CloseRoundButton({ projectId, round }: { projectId: string; round: Round }) {
  const missing = round.designers.filter(({ submitted }) => !submitted).map(({ name }) => name);
  const submitted = round.designers.length - missing.length;
  return (
    <ConfirmButton
      title={`Close round ${round.number}`}
      label="Close the round"
      tone={submitted > 0 && missing.length === 0 ? "primary" : "plain"}
      confirm="Close for good"
      action={() => closeRoundAction({ projectId, roundId: round.id })}
    >
      <p>
        {submitted} of {count(round.designers.length, "designer")} submitted. Closing reveals the ratings and
        is final: to get more, you would open another round.
      </p>
      {missing.length > 0 && (
        <Notice status="warn">Not submitted, and so not counted: {listOf(missing)}.</Notice>
      )}
    </ConfirmButton>
  );
}

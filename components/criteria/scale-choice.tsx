"use client";

import { useOptimistic } from "react";
import { chooseScaleAction } from "@/app/_actions/criteria";
import { SCALE_NAMES, type ScaleName, SCALES } from "@/lib/decision/scales";
import { Choice } from "../ui/fields";
import { Notice } from "../ui/notice";
import { useAction } from "../ui/use-action";

const TITLES: Record<ScaleName, string> = { five: "Five terms", seven: "Seven terms" };

export function ScaleChoice({
  projectId,
  scale,
  canEdit,
}: {
  projectId: string;
  scale: ScaleName;
  canEdit: boolean;
}) {
  const { run, failure } = useAction();
  const [shown, show] = useOptimistic(scale);

  function choose(scale: ScaleName) {
    run(() => {
      show(scale);
      return chooseScaleAction({ projectId, scale });
    });
  }

  return (
    <fieldset disabled={!canEdit} className="card space-y-3 p-4">
      <Choice
        label="Number of terms"
        value={shown}
        onChange={choose}
        options={SCALE_NAMES.map((value) => ({
          value,
          label: TITLES[value],
          hint: SCALES[value].terms.map(({ name }) => name).join(" · "),
        }))}
      />
      {failure && <Notice status="bad">{failure.message}</Notice>}
    </fieldset>
  );
}

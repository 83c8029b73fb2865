"use client";

import { useRouter } from "next/navigation";
import { useState } from "react";
import { runAnalysisAction } from "@/app/_actions/analyses";
import { beginTradeOffsAction } from "@/app/_actions/generation";
import { MODEL_NAMES, MODELS } from "@/lib/decision/models";
import type { AnalysisSettings, Weighting } from "@/lib/record/decision-inputs";
import type { ModelName } from "@/lib/record/notes";
import type { Look } from "../ui/button";
import { Form, SelectField, Submit } from "../ui/form";
import { NamedOptions } from "../ui/options";

interface RunProps extends Look {
  projectId: string;
  /** By default that of the last analysis. */
  model?: ModelName;
  children: string;
}

export function RunButton({ projectId, model, children, ...look }: RunProps) {
  const router = useRouter();
  const page = `/projects/${projectId}/ranking`;
  return (
    <Form
      action={() => runAnalysisAction({ projectId, model })}
      // The action's answer holds the page, so only another view of it needs fetching.
      onDone={() => location.pathname + location.search !== page && router.replace(page)}
    >
      <Submit {...look}>{children}</Submit>
    </Form>
  );
}

export const WEIGHTED = MODEL_NAMES.filter((name) => MODELS[name].takesWeights);

export function BeginQuestionsButton({ projectId }: { projectId: string }) {
  return (
    <Form action={() => beginTradeOffsAction({ projectId, about: "criteria" })}>
      <Submit>Start the questions</Submit>
    </Form>
  );
}

export function RankByTradeOffs({
  projectId,
  usual,
  weighting,
}: {
  projectId: string;
  usual: AnalysisSettings;
  weighting: Weighting;
}) {
  const router = useRouter();
  const [model, setModel] = useState(WEIGHTED.includes(usual.model) ? usual.model : "weighted-sum");
  return (
    <Form
      className="max-w-lg space-y-4"
      action={() => runAnalysisAction({ projectId, settings: { ...usual, model, weighting } })}
      onDone={() => router.push(`/projects/${projectId}/ranking`)}
    >
      <ModelField models={WEIGHTED} model={model} onChange={setModel} />
      <Submit>Rank with these weights</Submit>
    </Form>
  );
}

export function ModelField({
  models,
  model,
  onChange,
}: {
  models: readonly ModelName[];
  model: ModelName;
  onChange: (model: ModelName) => void;
}) {
  return (
    <SelectField
      label="Model"
      value={model}
      hint={MODELS[model].whenToUse}
      onChange={({ target }) => onChange(target.value as ModelName)}
    >
      <NamedOptions items={models.map((id) => ({ id, name: MODELS[id].title }))} />
    </SelectField>
  );
}

"use client";

import { SlidersHorizontal } from "lucide-react";
import Link from "next/link";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { runAnalysisAction } from "@/app/_actions/analyses";
import { UserError } from "@/lib/common/errors";
import { MODEL_NAMES, MODELS } from "@/lib/decision/models";
import { LEAD_ORDER } from "@/lib/decision/weights";
import type { LeftOut } from "@/lib/record/analysis";
import type { AnalysisSettings } from "@/lib/record/decision-inputs";
import type { listAnalyses } from "@/lib/workflow/analyses/list-analyses";
import type { ResultOf } from "@/lib/workflow/core/use-case";
import { FormButton } from "../../ui/dialog";
import { Disclosure } from "../../ui/disclosure";
import { Checkbox, type Fields, SelectField, Submit, TextField } from "../../ui/form";
import { NamedOptions } from "../../ui/options";
import { typedNumber } from "../../ui/typed-number";
import { ModelField } from "../rank-forms";
import { pointsField, WeightingFields } from "./weighting-fields";

type Props = ResultOf<typeof listAnalyses>["choices"] & { projectId: string };

const THRESHOLDS = { indifference: "no preference up to", preference: "full preference from" };

export function SettingsButton({
  projectId,
  usual: { settings: usual, leftOut },
  criteria,
  costs,
  designers,
  panelGave,
}: Props) {
  const router = useRouter();
  // Kept out here, so that a long set of comparisons outlives a closed dialog or a failed ranking.
  const [model, setModel] = useState(usual.model);
  const [chosen, setWeighting] = useState(usual.weighting ?? LEAD_ORDER);
  const { takesWeights } = MODELS[model];
  const weighting = takesWeights
    ? chosen
    : chosen.source === "order"
      ? { ...chosen, integrated: false }
      : LEAD_ORDER;

  function settingsFrom({ text }: Fields): AnalysisSettings {
    const number = (field: string, place: string) => typedNumber(text(field), place, field);
    const thresholds = criteria
      .filter(({ name }) => text(`indifference ${name}`) || text(`preference ${name}`))
      .map(({ name }) => ({
        criterion: name,
        indifference: text(`indifference ${name}`) ? number(`indifference ${name}`, name) : 0,
        preference: number(`preference ${name}`, `${name}, ${THRESHOLDS.preference}`),
      }));
    const common = { model, ...(thresholds.length > 0 && { thresholds }) };
    if (weighting.source === "points") {
      const points = criteria.map(({ name }) => ({
        criterion: name,
        points: number(pointsField(name), name),
      }));
      setWeighting({ ...weighting, points });
      return { ...common, weighting: { ...weighting, points } };
    }
    if (weighting.source === "trade-offs" && weighting.trades.length === 0)
      throw new UserError("invalid", "Go to the trade-off questions first. You can rank from there.");
    if (!("comparisons" in weighting) || weighting.comparisons === "panel") return { ...common, weighting };

    const names = criteria.map(({ name }) => name);
    const comparisons = weighting.comparisons.filter(({ a, b }) => names.includes(a) && names.includes(b));
    if (comparisons.length < (names.length * (names.length - 1)) / 2)
      throw new UserError("invalid", "Answer every pair first.");
    return { ...common, weighting: { ...weighting, comparisons } };
  }

  return (
    <FormButton
      title="Model and weights"
      icon={SlidersHorizontal}
      label="Choose model and weights"
      tone="quiet"
      action={(fields) =>
        runAnalysisAction({
          projectId,
          settings: { ...settingsFrom(fields), baseline: baselineFrom(costs, fields) },
          leftOut: leftOutFrom(designers, fields),
        })
      }
      onDone={() => router.replace(`/projects/${projectId}/ranking`)}
    >
      <p className="text-sm text-muted">
        This makes a new analysis. All the other models are worked out beside the one that you choose.
      </p>
      <ModelField models={MODEL_NAMES} model={model} onChange={setModel} />
      <WeightingFields
        projectId={projectId}
        criteria={criteria}
        panelGave={panelGave}
        orderOnly={!takesWeights}
        weighting={weighting}
        onChange={setWeighting}
      />
      {!takesWeights && (
        <p className="text-sm text-muted">
          Not sure what matters most?{" "}
          <Link href={`/projects/${projectId}/ranking/trade-offs`} prefetch={false} className="link">
            Find weights by trade-off questions
          </Link>
        </p>
      )}
      {model === "promethee" && (
        <Disclosure summary="Thresholds" open={usual.thresholds !== undefined}>
          <p className="text-xs text-muted">
            Differences in each criterion&apos;s own units. Where both are empty, any difference counts in
            full.
          </p>
          <div className="grid grid-cols-2 items-end gap-3">
            {criteria.flatMap(({ name }) =>
              (["indifference", "preference"] as const).map((kind) => (
                <TextField
                  key={`${kind} ${name}`}
                  label={`${name}: ${THRESHOLDS[kind]}`}
                  name={`${kind} ${name}`}
                  inputMode="decimal"
                  defaultValue={usual.thresholds?.find(({ criterion }) => criterion === name)?.[kind]}
                />
              )),
            )}
          </div>
        </Disclosure>
      )}
      <BaselineField costs={costs} usual={usual.baseline} />
      <LeftOutFields designers={designers} usual={leftOut} />
      <Submit>Rank with these</Submit>
    </FormButton>
  );
}

type Costs = { id: string; name: string }[];

const NONE = "none";

function baselineFrom(costs: Costs, { text }: Fields): AnalysisSettings["baseline"] {
  return text("baseline") === NONE ? null : costs.find(({ id }) => id === text("baseline"))?.name;
}

function BaselineField({ costs, usual }: { costs: Costs; usual: AnalysisSettings["baseline"] }) {
  if (costs.length === 0) return null;
  return (
    <SelectField
      // If a choice arrives while the dialog is open, the empty option goes, and the first cost would take its place.
      key={String(usual)}
      label="Compare with"
      name="baseline"
      hint="The ranking also shows which layout would win on this cost alone. It changes no score."
      defaultValue={usual === null ? NONE : costs.find(({ name }) => name === usual)?.id}
    >
      {usual === undefined && <option value="">Not chosen yet</option>}
      <NamedOptions items={costs} />
      <option value={NONE}>Nothing</option>
    </SelectField>
  );
}

type Designers = { id: string; name: string }[];

function leftOutFrom(designers: Designers, { checked, text }: Fields): LeftOut {
  return designers
    .filter(({ id }) => checked(`without ${id}`))
    .map(({ id }) => ({ designer: id, reason: text(`reason ${id}`) }));
}

function LeftOutFields({ designers, usual }: { designers: Designers; usual: LeftOut }) {
  const [out, setOut] = useState(usual.map(({ designer }) => designer));
  if (designers.length < 2) return null;
  return (
    <Disclosure summary="Leave out a designer's ratings" open={usual.length > 0}>
      <p className="text-xs text-muted">
        The name and your reason show with the ranking, to the managers and in the report.
      </p>
      {designers.map(({ id, name }) => (
        <div key={id} className="space-y-2">
          <Checkbox
            name={`without ${id}`}
            label={`Leave out ${name}`}
            checked={out.includes(id)}
            onChange={({ target }) =>
              setOut(target.checked ? [...out, id] : out.filter((other) => other !== id))
            }
          />
          {out.includes(id) && (
            <TextField
              label={`Reason for ${name}`}
              name={`reason ${id}`}
              defaultValue={usual.find(({ designer }) => designer === id)?.reason}
            />
          )}
        </div>
      ))}
    </Disclosure>
  );
}

"use client";

import { ArrowDown, ArrowUp } from "lucide-react";
import { useRouter } from "next/navigation";
import { useDeferredValue, useMemo, useState } from "react";
import { runAnalysisAction } from "@/app/_actions/analyses";
import { UserError } from "@/lib/common/errors";
import { MODELS } from "@/lib/decision/models";
import { rankTable } from "@/lib/decision/rank";
import type { LeftOut } from "@/lib/record/analysis";
import type { AnalysisSettings } from "@/lib/record/decision-inputs";
import type { AnalysisView } from "@/lib/report/analysis-view";
import { formatScore, scoreRange } from "@/lib/report/findings";
import { Button } from "../ui/button";
import { Form, Submit } from "../ui/form";
import { Notice } from "../ui/notice";
import { Section } from "../ui/section";
import { ModelField, WEIGHTED } from "./rank-forms";

interface Props extends Pick<AnalysisView, "projectId" | "table" | "settings" | "weights"> {
  ranking: { layout: string; rank: number }[];
  leftOut: LeftOut;
  canSave: boolean;
}

/** Re-ranks in the browser, with the code that the server uses. */
export function WhatIf({ projectId, table, settings, weights, ranking, leftOut, canSave }: Props) {
  const router = useRouter();
  const total = weights.reduce((sum, { weight }) => sum + weight, 0);
  const start = table.columns.map(({ name }) => {
    const weight = weights.find(({ criterion }) => criterion === name)?.weight ?? 0;
    return { criterion: name, points: total > 0 ? Number(((100 * weight) / total).toFixed(4)) : 50 };
  });
  // Max-min's scores are a weighted sum with its own weights, so that is where it starts from.
  // Best bet needs the estimates that only its own table has.
  const models = WEIGHTED.filter((name) => !MODELS[name].doubts || name === settings.model);
  const [model, setModel] = useState(models.includes(settings.model) ? settings.model : "weighted-sum");
  const [points, setPoints] = useState(start);
  const tried = useMemo(
    (): AnalysisSettings => ({
      ...settings,
      answers: undefined,
      model,
      weighting: { source: "points", points },
    }),
    [settings, model, points],
  );
  const deferred = useDeferredValue(tried);
  const outcome = useMemo(() => {
    try {
      return rankTable(table, deferred);
    } catch (error) {
      if (error instanceof UserError) return error;
      throw error;
    }
  }, [table, deferred]);

  const sum = points.reduce((sum, entry) => sum + entry.points, 0);
  const before = new Map(ranking.map(({ layout, rank }) => [layout, rank]));
  return (
    <Section
      title="What if the weights were different?"
      lead={`Move a slider, and the ranking follows. Nothing is stored unless you save it.${settings.answers && MODELS[model].doubts ? " A saved analysis also heeds the answers to the questions." : ""}`}
    >
      <div className="grid grid-cols-1 items-start gap-4 md:grid-cols-2">
        <div className="card space-y-4 p-4">
          <ModelField models={models} model={model} onChange={setModel} />
          {points.map((entry, index) => (
            <label key={entry.criterion} className="grid grid-cols-[1fr_auto] text-sm font-medium">
              {entry.criterion}
              <span aria-hidden className="font-normal text-muted tabular-nums">
                {sum > 0 ? ((100 * entry.points) / sum).toFixed(0) : 0}%
              </span>
              <input
                type="range"
                max={100}
                value={Math.round(entry.points)}
                onChange={({ target }) =>
                  setPoints(points.with(index, { ...entry, points: target.valueAsNumber }))
                }
                className="col-span-full h-7 w-full accent-accent"
              />
            </label>
          ))}
          <Form
            action={() => runAnalysisAction({ projectId, settings: tried, leftOut })}
            onDone={() => router.replace(`/projects/${projectId}/ranking`)}
          >
            <Submit
              disabled={!canSave || outcome instanceof UserError}
              beside={<Button onClick={() => setPoints(start)}>Reset</Button>}
            >
              Save as an analysis
            </Submit>
          </Form>
        </div>
        {outcome instanceof UserError ? (
          <Notice status="warn">{outcome.message}</Notice>
        ) : (
          <div className="card text-sm tabular-nums max-md:sticky max-md:top-0 max-md:z-10 max-md:order-first">
            <p role="status" className="sr-only">
              {outcome.ranking[0]?.layout} is first.
            </p>
            <p className="border-b px-4 py-2 text-right text-xs text-muted">
              Score ({scoreRange({ settings: deferred, weights })})
            </p>
            {/* On a phone it stays in sight above the sliders, so only its top is shown. */}
            <ol aria-label="Ranking with these weights" className="divide-y max-md:*:nth-[n+5]:hidden">
              {outcome.ranking.map(({ layout, rank, score }) => {
                const rise = (before.get(layout) ?? rank) - rank;
                const Arrow = rise > 0 ? ArrowUp : ArrowDown;
                return (
                  <li key={layout} className="flex items-center gap-3 px-4 py-2">
                    <span className="w-6 font-semibold">{rank}</span>
                    <span className="min-w-0 flex-1 font-medium">{layout}</span>
                    {rise !== 0 && (
                      <span
                        className={rise > 0 ? "flex items-center text-good" : "flex items-center text-warn"}
                      >
                        <Arrow role="img" aria-label={rise > 0 ? "Up" : "Down"} /> {Math.abs(rise)}
                      </span>
                    )}
                    <span className="text-muted">{formatScore(score)}</span>
                  </li>
                );
              })}
            </ol>
          </div>
        )}
      </div>
    </Section>
  );
}

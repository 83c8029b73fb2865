"use client";

import { clsx } from "clsx";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { useState } from "react";
import { formatRounded } from "@/lib/common/wording";
import { atFaultIn } from "@/lib/layout/hall/rules";
import type { LegendEntry } from "@/lib/record/fields";
import type { ResultOf } from "@/lib/workflow/core/use-case";
import type { viewCraft } from "@/lib/workflow/craft/view-craft";
import { BreachNotice } from "../floor-plan/breaches";
import { FloorPlan } from "../floor-plan/floor-plan";
import { departmentList } from "../floor-plan/overlays";
import { KeepResult } from "../layouts/keep-result";
import { Button } from "../ui/button";

interface RunStepsProps {
  projectId: string;
  run: NonNullable<ResultOf<typeof viewCraft>["run"]>;
  departments: LegendEntry[];
  canKeep: boolean;
}

export function RunSteps({
  projectId,
  run: { id: jobId, title, kind, steps, hall },
  departments,
  canKeep,
}: RunStepsProps) {
  const isOneRun = kind === "iterations";
  const [index, setIndex] = useState(isOneRun ? steps.length - 1 : 0);
  const step = steps[index];
  if (!step) return null;

  const reference = steps[0]?.cost ?? 0;
  const percent = reference > 0 ? Math.abs((100 * (step.cost - reference)) / reference).toFixed(1) : "0";
  const compared =
    index === 0
      ? isOneRun
        ? "the start"
        : "the lowest"
      : `${percent}% ${isOneRun ? "below the start" : "above the lowest"}`;
  const goTo = (to: number) => steps[to] && setIndex(to);

  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[1fr_23rem]">
      <div className="card space-y-3 p-4">
        <div aria-live="polite">
          <h3 className="font-medium">{step.name}</h3>
          <p className="text-sm text-muted">
            Handling cost {formatRounded(step.cost)}, {compared}.
            {step.exchanged.length > 0 && ` Exchanged ${departmentList(step.exchanged, departments)}.`}
            {steps.length === 1 && isOneRun && " No exchange lowers it. Try many starts."}
          </p>
        </div>
        <FloorPlan
          name={step.name}
          drawing={step.drawing}
          departments={departments}
          hall={hall}
          marked={step.exchanged}
          atFault={atFaultIn(step.breaches)}
          maxHeight="56svh"
        />
        <BreachNotice breaches={step.breaches} />
      </div>
      <div className="card space-y-4 p-4">
        <div hidden={steps.length === 1} className="space-y-4">
          <h3 className="text-sm font-medium">
            {isOneRun ? "Cost at each iteration" : "Cost of each different result"}
          </h3>
          <CostChart
            costs={steps.map(({ cost }) => cost)}
            chosen={index}
            joined={isOneRun}
            onChoose={setIndex}
          />
          <div className="flex items-center gap-2">
            <Button size="icon" aria-label="Previous" onClick={() => goTo(index - 1)}>
              <ChevronLeft />
            </Button>
            <input
              type="range"
              aria-label="Step"
              aria-valuetext={step.name}
              max={steps.length - 1}
              value={index}
              onChange={({ target }) => goTo(target.valueAsNumber)}
              className="h-6 min-w-0 flex-1 accent-accent"
            />
            <Button size="icon" aria-label="Next" onClick={() => goTo(index + 1)}>
              <ChevronRight />
            </Button>
          </div>
        </div>
        <KeepResult
          projectId={projectId}
          jobId={jobId}
          index={index}
          name={`${title}, ${step.name.toLowerCase()}`}
          keptAs={step.keptAs}
          canKeep={canKeep}
        />
      </div>
    </div>
  );
}

interface CostChartProps {
  costs: number[];
  chosen: number;
  /** Whether each step follows from the one before. */
  joined: boolean;
  onChoose: (index: number) => void;
}

/** Cost at each step. The slider beside it does the same by keyboard. */
function CostChart({ costs, chosen, joined, onChoose }: CostChartProps) {
  const [low, high] = [Math.min(...costs), Math.max(...costs)];
  const points = costs.map((cost, index) => ({
    x: (100 * (index + 0.5)) / costs.length,
    y: high > low ? 6 + (88 * (high - cost)) / (high - low) : 50,
  }));
  const [top, bottom] = [high, low].map(formatRounded);
  return (
    <div
      role="img"
      aria-label={`Handling cost, between ${bottom} and ${top}`}
      className="flex h-40 gap-2 text-xs text-muted tabular-nums"
    >
      <div className="flex flex-col justify-between text-right">
        <span>{top}</span>
        <span>{bottom}</span>
      </div>
      <svg
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        className="h-full min-w-0 flex-1 cursor-pointer overflow-visible border-b border-l"
      >
        {joined && (
          <polyline
            points={points.map(({ x, y }) => `${x},${y}`).join(" ")}
            vectorEffect="non-scaling-stroke"
            className="fill-none stroke-edge stroke-2"
          />
        )}
        {points.map(({ x, y }, index) => (
          <g key={index} onClick={() => onChoose(index)}>
            <rect
              x={x - 50 / costs.length}
              width={100 / costs.length}
              height={100}
              className={clsx(index === chosen ? "fill-accent/10" : "fill-transparent")}
            />
            <path
              d={`M${x} ${y}h0`}
              strokeLinecap="round"
              strokeWidth={index === chosen ? 12 : 6}
              vectorEffect="non-scaling-stroke"
              className={index === chosen ? "stroke-accent" : "stroke-muted"}
            />
          </g>
        ))}
      </svg>
    </div>
  );
}

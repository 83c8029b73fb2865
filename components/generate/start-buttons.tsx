"use client";

import { CircleStop, Play, Repeat, Timer, TrendingUp } from "lucide-react";
import { useRouter } from "next/navigation";
import {
  repeatGenerationAction,
  startGenerationAction,
  stopGenerationAction,
} from "@/app/_actions/generation";
import { GENERATOR_TITLES } from "@/lib/layout/generators/titles";
import type { GeneratorName } from "@/lib/record/generators/names";
import type { Look } from "../ui/button";
import { FormButton } from "../ui/dialog";
import { type Fields, Form, Submit, TextField } from "../ui/form";
import { typedNumber } from "../ui/typed-number";

interface Props {
  projectId: string;
  generator: GeneratorName;
}

function useShowLatest({ projectId, generator }: Props) {
  const router = useRouter();
  const path = `/projects/${projectId}/layouts/generate/${generator}`;
  return () => {
    if (location.pathname !== path) router.push(path);
    else if (location.search) router.replace(path);
  };
}

export function GenerateButton({ label, tone, ...props }: Props & Pick<Look, "tone"> & { label?: string }) {
  return (
    <Form action={() => startGenerationAction(props)} onDone={useShowLatest(props)}>
      <Submit tone={tone}>
        <Play /> {label ?? "Generate"}
        {!label && <span className="sr-only">: {GENERATOR_TITLES[props.generator].title}</span>}
      </Submit>
    </Form>
  );
}

export function LadderButton({ projectId, tone }: Pick<Props, "projectId"> & Pick<Look, "tone">) {
  const props = { projectId, generator: "real-areas" } as const;
  return (
    <Form action={() => startGenerationAction({ ...props, isLadder: true })} onDone={useShowLatest(props)}>
      <Submit tone={tone}>
        <TrendingUp /> Find what is worth moving
      </Submit>
    </Form>
  );
}

export function StopButton(job: { projectId: string; jobId: string }) {
  return (
    <Form action={() => stopGenerationAction(job)}>
      <Submit>
        <CircleStop /> Stop and show the results
      </Submit>
    </Form>
  );
}

export function NewBasisButton(props: Props) {
  const showLatest = useShowLatest(props);
  return (
    <FormButton
      title="Find a new basis"
      action={() => startGenerationAction({ ...props, newBasis: true })}
      onDone={showLatest}
    >
      <p className="text-sm">
        This finds the best layout at equal weights for the plant as it is now, and starts the questions again
        from it. Your answers are dropped.
      </p>
      <Submit>Start again</Submit>
    </FormButton>
  );
}

export function RepeatButton({ jobId, ...props }: Props & { jobId: string }) {
  return (
    <Form
      action={() => repeatGenerationAction({ projectId: props.projectId, jobId })}
      onDone={useShowLatest(props)}
    >
      <Submit tone="plain" size="small">
        <Repeat /> Repeat this run exactly
      </Submit>
    </Form>
  );
}

export function SearchButton(props: Props) {
  const showLatest = useShowLatest(props);
  function start({ text }: Fields) {
    return startGenerationAction({
      ...props,
      seconds: typedNumber(text("seconds"), "Seconds", "seconds"),
      seed: text("seed").trim() ? typedNumber(text("seed"), "Seed", "seed") : undefined,
      steps: text("steps").trim()
        ? text("steps")
            .split("+")
            .map((steps) => typedNumber(steps, "Steps", "steps"))
        : undefined,
    });
  }
  return (
    <FormButton
      title="Search longer"
      icon={Timer}

      action={start}
      onDone={showLatest}
    >
      <TextField
        label="Seconds"
        name="seconds"
        inputMode="decimal"
        defaultValue={30}
        hint="The longest it may search. A large plant gains from a minute or more; a small one may end sooner."
      />
      <div className="grid grid-cols-2 gap-3">
        <TextField
          label="Seed"
          name="seed"
          inputMode="numeric"
          hint="Optional. It fixes the search's random choices."
        />
        <TextField
          label="Steps"
          name="steps"
          hint="Optional, such as 900+850. With the seed, they repeat a run."
        />
      </div>
      <Submit>Start</Submit>
    </FormButton>
  );
}

"use client";

import { useRouter } from "next/navigation";
import { useOptimistic, useTransition } from "react";
import { keepShortlistAction } from "@/app/_actions/generation";
import { count, listOf, namesOf } from "@/lib/common/wording";
import { FORMULAS } from "@/lib/layout/measures";
import type { ResultOf } from "@/lib/workflow/core/use-case";
import type { viewShortlist } from "@/lib/workflow/generation/view-shortlist";
import { Unbuildable } from "../floor-plan/breaches";
import { Button } from "../ui/button";
import { DialogButton } from "../ui/dialog";
import { Checkbox, Form, SelectField, Submit } from "../ui/form";
import { Notice } from "../ui/notice";

export type Pool = ResultOf<typeof viewShortlist>;

const SIZES = [2, 3, 4, 5, 6, 8, 10, 12];

type PoolChoicesProps = Pick<Pool, "runs" | "jobId" | "runAlone" | "size" | "measures">;

/** The choices live in the address, so that a shortlist can be linked to. */
export function PoolChoices({ runs, jobId, runAlone, size, measures }: PoolChoicesProps) {
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const ignored = measures.filter(({ counts }) => !counts).map(({ name }) => name);
  const [chosen, setChosen] = useOptimistic({ run: jobId ?? "", alone: runAlone, size, ignored });

  function choose(changes: Partial<typeof chosen>) {
    const next = { ...chosen, ...changes };
    const query = new URLSearchParams({ size: String(next.size) });
    if (next.run) query.set("run", next.run);
    if (next.run && next.alone) query.set("alone", "yes");
    for (const name of next.ignored) query.append("ignore", name);
    startTransition(() => {
      setChosen(next);
      router.replace(`?${query}`, { scroll: false });
    });
  }

  return (
    <div aria-busy={pending} className="card space-y-4 p-4">
      <div className="grid gap-3 sm:grid-cols-[2fr_1fr]">
        <SelectField
          label="Choose among"
          value={chosen.run && `${chosen.run} ${chosen.alone ? "alone" : "too"}`}
          onChange={({ target }) =>
            choose({ run: target.value.split(" ")[0], alone: target.value.endsWith("alone") })
          }
        >
          <option value="">The candidates</option>
          {runs.flatMap(({ id, title }) => [
            <option key={id} value={`${id} too`}>{`The candidates and ${title}`}</option>,
            <option key={`${id} alone`} value={`${id} alone`}>{`${title} alone`}</option>,
          ])}
        </SelectField>
        <SelectField
          label="At most"
          value={chosen.size}
          onChange={({ target }) => choose({ size: Number(target.value) })}
        >
          {[...new Set([...SIZES, size])].map((most) => (
            <option key={most} value={most}>{`${most} layouts`}</option>
          ))}
        </SelectField>
      </div>
      {measures.length > 0 && (
        <fieldset className="min-w-0">
          <legend className="mb-1.5 text-sm font-medium">Measures that count</legend>
          <div className="grid gap-x-6 gap-y-2 sm:grid-cols-2 lg:grid-cols-3">
            {measures.map(({ name }) => (
              <Checkbox
                key={name}
                label={name}
                hint={Object.values(FORMULAS).find(({ title }) => title === name)?.description}
                checked={!chosen.ignored.includes(name)}
                onChange={({ target }) =>
                  choose({
                    ignored: target.checked
                      ? chosen.ignored.filter((other) => other !== name)
                      : [...chosen.ignored, name],
                  })
                }
              />
            ))}
          </div>
        </fieldset>
      )}
    </div>
  );
}

interface KeepButtonsProps {
  projectId: string;
  pool: Pool;
  ticked: Pool["layouts"];
  openRound: number | null;
}

export function KeepButtons({ projectId, pool, ticked, openRound }: KeepButtonsProps) {
  const router = useRouter();
  const stay = ticked.flatMap(({ layoutId }) => layoutId ?? []);
  const removed = pool.candidates.filter(({ id }) => !stay.includes(id));
  const keep = ticked.flatMap(({ layoutId, index, name }) =>
    layoutId === null && index !== null ? { index, name } : [],
  );
  const canOpenRound = openRound === null && ticked.length > 1 && pool.hasRatedCriterion;

  const dialog = (opens: boolean, close: () => void) => (
    <Form
      action={() =>
        keepShortlistAction({
          projectId,
          stay,
          remove: removed.map(({ id }) => id),
          add: pool.jobId && keep.length > 0 ? { jobId: pool.jobId, keep } : undefined,
          openRound: opens,
        })
      }
      onDone={() => router.push(`/projects/${projectId}/${opens ? "rating" : "layouts"}`)}
    >
      <p className="text-sm">The candidates will be {listOf(namesOf(ticked), 12)}.</p>
      <Unbuildable layouts={ticked} />
      {removed.length > 0 && (
        <Notice status="warn">
          This removes {count(removed.length, "candidate")}, with their measures:{" "}
          {listOf(namesOf(removed), 12)}. Earlier rounds and analyses keep their own copies.
        </Notice>
      )}
      {opens && (
        <p className="text-sm text-muted">
          The round isn&apos;t anonymous, has no deadline, and hides the measures. For other choices, keep
          these and open it under Rating.
        </p>
      )}
      <Submit
        tone={removed.length > 0 ? "danger" : "primary"}
        beside={<Button onClick={close}>Cancel</Button>}
      >
        {opens ? "Open the round" : "Keep these"}
      </Submit>
    </Form>
  );

  return (
    <>
      <DialogButton title="Keep only these" tone="primary" disabled={ticked.length === 0}>
        {(close) => dialog(false, close)}
      </DialogButton>
      {canOpenRound && (
        <DialogButton title="Open a round on these">{(close) => dialog(true, close)}</DialogButton>
      )}
    </>
  );
}

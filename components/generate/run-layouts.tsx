"use client";

import { Check } from "lucide-react";
import { useMemo, useState } from "react";
import { formatMoney, listOf, namesOf } from "@/lib/common/wording";
import { pairsOf } from "@/lib/layout/generators/charts";
import { actualCloseness, desirableCloseness } from "@/lib/layout/generators/goals/closeness";
import type { LegendEntry } from "@/lib/record/fields";
import type { Grid } from "@/lib/record/floor-plan";
import type { GoalsProblem } from "@/lib/record/generators/problem";
import type { Hall } from "@/lib/record/hall";
import type { RunView } from "@/lib/workflow/generation";
import { FloorPlan } from "../floor-plan/floor-plan";
import { KeepResult } from "../layouts/keep-result";
import { TableFrame, TableHead } from "../tables/table-frame";
import { Button } from "../ui/button";
import { Badge } from "../ui/notice";
import { Section } from "../ui/section";
import { formatFigure } from "./figures";
import { kneeOf, Ladder } from "./ladder";

interface Props {
  projectId: string;
  run: RunView;
  departments: LegendEntry[];
  hall: Hall;
  canKeep: boolean;
}

/** One of a run's layouts drawn large, and the others to choose from. */
export function RunLayouts({ projectId, run, departments, hall, canKeep }: Props) {
  const { id: jobId, layouts, objectiveName, currency, provedOptimal, isLadder } = run;
  const [index, setIndex] = useState(isLadder ? kneeOf(layouts) : 0);
  const layout = layouts[index];
  if (!layout) return null;
  const isBest = !isLadder && layout.objective === layouts[0]?.objective;
  const { moved, againstToday } = layout;
  const objectiveWords = (value: number) => (currency ? formatMoney(value, currency) : formatFigure(value));
  const figures = [
    { name: objectiveName, words: objectiveWords(layout.objective) },
    ...layout.figures.map(({ name, value }) => ({ name, words: formatFigure(value) })),
  ];
  if (againstToday) {
    const { saving, moveCost, payback } = againstToday.words;
    figures.splice(
      1,
      0,
      { name: "Saving a year", words: saving },
      { name: "Cost of moving", words: moveCost },
      { name: "Payback", words: payback },
    );
  }
  const movers = namesOf(departments.filter(({ code }) => moved?.includes(code)));
  // Where nearly all move, marking them says nothing.
  const isMarked = isLadder || 4 * movers.length < 3 * departments.length;

  return (
    <>
      {isLadder && <Ladder layouts={layouts} currency={currency} chosen={index} onChoose={setIndex} />}
      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[1fr_21rem]">
        <div className="card space-y-3 p-4">
          <div aria-live="polite" className="flex flex-wrap items-center gap-2">
            <h3 className="font-medium">{layout.name}</h3>
            {isBest && (
              <Badge status={provedOptimal ? "good" : "info"}>
                {provedOptimal ? "Proved optimal" : "Best found"}
              </Badge>
            )}
          </div>
          <FloorPlan
            name={layout.name}
            drawing={layout.drawing}
            departments={departments}
            hall={hall}
            marked={(isMarked && moved) || undefined}
            maxHeight="56svh"
          />
          {moved && isMarked && (
            <p className="text-sm text-muted">
              {movers.length > 0 ? `Outlined, to move: ${listOf(movers, 20)}.` : "This is today's layout."}
            </p>
          )}
        </div>
        <div className="card space-y-4 p-4">
          <dl className="grid grid-cols-[1fr_auto] gap-x-4 gap-y-1.5 text-sm">
            {figures.map(({ name, words }, at) => (
              <div key={at} className="contents">
                <dt className={at === 0 ? "font-medium" : "text-muted"}>{name}</dt>
                <dd className="text-right font-medium tabular-nums">{words}</dd>
              </div>
            ))}
          </dl>
          <p className="text-xs text-muted">
            {isLadder
              ? "Of the layouts found, none saves more for this cost of moving."
              : provedOptimal
                ? `No layout on this grid has a lower “${objectiveName}” than the first.`
                : `A lower “${objectiveName}” is better. The first is the best that was found, and is not proved the best there is.`}
          </p>
          {againstToday?.moveCost === null && (
            <p className="text-xs text-muted">For a payback, enter what moving costs under Plant.</p>
          )}
          <KeepResult
            projectId={projectId}
            jobId={jobId}
            index={index}
            name={layout.name}
            keptAs={layout.keptAs}
            canKeep={canKeep && moved?.length !== 0}
          />
        </div>
      </div>
      {layouts.length > 1 && !isLadder && (
        <ul
          aria-label="The run's layouts, best first"
          className="grid grid-cols-2 gap-2 sm:grid-cols-4 lg:grid-cols-6"
        >
          {layouts.map(({ name, drawing, objective, keptAs }, at) => (
            <li
              key={name}
              className="card relative min-w-0 space-y-1.5 p-2 hover:border-accent has-aria-[current]:border-accent has-aria-[current]:bg-accent-soft"
            >
              <div aria-hidden className="[&_ul]:hidden">
                <FloorPlan
                  name={name}
                  drawing={drawing}
                  departments={departments}
                  hall={hall}
                  maxHeight="7rem"
                />
              </div>
              <button
                type="button"
                aria-current={at === index || undefined}
                onClick={() => setIndex(at)}
                className="flex min-h-6 w-full flex-wrap items-center gap-x-1.5 text-xs after:absolute after:inset-0"
              >
                <span className="mr-auto flex items-center gap-1 font-medium">
                  {keptAs ?? name} {keptAs && <Check aria-label="kept" className="text-good" />}
                </span>
                <span className="text-muted tabular-nums">{objectiveWords(objective)}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
      {run.goals && (
        <div className="pt-4">
          <ClosenessPairs problem={run.goals} grid={layout.grid} />
        </div>
      )}
    </>
  );
}

const AT_ONCE = 15;

/** For each pair, how close the goals want it and how close one layout has it. The worst served come first. */
function ClosenessPairs({ problem, grid }: { problem: GoalsProblem; grid: Grid }) {
  const [shown, setShown] = useState(AT_ONCE);
  const desirable = useMemo(() => desirableCloseness(problem), [problem]);
  const pairs = useMemo(() => {
    const actual = actualCloseness(problem, grid);
    return pairsOf(problem.departments.length)
      .map(([a, b]) => ({
        name: `${problem.departments[a]} and ${problem.departments[b]}`,
        words: desirable.goals.map(({ terms }) => terms[a]![b] ?? ""),
        wanted: desirable.truth[a]![b]!,
        got: actual[a]![b]!,
      }))
      .sort((a, b) => Math.abs(b.wanted - b.got) - Math.abs(a.wanted - a.got) || b.wanted - a.wanted);
  }, [problem, desirable, grid]);
  const goals = desirable.goals.map(({ name }) => name);
  const met = pairs.filter(({ wanted, got }) => wanted === got).length;

  return (
    <Section
      title="Desirable and actual closeness"
      lead={`1 is very close, and 0 is not close at all. ${met} of ${pairs.length} pairs are just as close as the goals ask. Those that miss most come first.`}
    >
      <TableFrame
        label="Desirable and actual closeness"
        exported={() => [
          ["Pair", "Desirable", "Actual", ...goals],
          ...pairs.map(({ name, wanted, got, words }) => [name, wanted, got, ...words]),
        ]}
      >
        <TableHead corner="Pair" columns={["Desirable", "Actual", "So it is", ...goals]} />
        <tbody>
          {pairs.slice(0, shown).map(({ name, words, wanted, got }) => (
            <tr key={name} className="whitespace-nowrap">
              <th scope="row" className="min-w-28 whitespace-normal">
                {name}
              </th>
              <Degree value={wanted} />
              <Degree value={got} />
              <td>{wanted === got ? "As asked" : got < wanted ? "Too far" : "Closer than asked"}</td>
              {words.map((word, at) => (
                <td key={at} className="text-muted">
                  {word}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </TableFrame>
      {pairs.length > shown && (
        <Button size="small" onClick={() => setShown(4 * shown)}>
          Show more pairs
        </Button>
      )}
    </Section>
  );
}

function Degree({ value }: { value: number }) {
  return (
    <td>
      {value.toFixed(2)}
      <span className="ml-2 inline-block h-2 w-16 rounded-full bg-line max-sm:hidden">
        <span className="block h-full rounded-full bg-accent" style={{ width: `${100 * value}%` }} />
      </span>
    </td>
  );
}

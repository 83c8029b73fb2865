"use client";

import { type ComponentProps, type ReactNode, useState } from "react";
import { count, formatAmount } from "@/lib/common/wording";
import { atFaultIn } from "@/lib/layout/hall/rules";
import type { Column } from "@/lib/record/decision-inputs";
import { TradeOffChart } from "../charts/axis-charts";
import { BreachBadge } from "../floor-plan/breaches";
import { Figure, MeasureList } from "../floor-plan/floor-plan";
import { roundFigure } from "../generate/figures";
import { fileUrl } from "../projects/file-url";
import { TableFrame } from "../tables/table-frame";
import { Disclosure } from "../ui/disclosure";
import { Checkbox, SelectField } from "../ui/form";
import { Badge } from "../ui/notice";
import { Section } from "../ui/section";
import { KeepButtons, type Pool } from "./pool-choices";

interface SuggestionProps {
  projectId: string;
  pool: Pool;
  canEdit: boolean;
  openRound: number | null;
  /** What the suggestion goes by. */
  children: ReactNode;
}

/** The suggested layouts, which the lead may tick and untick, and why each of the rest was passed over. */
export function Suggestion({ projectId, pool, canEdit, openRound, children }: SuggestionProps) {
  const { layouts, picked, reserves, measures, departments, hall } = pool;
  const listed = [...picked, ...reserves];
  const passed = [...layouts.keys()].filter((at) => !listed.includes(at));
  const [overruled, setOverruled] = useState(new Map<string, boolean>());
  // One layout is no choice, so a beaten one then comes with it.
  const isTicked = (at: number) =>
    overruled.get(layouts[at]!.name) ?? (picked.includes(at) || at === listed[1]);
  const ticked = [...listed, ...passed].filter(isTicked);
  const charted = [...layouts.keys()].filter((at) => layouts[at]!.breaches.length === 0);
  const markOf = (at: number) => (isTicked(at) ? ticked.indexOf(at) + 1 : null);
  const tick = (at: number) => (
    <Checkbox
      label={layouts[at]!.name}
      checked={isTicked(at)}
      onChange={({ target }) => setOverruled(new Map(overruled).set(layouts[at]!.name, target.checked))}
    />
  );

  return (
    <>
      <Section
        title={`${count(picked.length, "layout")} of ${layouts.length} suggested`}
        lead={
          charted.length === 0
            ? "None of these can be built as it is drawn. Mend them in the editor, or generate layouts in the hall."
            : "They are good and truly different, so that the panel's time goes to real alternatives."
        }
        actions={
          canEdit && (
            <KeepButtons
              projectId={projectId}
              pool={pool}
              ticked={ticked.map((at) => layouts[at]!)}
              openRound={openRound}
            />
          )
        }
      >
        {children}
        <ul aria-label="The shortlist" className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
          {listed.map((at) => {
            const { name, drawing, pictureHash, breaches, why, gain } = layouts[at]!;
            return (
              <li key={name} className="card min-w-0 space-y-3 p-4 has-checked:border-accent">
                <div className="flex items-start gap-2">
                  <div className="mr-auto min-w-0">{tick(at)}</div>
                  <BreachBadge breaches={breaches} />
                  {reserves.includes(at) && <Badge>Reserve</Badge>}
                  {markOf(at) && <Badge status="info">{markOf(at)}</Badge>}
                </div>
                <Figure
                  name={name}
                  drawing={drawing}
                  picture={fileUrl(projectId, pictureHash)}
                  departments={departments}
                  hall={hall}
                  atFault={atFaultIn(breaches)}
                />
                <p className="text-sm">
                  {gain && <b className="font-medium">{gain}</b>} {why}
                </p>
                <MeasureList
                  stacked
                  measures={measures
                    .filter(({ counts }) => counts)
                    .map(({ name, values, unit }) => ({
                      name,
                      value: values[at] == null ? null : roundFigure(values[at], 3),
                      unit,
                    }))}
                />
              </li>
            );
          })}
        </ul>
      </Section>
      <div>
        <MeasureTradeOff
          measures={measures.map((measure) => ({
            ...measure,
            values: charted.map((at) => measure.values[at]!),
          }))}
          layouts={charted.map((at) => ({ name: layouts[at]!.name, mark: markOf(at) }))}
        />
        {passed.length > 0 && (
          <Disclosure
            summary={`${count(passed.length, "layout")} passed over, and why`}
            open={charted.length === 0}
          >
            <p className="text-sm text-muted">Tick any that you want all the same.</p>
            <TableFrame label="Passed over">
              <thead>
                <tr>
                  <th scope="col">Layout</th>
                  <th scope="col">Why</th>
                  {measures.map(({ name }) => (
                    <th key={name} scope="col" className="text-right">
                      {name}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {passed.map((at) => (
                  <tr key={layouts[at]!.name}>
                    <th scope="row" className="min-w-40">
                      {tick(at)}
                    </th>
                    <td className="min-w-64">
                      {[
                        layouts[at]!.why,
                        ...layouts[at]!.breaches.slice(0, 3).map(({ words }) => words),
                      ].join(" ")}
                    </td>
                    {measures.map(({ name, values, unit }) => (
                      <td key={name} className="text-right">
                        {values[at] == null ? "–" : formatAmount(roundFigure(values[at], 3), unit)}
                      </td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </TableFrame>
          </Disclosure>
        )}
      </div>
    </>
  );
}

interface MeasureTradeOffProps extends Pick<ComponentProps<typeof TradeOffChart>, "layouts"> {
  measures: Column[];
}

function MeasureTradeOff({ measures, layouts }: MeasureTradeOffProps) {
  const [names, setNames] = useState<string[]>(["", ""]);
  const [across, up] = names.map(
    (name, at) => measures.find((measure) => measure.name === name) ?? measures[at],
  );
  if (!across || !up) return null;
  return (
    <Disclosure summary="One measure against another">
      <p className="text-sm text-muted">
        Numbered layouts are ticked above. The dashed line joins those that no other beats on both of these
        measures.
      </p>
      <div className="card space-y-5 p-4">
        <div className="grid max-w-xl grid-cols-2 gap-3">
          {[across, up].map(({ name }, at) => (
            <SelectField
              key={at}
              label={at === 0 ? "Across" : "Up"}
              value={name}
              onChange={({ target }) => setNames(names.with(at, target.value))}
            >
              {measures.map((measure) => (
                <option key={measure.name}>{measure.name}</option>
              ))}
            </SelectField>
          ))}
        </div>
        <TradeOffChart across={across} up={up} layouts={layouts} />
      </div>
    </Disclosure>
  );
}

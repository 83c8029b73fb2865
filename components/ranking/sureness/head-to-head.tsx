"use client";

import { Check } from "lucide-react";
import { useState } from "react";
import { formatRounded } from "@/lib/common/wording";
import { movedDepartments } from "@/lib/layout/drawing/outlines";
import type { Robustness } from "@/lib/record/findings";
import type { AnalysisView } from "@/lib/report/analysis-view";
import { advantage, formatScore } from "@/lib/report/findings";
import { Figure } from "../../floor-plan/floor-plan";
import { movedWords } from "../../floor-plan/overlays";
import { fileUrl } from "../../projects/file-url";
import { TableFrame, TableHead } from "../../tables/table-frame";
import { SelectField } from "../../ui/form";
import { Section } from "../../ui/section";
import { percent } from "./levels";

type Props = Pick<AnalysisView, "projectId" | "ranking" | "table" | "departments" | "hall" | "rival"> &
  Pick<Robustness, "duels">;

export function HeadToHead({ projectId, ranking, table, duels, departments, hall, rival }: Props) {
  const [places, setPlaces] = useState([
    0,
    Math.max(
      1,
      ranking.findIndex(({ layout }) => layout === rival),
    ),
  ]);
  const [a, b] = places.map((place) => ranking[place]);
  if (!a || !b) return null;
  const sides = [a, b];
  const moved = a.drawing && b.drawing ? movedDepartments(a.drawing, b.drawing) : null;
  const share = (one: string, other: string) =>
    duels.shares[duels.layouts.indexOf(one)]?.[duels.layouts.indexOf(other)];
  const [ahead, behind] = [share(a.layout, b.layout), share(b.layout, a.layout)];

  return (
    <Section title="Head to head">
      <div className="card space-y-4 p-4">
        <div className="grid grid-cols-2 gap-x-3 gap-y-4 sm:gap-x-6">
          {places.map((place, side) => (
            <SelectField
              key={side}
              label={side === 0 ? "Layout" : "Against"}
              value={place}
              onChange={({ target }) => setPlaces(places.with(side, Number(target.value)))}
            >
              {ranking.map(({ layout, rank }, index) => (
                <option key={layout} value={index}>{`${rank}. ${layout}`}</option>
              ))}
            </SelectField>
          ))}
          {sides.map(({ layout, drawing, pictureHash }, side) => (
            <div key={side} className="empty:hidden max-sm:col-span-full">
              <Figure
                name={layout}
                drawing={drawing}
                picture={fileUrl(projectId, pictureHash)}
                departments={departments}
                hall={hall}
                marked={moved ?? []}
              />
            </div>
          ))}
        </div>
        <p aria-live="polite" className="text-sm">
          {a !== b &&
            ahead !== undefined &&
            behind !== undefined &&
            `${a.layout} ranks above ${b.layout} in ${percent(ahead)} of the repeats, and below it in ${percent(behind)}. `}
          {moved && movedWords(moved, departments)}
        </p>
      </div>
      <TableFrame label="Head to head">
        <TableHead corner="Criterion" columns={[a.layout, b.layout]} className="text-right" />
        <tbody>
          {table.columns.map((column) => {
            const lead = advantage(table, column, a.layout, b.layout);
            return (
              <tr key={column.name}>
                <th scope="row">{column.name}</th>
                {sides.map(({ layout }, side) => {
                  const value = column.values[table.layouts.indexOf(layout)] ?? 0;
                  const isBetter = (side === 0 ? lead : -lead) > 0;
                  return (
                    <td
                      key={side}
                      className={isBetter ? "text-right font-semibold whitespace-nowrap" : "text-right"}
                    >
                      {isBetter && (
                        <Check role="img" aria-label="Better:" className="mr-1 inline text-good" />
                      )}
                      {column.triangles ? formatScore(value) : formatRounded(value)}
                    </td>
                  );
                })}
              </tr>
            );
          })}
          <tr className="bg-sunken">
            <th scope="row">Score</th>
            {sides.map(({ score }, side) => (
              <td key={side} className="text-right font-medium">
                {formatScore(score)}
              </td>
            ))}
          </tr>
        </tbody>
      </TableFrame>
    </Section>
  );
}

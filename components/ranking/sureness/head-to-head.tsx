"use client";

import { useState } from "react";
import { movedDepartments } from "@/lib/layout/drawing/outlines";
import type { Robustness } from "@/lib/record/findings";
import type { AnalysisView } from "@/lib/report/analysis-view";
import { formatScore, sideBySide } from "@/lib/report/findings";
import { Figure } from "../../floor-plan/floor-plan";
import { departmentList } from "../../floor-plan/overlays";
import { fileUrl } from "../../projects/file-url";
import { SelectField } from "../../ui/form";
import { Section } from "../../ui/section";
import { SideBySide } from "../side-by-side";
import { percent } from "./levels";

type Props = Pick<
  AnalysisView,
  "projectId" | "ranking" | "table" | "criteria" | "scale" | "departments" | "hall" | "rival"
> &
  Pick<Robustness, "duels"> & { scoreRange: string };

export function HeadToHead(props: Props) {
  const { projectId, ranking, duels, departments, hall, rival, scoreRange } = props;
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
    <Section
      title="Head to head"
      lead={
        props.table.columns.some(({ triangles }) => triangles) &&
        "Beside a rating stands the panel's mean, as a number from 0 to 1."
      }
    >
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
            `${a.layout} ranks above ${b.layout} in ${percent(ahead)} of the repeats${ahead + behind < 0.99 ? `, and ties with it in ${percent(1 - ahead - behind)}` : ""}. `}
          {moved &&
            (moved.length > 0
              ? `Placed differently in the two, and outlined: ${departmentList(moved, departments)}.`
              : "The two floor plans are the same.")}
        </p>
      </div>
      <SideBySide
        label="Head to head"
        layouts={[a.layout, b.layout]}
        rows={sideBySide(props, [a.layout, b.layout])}
      >
        <tr className="bg-sunken">
          <th scope="row">Score ({scoreRange})</th>
          {sides.map(({ score }, side) => (
            <td key={side} className="text-right font-medium">
              {formatScore(score)}
            </td>
          ))}
        </tr>
      </SideBySide>
    </Section>
  );
}

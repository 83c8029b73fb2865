"use client";

import { useMemo, useState } from "react";
import { alphaCuts, gammaCurve, vertices } from "@/lib/layout/generators/keep-apart/fuzzy-request";
import { pairRequests, REQUEST_DEFAULTS } from "@/lib/layout/generators/keep-apart/requests";
import type { KeepApartProblem } from "@/lib/record/generators/problem";
import { type Curve, CurveChart } from "../charts/axis-charts";
import { Disclosure } from "../ui/disclosure";
import { SelectField } from "../ui/form";
import { Badge } from "../ui/notice";

const triangle = (name: string, [l, m, u]: number[]): Curve => ({
  name,
  points: [
    [l!, 0],
    [m!, 1],
    [u!, 0],
  ],
});

/** The γ curve, and what one department's pairs ask for, as the set-up stands. */
export function PairRequests({ problem }: { problem: KeepApartProblem }) {
  const {
    departments,
    threshold = REQUEST_DEFAULTS.threshold,
    arithmetic = REQUEST_DEFAULTS.arithmetic,
  } = problem;
  const pairs = useMemo(() => pairRequests(problem), [problem]);
  const [picked, setPicked] = useState<string[]>([]);
  const worst = pairs.reduce((a, b) => (b.crisp[arithmetic] < a.crisp[arithmetic] ? b : a));
  const named = picked.map((name) => departments.indexOf(name));
  const [one = 0, other = 1] = named.length > 0 && !named.includes(-1) ? named : [worst.first, worst.second];
  const pair = pairs.find(
    ({ first, second }) => first === Math.min(one, other) && second === Math.max(one, other),
  )!;
  const cuts = alphaCuts(pair, threshold);
  const names = `${departments[one]} and ${departments[other]}`;
  const value = pair.crisp[arithmetic];

  // Choosing the other side's department exchanges the two.
  const choose = (a: number, b: number) =>
    setPicked((a === b ? [other, one] : [a, b]).map((at) => departments[at]!));
  const options = departments.map((name, at) => (
    <option key={name} value={at}>
      {name}
    </option>
  ));

  return (
    <Disclosure summary="How each pair is drawn together or pushed apart">
      <p className="max-w-2xl text-sm text-muted">
        The more two departments disturb each other, the less their flow counts. Past the threshold, no flow
        makes up for it.
      </p>
      <div className="card space-y-5 p-4">
        <div className="flex flex-wrap items-end gap-3">
          <SelectField
            label="Department"
            value={one}
            onChange={({ target }) => choose(Number(target.value), other)}
          >
            {options}
          </SelectField>
          <SelectField
            label="Paired with"
            value={other}
            onChange={({ target }) => choose(one, Number(target.value))}
          >
            {options}
          </SelectField>
          <p aria-live="polite" className="flex min-h-10 flex-wrap items-center gap-2 text-sm tabular-nums">
            <Badge status={value < 0 ? "warn" : value > 0 ? "good" : "neutral"}>
              {value < 0 ? "Pushed apart" : value > 0 ? "Drawn together" : "Neither"}
            </Badge>
            {pair.crisp["alpha-cut"].toFixed(4)} by α-cuts, {pair.crisp.vertex.toFixed(4)} by vertices
          </p>
        </div>
        <div className="grid gap-8 md:grid-cols-2">
          <CurveChart
            label={`γ rises from 0 to 1 at the threshold of ${threshold}. ${names} ask for a distance of about ${pair.scaledDistance[1].toFixed(2)} and a closeness of about ${pair.scaledCloseness[1].toFixed(2)}`}
            xTitle="Request, scaled"
            yTitle="γ, and membership"
            curves={[
              {
                name: "γ: how far distance overrules closeness",
                points: gammaCurve(threshold).map(({ distance, gamma }) => [distance, gamma]),
              },
              triangle("Request for distance", pair.scaledDistance),
              triangle("Request for closeness", pair.scaledCloseness),
            ]}
          />
          <CurveChart
            label={`The fuzzy request of ${names}, from ${cuts[0]!.low.toFixed(3)} to ${cuts[0]!.high.toFixed(3)}`}
            xTitle="Apart below 0, together above"
            yTitle="Membership of the two combined"
            curves={[
              {
                name: "By α-cuts",
                points: [
                  ...cuts.map(({ low, alpha }): [number, number] => [low, alpha]),
                  ...cuts.toReversed().map(({ high, alpha }): [number, number] => [high, alpha]),
                ],
              },
              triangle("By vertices", vertices(pair, threshold)),
              {
                name: "The value used",
                points: [
                  [value, 0],
                  [value, 1],
                ],
              },
            ]}
          />
        </div>
      </div>
    </Disclosure>
  );
}

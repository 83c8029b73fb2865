import { count, listOf } from "@/lib/common/wording";
import { lossInWords } from "@/lib/decision/wording/values";
import type { Robustness } from "@/lib/record/findings";
import type { AnalysisView } from "@/lib/report/analysis-view";
import { scoreRange } from "@/lib/report/findings";
import { HeatTable } from "../../tables/heat-table";
import { TableFrame, TableHead } from "../../tables/table-frame";
import { Disclosure } from "../../ui/disclosure";
import { Badge, Notices } from "../../ui/notice";
import { Section } from "../../ui/section";
import { PlainVerdict } from "../verdict";
import { HeadToHead } from "./head-to-head";
import { percent } from "./levels";

const MOST_RANKS = 20;

export function SurenessView({ analysis }: { analysis: AnalysisView }) {
  const { robustness, verdict, panel, ranking, table, departments, projectId, settlement } = analysis;
  const first = ranking.filter(({ rank }) => rank === 1).map(({ layout }) => layout);
  const top = robustness.acceptability.slice(0, MOST_RANKS);
  const nameOf = (id: string) => panel?.designers.find((designer) => designer.id === id)?.name ?? id;
  const byName = (a: { left: string }, b: { left: string }) =>
    a.left.localeCompare(b.left, "en", { numeric: true });

  return (
    <>
      <Section title="How sure is the winner?">
        <PlainVerdict verdict={verdict} reasons="listed" />
        <Notices status="neutral" lines={robustness.notices} />
      </Section>

      <Section
        title="How often each layout takes each rank"
        lead={`${drawsInWords(robustness)}${ranking.length > MOST_RANKS ? ` These are the first ${MOST_RANKS} layouts and ranks.` : ""}`}
      >
        <HeatTable
          label="Rank acceptability"
          corner="Layout, by rank"
          columns={top.map((_, index) => String(index + 1))}
          rows={top.map(({ layout, shares }) => ({
            title: layout,
            cells: top.map((_, rank) => ({
              text: shares[rank] ? percent(shares[rank]) : "",
              heat: shares[rank] ?? 0,
            })),
          }))}
        />
      </Section>

      {robustness.weightRanges.length > 0 && (
        <Section
          title="How far each weight can move"
          lead="The winner stays while one weight moves within its band, and the others keep their proportions."
        >
          <WeightRanges ranges={robustness.weightRanges} />
        </Section>
      )}

      <HeadToHead
        projectId={projectId}
        ranking={ranking}
        table={table}
        criteria={analysis.criteria}
        scale={analysis.scale}
        scoreRange={scoreRange(analysis)}
        rival={analysis.rival}
        duels={robustness.duels}
        departments={departments}
        hall={analysis.hall}
      />

      <Section title="Further tests">
        <div>
          {settlement && (
            <Disclosure summary="What each choice may lose">
              <p className="max-w-2xl text-sm text-muted">
                How far each layout falls short of the true best, on average
                {settlement.yardstick &&
                  `, with all criteria told as so much ${settlement.yardstick.criterion}`}
                .
              </p>
              <TableFrame label="What each choice may lose">
                <TableHead corner="Layout" columns={["Loss to expect"]} />
                <tbody>
                  {settlement.layouts.map(({ layout, expectedLoss }) => (
                    <tr key={layout}>
                      <th scope="row">{layout}</th>
                      <td>
                        {lossInWords(expectedLoss, settlement.yardstick, { isNamed: !settlement.yardstick })}
                      </td>
                    </tr>
                  ))}
                </tbody>
              </TableFrame>
            </Disclosure>
          )}
          {robustness.withoutDesigner.length > 0 && (
            <Disclosure summary="Who wins without each designer">
              <Winners
                what="Designer"
                first={first}
                rows={robustness.withoutDesigner
                  .map(({ designer, winners }) => ({ left: nameOf(designer), winners }))
                  .sort(byName)}
              />
            </Disclosure>
          )}
          <Disclosure summary="Who wins without each layout">
            <Winners
              what="Layout"
              first={first}
              rows={robustness.withoutLayout
                .map(({ layout, winners }) => ({ left: layout, winners }))
                .sort(byName)}
            />
          </Disclosure>
        </div>
      </Section>
    </>
  );
}

function drawsInWords({ draws, varied }: AnalysisView["robustness"]): string {
  const what = [
    ...(varied.ratings ? ["the ratings varied as far as the panel leaves them in doubt"] : []),
    ...(varied.weights ? ["other weights that are as plausible"] : []),
  ];
  if (what.length === 0)
    return "With measures alone, this model leaves nothing to chance, so each layout has one rank.";
  return `The ranking was made again ${count(draws, "time")}, with ${what.join(", and ")}.`;
}

function Winners({
  what,
  first,
  rows,
}: {
  what: "Designer" | "Layout";
  first: string[];
  rows: { left: string; winners: string[] }[];
}) {
  return (
    <TableFrame label={`Winner without each ${what.toLowerCase()}`}>
      <TableHead corner={`${what} left out`} columns={["First"]} />
      <tbody>
        {rows.map(({ left, winners }, index) => {
          const isTheWinner = what === "Layout" && first.includes(left);
          return (
            <tr key={index}>
              <th scope="row">{left}</th>
              <td data-text>
                {winners.length === 0 ? (
                  <span className="text-muted">Can&apos;t be ranked</span>
                ) : (
                  listOf(winners, 3)
                )}{" "}
                {!isTheWinner && winners.some((winner) => !first.includes(winner)) && (
                  <Badge status="warn">Changes</Badge>
                )}
              </td>
            </tr>
          );
        })}
      </tbody>
    </TableFrame>
  );
}

const share = (weight: number) => `${(100 * weight).toFixed(0)}%`;

function WeightRanges({ ranges }: { ranges: Robustness["weightRanges"] }) {
  return (
    <dl className="card divide-y text-sm">
      {ranges.map(({ criterion, weight, from, to, below, above }) => (
        <div
          key={criterion}
          className="grid items-center gap-x-6 gap-y-1.5 px-4 py-3 md:grid-cols-[12rem_1fr]"
        >
          <dt className="min-w-0 font-medium">{criterion}</dt>
          <dd className="space-y-1.5">
            <div aria-hidden className="relative h-3 rounded-full bg-sunken">
              <div
                className="absolute h-full rounded-full bg-accent/40"
                style={{ left: `${100 * from}%`, width: `${100 * (to - from)}%` }}
              />
              <div
                className="absolute -top-0.5 h-4 w-1 -translate-x-1/2 rounded-full bg-ink"
                style={{ left: `${100 * weight}%` }}
              />
            </div>
            <p className="text-muted">
              Now {share(weight)}.{below && ` Below ${share(from)}, ${below} wins.`}
              {above && ` Above ${share(to)}, ${above} wins.`}
              {!below && !above && ` The winner stays from ${share(from)} to ${share(to)}.`}
            </p>
          </dd>
        </div>
      ))}
    </dl>
  );
}

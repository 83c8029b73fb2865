import { clsx } from "clsx";
import Link from "next/link";
import { listOf } from "@/lib/common/wording";
import { MODELS } from "@/lib/decision/models";
import type { AnalysisView } from "@/lib/report/analysis-view";
import { plainly } from "@/lib/report/plainly";
import { RankChart } from "../charts/rank-chart";
import { HeatTable } from "../tables/heat-table";
import { Disclosure } from "../ui/disclosure";
import { Badge, Notices } from "../ui/notice";
import { Section } from "../ui/section";
import { Workings } from "./result-view";

interface Props {
  analysis: AnalysisView;
  /** The model whose tables are open. Those of them all would make a heavy page. */
  shown: string | undefined;
  hrefFor: (model: string) => string;
}

export function ModelsView({ analysis: { comparison, settings }, shown, hrefFor }: Props) {
  const ran = comparison.models.filter((entry) => "result" in entry);
  const correlation = (one: string, other: string) =>
    one === other
      ? 1
      : (comparison.correlations.find(({ a, b }) => (a === one && b === other) || (a === other && b === one))
          ?.value ?? null);

  return (
    <>
      <Section title="Do other models agree?" lead={comparison.agreement}>
        <RankChart
          columns={ran.map(({ model, result }) => ({
            title: MODELS[model].title,
            ranking: result.ranking.map(({ layout, rank }) => ({ layout, rank })),
          }))}
        />
      </Section>

      <Section title="The models">
        <ul className="card divide-y text-sm">
          {comparison.models.map((entry) => {
            const { title, summary } = MODELS[entry.model];
            const isShown = entry.model === shown;
            return (
              <li key={entry.model} id={entry.model} className="space-y-1 px-4 py-2.5">
                <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
                  <h3 className="mr-auto font-medium">
                    {title} {entry.model === settings.model && <Badge status="info">Main model</Badge>}
                  </h3>
                  <p
                    className={clsx(
                      "min-w-0 max-sm:order-last max-sm:basis-full",
                      !("result" in entry) && "text-warn",
                    )}
                  >
                    {"result" in entry
                      ? `First: ${listOf(
                          entry.result.ranking.filter(({ rank }) => rank === 1).map(({ layout }) => layout),
                          3,
                        )}`
                      : "Can't take this data"}
                  </p>
                  {"result" in entry && (
                    <Link
                      href={hrefFor(isShown ? "" : entry.model)}
                      scroll={false}
                      prefetch={false}
                      className="link py-1"
                    >
                      {isShown ? "Hide" : "Show"} the tables<span className="sr-only"> of {title}</span>
                    </Link>
                  )}
                </div>
                {isShown && <p className="text-muted">{summary}</p>}
                {"refusal" in entry && <p className="text-muted">{entry.refusal}</p>}
                {"result" in entry && isShown && (
                  <div className="space-y-2">
                    <Notices lines={entry.result.notices.map(plainly)} />
                    <Workings workings={entry.result.workings} />
                  </div>
                )}
              </li>
            );
          })}
        </ul>
        <Disclosure summary="How alike their rankings are">
          <p className="text-sm text-muted">
            1 is the same order, 0 no relation, and −1 the reverse (Spearman&apos;s rank correlation).
          </p>
          <HeatTable
            label="Rank correlations"
            corner="Model"
            columns={ran.map(({ model }) => MODELS[model].title)}
            rows={ran.map(({ model }) => ({
              title: MODELS[model].title,
              cells: ran.map((other) => {
                const value = correlation(model, other.model);
                return { text: value?.toFixed(2) ?? "–", heat: Math.max(0, value ?? 0) ** 3 };
              }),
            }))}
          />
        </Disclosure>
      </Section>
    </>
  );
}

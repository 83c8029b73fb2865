import { sha256 } from "@/lib/common/hash";
import { lineOf, sheetsInForce } from "@/lib/decision/rounds";
import type { Transaction } from "@/lib/platform/database/client";
import type { Analysis } from "@/lib/platform/database/generated/client";
import { ANALYSIS, type AnalysisDocument } from "@/lib/record/analysis";
import type { Brief, TallySheet } from "@/lib/record/round";
import { rivalOf } from "@/lib/report/findings";
import type { Report, ReportConsensus } from "@/lib/report/report";
import { analysisView } from "../../analyses";
import type { Reading } from "../../core/access";
import { laterVerdicts } from "../../core/requests";
import { found } from "../../core/use-case";
import { consensusOf, talliedRounds } from "../../rounds";

/** All but the project's name, the status and the end of the trail comes from records that never change. */
export async function gatherReport({ tx, project }: Reading): Promise<Report | null> {
  const request = await tx.approvalRequest.findFirst({
    where: { projectId: project.id },
    include: {
      analysis: true,
      signatures: { omit: { requestId: true, accountId: true }, orderBy: { signedAt: "asc" } },
    },
    orderBy: { submittedAt: "desc" },
  });
  if (!request) return null;

  const { status, reason, needed, submittedByName, submittedAt, settledAt, signatures } = request;
  const analysis = await analysisView(tx, project, request.analysis);
  const recommended = found(analysis.ranking.find(({ layout }) => layout === request.layout));
  return {
    project: project.name,
    madeAt: new Date(),
    outcome: status === "approved" && !project.approvedAt ? "reopened" : status,
    request: { reason, needed, submittedByName, submittedAt, settledAt, signatures },
    analysis,
    recommended,
    rival: rivalOf(analysis, recommended) ?? null,
    laterNews: (await laterVerdicts(tx, request)).map(({ news }) => news),
    ...(await roundsBehind(tx, request.analysis)),
    chain: { length: project.auditCount, head: project.auditHead },
  };
}

/** What the report says of the round that an analysis used, whichever rounds have come since. */
async function roundsBehind(
  tx: Transaction,
  analysis: Analysis,
): Promise<Pick<Report, "consensus" | "tallies">> {
  const rounds = await talliedRounds(tx, analysis.projectId);
  const round = rounds.find(({ id }) => id === analysis.roundId);
  if (!round) return { consensus: null, tallies: [] };

  const tallies: Report["tallies"] = [];
  for (const { id: roundId, number } of lineOf(rounds, round.number)) {
    const { document } = await tx.tally.findUniqueOrThrow({ where: { roundId } });
    tallies.unshift({ round: number, hash: sha256(document) });
  }
  return {
    consensus: consensusIn(
      ANALYSIS.read(analysis.document),
      round.brief,
      sheetsInForce(rounds, round.number),
    ),
    tallies,
  };
}

/** Of the ratings that the analysis counted, under its names. It holds no designer's name and no comment. */
function consensusIn(document: AnalysisDocument, brief: Brief, sheets: TallySheet[]): ReportConsensus {
  const asIn = <Asked extends { id: string }>(kept: { id: string; name: string }[], asked: Asked[]) =>
    kept.flatMap(({ id, name }) => asked.filter((one) => one.id === id).map((one) => ({ ...one, name })));
  const { criteria } = consensusOf(
    {
      ...brief,
      layouts: asIn(document.layouts, brief.layouts),
      criteria: asIn(document.criteria, brief.criteria),
    },
    sheets.filter(({ id }) => document.panel?.designers.some((designer) => designer.id === id)),
  );
  const cells = criteria.flatMap(({ name: criterion, cells }) =>
    cells.flatMap(({ layout, agreement, counts }) => {
      const terms = brief.scale.terms.map(({ name }, term) => ({ name, count: counts[term] ?? 0 }));
      return agreement === null
        ? []
        : { layout, criterion, agreement, terms: terms.filter(({ count }) => count > 0) };
    }),
  );
  return {
    criteria: criteria.map(({ name, kendallW, alpha }) => ({ name, kendallW, alpha })),
    cells: cells.sort((a, b) => a.agreement - b.agreement),
  };
}

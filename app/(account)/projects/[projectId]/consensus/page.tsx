import { ArrowRight, EyeOff } from "lucide-react";
import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { CriterionCells } from "@/components/consensus/criterion-cells";
import { panelGaps } from "@/components/consensus/panel-gaps";
import { ButtonLink } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { EmptyState } from "@/components/ui/empty-state";
import { Notices } from "@/components/ui/notice";
import { Pager } from "@/components/ui/pager";
import { Section } from "@/components/ui/section";
import { count } from "@/lib/wording";
import { viewConsensus } from "@/lib/workflow/rounds/view-consensus";

export const metadata = { title: "Consensus" };

export default async function ConsensusPage({ params, searchParams }: ProjectPage) {
  const { projectId } = await params;
  const { openRound } = await loadProject(projectId);
  const consensus = await load(viewConsensus, { projectId, round: Number((await searchParams).round) });
  if (!consensus) {
    return (
      <EmptyState
        icon={EyeOff}
        title={openRound ? `Round ${openRound} is still open` : "No ratings yet"}
        text="The panel's ratings appear here when a round is closed. Until then nobody can see them, so nobody is swayed."
      />
    );
  }

  const { round, rounds, submitted, criteria, terms } = consensus;
  return (
    <>
      <Section
        title={`What the panel said in round ${round}`}
        lead={`Pooled from ${count(submitted.length, "designer")}.`}
        actions={
          <>
            <Pager
              noun="round"
              previous={rounds.findLast((n) => n < round)}
              next={rounds.find((n) => n > round)}
            />
            <ButtonLink href={`/projects/${projectId}/ranking`} tone="primary">
              Go to Ranking <ArrowRight />
            </ButtonLink>
          </>
        }
      >
        <Notices lines={panelGaps(consensus)} />
        <Disclosure summary="How words become numbers">
          <p className="max-w-2xl text-sm text-muted">
            Each term stands for a range from 0 to 1, drawn as a triangle that peaks at its most likely value.
            The mean of the designers&apos; triangles is the synthetic fuzzy weight. The crisp value sums that
            up in one number, which the ranking uses. A skipped or missing rating is left out; it never counts
            as zero.
          </p>
        </Disclosure>
      </Section>
      {criteria.map((criterion) => (
        <Section key={criterion.id} title={criterion.name} lead={criterion.description}>
          <CriterionCells criterion={criterion} terms={terms} designers={submitted.length} />
        </Section>
      ))}
    </>
  );
}

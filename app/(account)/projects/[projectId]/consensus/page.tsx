import { ArrowRight, ChevronLeft, ChevronRight, EyeOff } from "lucide-react";
import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { AgreementTrend, CriterionAgreement, DesignerDistances } from "@/components/consensus/agreement";
import { CriterionCells } from "@/components/consensus/criterion-cells";
import { DisputeMap, FollowUpButton } from "@/components/consensus/dispute-map";
import { disputesOf } from "@/components/consensus/disputes";
import { OneCriterion } from "@/components/consensus/one-criterion";
import { ConsensusSummary } from "@/components/consensus/summary";
import { PinnedComments } from "@/components/rounds/pinned-comments";
import { ButtonLink } from "@/components/ui/button";
import { Notice, Notices } from "@/components/ui/notice";
import { EmptyState, Section } from "@/components/ui/section";
import { SegmentLinks } from "@/components/ui/segments";
import { count } from "@/lib/common/wording";
import { AGREEMENT_LEAD } from "@/lib/report/chapters/panel";
import { panelGaps } from "@/lib/report/findings";
import { findDecisiveCells } from "@/lib/workflow/analyses/find-decisive-cells";
import { viewConsensus } from "@/lib/workflow/rounds/view-consensus";

export const metadata = { title: "Consensus" };

const MOST_CELLS_AT_ONCE = 200;

export default async function ConsensusPage({ params, searchParams }: ProjectPage) {
  const { projectId } = await params;
  const { openRound, canEdit, canMail } = await loadProject(projectId);
  const query = await searchParams;
  const findDecisive = () => load(findDecisiveCells, { projectId });
  // A thread looks for the disputes that matter while the ratings are pooled here.
  const [sought, consensus] = await Promise.all([
    !query.round && openRound === null ? findDecisive() : null,
    load(viewConsensus, { projectId, round: Number(query.round) }),
  ]);
  if (!consensus) {
    return (
      <EmptyState
        icon={EyeOff}
        title={openRound ? `Round ${openRound} is still open` : "No ratings yet"}
        text="The panel's ratings appear here when a round is closed. Until then nobody can see them, so nobody is swayed."
      />
    );
  }

  const { round, rounds, submitted, criteria, terms, designers, followUp, trend } = consensus;
  const previous = rounds.findLast((n) => n < round);
  const next = rounds.find((n) => n > round);
  const isLatest = consensus.inForce && openRound === null;
  const decisive = isLatest && designers.length > 0 ? (sought ?? (await findDecisive())) : null;
  const disputes = disputesOf(consensus, decisive);
  const inFigures = query.view === "figures";
  const cellProps = { terms, designers: followUp ? 0 : designers.length };
  return (
    <>
      <Section
        title={`What the panel said in round ${round}`}
        lead={`${count(submitted.length, "designer")} submitted.${
          followUp
            ? ` The round asked ${followUp.kind === "again" ? `again about ${count(followUp.cells.length, "cell")}` : "for the ratings that were missing"}; the rest carry over from round ${followUp.round}.`
            : ""
        }`}
        actions={
          <>
            {previous && (
              <ButtonLink href={`?round=${previous}`} tone="quiet">
                <ChevronLeft /> Round {previous}
              </ButtonLink>
            )}
            {next && (
              <ButtonLink href={`?round=${next}`} tone="quiet">
                Round {next} <ChevronRight />
              </ButtonLink>
            )}
          </>
        }
      >
        {designers.length > 0 && (
          <ConsensusSummary disputes={disputes} decisive={decisive} terms={terms}>
            <ButtonLink href={`/projects/${projectId}/ranking`} tone="primary">
              Go to Ranking <ArrowRight />
            </ButtonLink>
            {canEdit && isLatest && (
              <FollowUpButton
                projectId={projectId}
                disputes={disputes.filter(({ isRemoved }) => !isRemoved)}
                canMail={canMail}
              />
            )}
          </ConsensusSummary>
        )}
        <Notices status="neutral" lines={panelGaps(consensus)} />
        {designers.length === 0 && (
          <Notice status="warn">
            {consensus.anonymous
              ? "Fewer than three submitted, so the ratings would give each other away. They stay sealed."
              : "There are no ratings to show."}
          </Notice>
        )}
      </Section>

      {designers.length > 0 && (
        <SegmentLinks
          label="Consensus"
          links={[
            { title: "In words", href: `?round=${round}`, current: !inFigures },
            { title: "In figures", href: `?round=${round}&view=figures`, current: inFigures },
          ]}
        />
      )}
      {designers.length > 0 && !inFigures && (
        <Section
          title="How each layout was rated"
          lead="The stronger a cell's colour, the more the designers differ. Open one to see how."
        >
          <DisputeMap disputes={disputes} terms={terms} />
        </Section>
      )}
      {designers.length > 0 && !inFigures && <PinnedComments {...consensus.pinned} />}
      {designers.length > 0 && inFigures && (
        <>
          <Section title="Agreement on each criterion" lead={AGREEMENT_LEAD}>
            <CriterionAgreement criteria={criteria} />
          </Section>
          {trend.length > 1 && (
            <Section title="From round to round" lead="The mean agreement in each criterion's cells.">
              <AgreementTrend criteria={criteria} trend={trend} />
            </Section>
          )}
          <Section
            title="Each designer against the rest"
            lead="How many terms they stand from the others' mean. Standing apart is no fault: it may be the one who saw something."
          >
            <DesignerDistances designers={designers} />
          </Section>
          <Section
            title="How words become numbers"
            lead="Each term stands for a range from 0 to 1, drawn as a triangle that peaks at its most likely value. The panel's range is the mean of the designers' triangles, and the ranking uses it as one number. The literature calls these the synthetic fuzzy weight and the crisp value. A skipped or missing rating is left out; it never counts as zero."
          />
          {criteria.length > 1 && criteria.flatMap(({ cells }) => cells).length > MOST_CELLS_AT_ONCE ? (
            <OneCriterion criteria={criteria} {...cellProps} />
          ) : (
            criteria.map((criterion) => (
              <Section key={criterion.id} title={criterion.name} lead={criterion.description}>
                <CriterionCells criterion={criterion} {...cellProps} />
              </Section>
            ))
          )}
        </>
      )}
    </>
  );
}

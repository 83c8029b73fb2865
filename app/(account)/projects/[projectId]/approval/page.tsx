import { FileText, Signature } from "lucide-react";
import Link from "next/link";
import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { CommentForm, DecisionForm, WithdrawButton } from "@/components/approval/request-forms";
import { RequestRecord } from "@/components/approval/request-record";
import { ReopenButton } from "@/components/projects/project-forms";
import { DownloadButton } from "@/components/proof/download-button";
import { AnalysisRanking } from "@/components/ranking/result-view";
import { VerdictCard } from "@/components/ranking/verdict";
import { ContrastSection } from "@/components/report/chapter-section";
import { ButtonLink } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice, Notices } from "@/components/ui/notice";
import { EmptyState, Section } from "@/components/ui/section";
import { count, listOf, namesOf } from "@/lib/common/wording";
import { rivalOf } from "@/lib/report/findings";
import { plainly } from "@/lib/report/plainly";
import { viewApproval } from "@/lib/workflow/approvals/view-approval";
import type { ResultOf } from "@/lib/workflow/core/use-case";

export const metadata = { title: "Approval" };

export default async function ApprovalPage({ params }: ProjectPage) {
  const { projectId } = await params;
  const project = await loadProject(projectId);
  const approval = await load(viewApproval, { projectId });
  const rankingPage = `/projects/${projectId}/ranking`;
  if (!approval) {
    return (
      <EmptyState
        icon={Signature}
        title="Nothing to approve yet"
        text="Once the layouts are ranked, a lead sends one for approval. A manager then approves it or sends it back, here."
      >
        <ButtonLink href={rankingPage}>Go to Ranking</ButtonLink>
      </EmptyState>
    );
  }

  const { request, analysis, earlier, awaited } = approval;
  const missing = request.needed - request.signatures.length;
  const pending = request.status === "pending";
  const recommended = analysis.ranking.find(({ layout }) => layout === request.layout);
  const rival = recommended && rivalOf(analysis, recommended);
  const notes = [...(analysis.maxMin ? [analysis.maxMin] : []), ...analysis.notices.map(plainly)];
  const commentForm = !project.approved && <CommentForm projectId={projectId} requestId={request.id} />;
  return (
    <>
      <VerdictCard
        analysis={analysis}
        layout={request.layout}
        eyebrow={
          <>
            {standingOf(approval, project.approved)}
            {approval.canSign && (
              <>
                .{" "}
                <a href="#decide" className="link">
                  Go to your decision
                </a>
              </>
            )}
          </>
        }
        reason={request.reason}
      >
        <div>
          {recommended && rival && (
            <Disclosure summary="Compare it with the other layouts">
              <div className="space-y-8 py-2">
                <ContrastSection analysis={analysis} recommended={recommended} rival={rival} />
                <AnalysisRanking analysis={analysis} />
              </div>
            </Disclosure>
          )}
          {notes.length > 0 && (
            <Disclosure summary={`${count(notes.length, "note")} on the method`}>
              <Notices status="neutral" lines={notes} />
            </Disclosure>
          )}
        </div>
        <div className="flex flex-wrap gap-2">
          <ButtonLink href={`/projects/${projectId}/report`} tone={project.approved ? "primary" : "plain"}>
            <FileText /> Decision report
          </ButtonLink>
          <ButtonLink href={`${rankingPage}?analysis=${analysis.number}`} tone="quiet">
            See the whole analysis
          </ButtonLink>
        </div>
      </VerdictCard>

      <Section
        title="Decision"
        actions={
          <>
            {approval.hasSigned && (
              <DownloadButton href={`/api/projects/${projectId}/receipt`}>Download my receipt</DownloadButton>
            )}
            {pending && project.canEdit && <WithdrawButton projectId={projectId} requestId={request.id} />}
            {project.approved && <ReopenButton projectId={projectId} />}
            {!pending && project.canEdit && (
              <ButtonLink href={rankingPage} tone="primary">
                Send a new request from Ranking
              </ButtonLink>
            )}
          </>
        }
      >
        {request.status === "approved" && !project.approved && (
          <Notice status="warn">The project was reopened after this approval, so it needs a new one.</Notice>
        )}
        {approval.laterVerdicts.map(({ number, news }) => (
          <Notice key={number} status="warn">
            {news}. This request rests on analysis {analysis.number}.{" "}
            <Link href={`${rankingPage}?analysis=${number}`} prefetch={false} className="link">
              See analysis {number}
            </Link>
          </Notice>
        ))}
        <RequestRecord request={request}>
          {commentForm && request.comments.length === 0 && request.status !== "returned" ? (
            <Disclosure summary={approval.canSign ? "Ask a question first" : "Add a comment"}>
              {commentForm}
            </Disclosure>
          ) : (
            commentForm
          )}
        </RequestRecord>
        {approval.canSign && (
          <div id="decide">
            <DecisionForm
              projectId={projectId}
              requestId={request.id}
              meaning={approval.meaning}
              isOwn={approval.isOwn}
              isLast={missing === 1}
            />
          </div>
        )}
        {pending && !approval.canSign && (
          <Notice>
            <p>
              {awaited.length >= missing
                ? `Waiting for ${awaited.length > missing ? `${missing} of ` : ""}${listOf(awaited)}.`
                : "Too few of its managers are left to approve it. Withdraw it, and send a new one."}
            </p>
            {project.canEdit && !project.canMail && <p>This server sends no mail, so tell them yourself.</p>}
            {project.canEdit && approval.notJoined.length > 0 && (
              <p>
                Not joined yet: {listOf(approval.notJoined)}. If an invitation was lost, make a new link under{" "}
                <Link href={`/projects/${projectId}/panel`} prefetch={false} className="link">
                  Panel
                </Link>
                .
              </p>
            )}
          </Notice>
        )}
      </Section>

      {earlier.length > 0 && (
        <Section title="Earlier requests">
          {earlier.map((request) => (
            <RequestRecord key={request.id} request={request} />
          ))}
        </Section>
      )}
    </>
  );
}

function standingOf(
  { request, canSign }: NonNullable<ResultOf<typeof viewApproval>>,
  isApproved: boolean,
): string {
  if (isApproved) return `Approved by ${listOf(namesOf(request.signatures))}`;
  if (canSign) return `${request.submittedByName} asks for your approval`;
  const since = {
    pending: "",
    approved: ", approved, and since reopened",
    returned: ", and sent back",
    lapsed: ", and since lapsed",
    withdrawn: ", and withdrawn",
  };
  return `Recommended by ${request.submittedByName}${since[request.status]}`;
}

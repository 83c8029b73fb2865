import { FileText } from "lucide-react";
import { load, type ProjectPage } from "@/app/_server/load";
import { AnalysisRanking } from "@/components/ranking/result-view";
import { ChapterSection, ContrastSection } from "@/components/report/chapter-section";
import { HashSection, Recommendation, SignatureSection } from "@/components/report/decision";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/section";
import { caseChapters } from "@/lib/report/business-case";
import { evidenceChapters } from "@/lib/report/chapters";
import { viewReport } from "@/lib/workflow/reports/view-report";

export const metadata = { title: "Decision report" };

export default async function ReportPage({ params }: ProjectPage) {
  const { projectId } = await params;
  const report = await load(viewReport, { projectId });
  if (!report) {
    return (
      <EmptyState
        icon={FileText}
        title="No report yet"
        text="Once a lead sends a layout for approval, the whole decision is written up here, and as a PDF to hand on."
      >
        <ButtonLink href={`/projects/${projectId}/ranking`}>Go to Ranking</ButtonLink>
      </EmptyState>
    );
  }

  return (
    <>
      <Recommendation report={report} />
      {caseChapters(report).map((chapter) => (
        <ChapterSection key={chapter.title} {...chapter} />
      ))}
      <ContrastSection {...report} />
      <AnalysisRanking analysis={report.analysis} />
      <SignatureSection report={report} />
      {evidenceChapters(report).map((chapter) => (
        <ChapterSection key={chapter.title} {...chapter} />
      ))}
      <HashSection report={report} />
    </>
  );
}

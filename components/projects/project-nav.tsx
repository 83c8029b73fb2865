"use client";

import { ArrowRight } from "lucide-react";
import Link from "next/link";
import { usePathname, useSelectedLayoutSegment } from "next/navigation";
import type { NextStep } from "@/lib/workflow/projects";
import { SegmentLinks } from "../ui/segments";
import { canOpen, STEP_TITLES, STEPS } from "./steps";

export function ProjectTabs({ projectId, isLead }: { projectId: string; isLead: boolean }) {
  const segment = useSelectedLayoutSegment() ?? "";
  const current = segment === "report" ? "approval" : segment;
  const tabs = [
    { path: "", title: "Overview" },
    ...STEPS.filter((step) => canOpen(step, isLead)).map((step) => ({
      path: step,
      title: STEP_TITLES[step],
    })),
    { path: "audit", title: "Audit trail" },
  ];
  return (
    <nav aria-label="Project" className="-mx-2 mt-2 -mb-px flex flex-wrap sm:-mx-3">
      {tabs.map(({ path, title }) => (
        <Link
          key={path}
          href={`/projects/${projectId}${path && `/${path}`}`}
          // Each live refresh would fetch every tab again.
          prefetch={false}
          aria-current={path === current ? "page" : undefined}
          className="border-b-2 border-transparent px-2 py-2 text-sm font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-ink sm:px-3 sm:py-3 sm:last:ml-auto"
        >
          {title}
        </Link>
      ))}
    </nav>
  );
}

/** Points on from a step that is done. The overview says it at length. */
export function NextStepLink({ projectId, next }: { projectId: string; next: NextStep }) {
  const segment = useSelectedLayoutSegment();
  const href = `/projects/${projectId}/${next.path}`;
  const isThere = usePathname().startsWith(href);
  if (segment === null || isThere) return null;
  return (
    <Link
      href={href}
      prefetch={false}
      className="inline-flex min-h-6 items-center gap-1 text-sm font-medium text-accent hover:underline sm:ml-auto print:hidden"
    >
      Next: {next.title} <ArrowRight />
    </Link>
  );
}

const PARTS = { plant: "Plant", generate: "Generate", shortlist: "Shortlist" };

export function LayoutsNav({ projectId, isLead }: { projectId: string; isLead: boolean }) {
  const opened = useSelectedLayoutSegment();
  const segment = opened === "craft" ? "generate" : opened;
  const here = `/projects/${projectId}/layouts`;
  const parts = Object.entries(isLead ? PARTS : { plant: PARTS.plant });
  const links = [
    { title: "Candidates", href: here, current: !Object.hasOwn(PARTS, segment ?? "") },
    ...parts.map(([path, title]) => ({ title, href: `${here}/${path}`, current: segment === path })),
  ];
  return <SegmentLinks label="Layouts" links={links} />;
}

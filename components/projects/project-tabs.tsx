"use client";

import Link from "next/link";
import { useSelectedLayoutSegment } from "next/navigation";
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

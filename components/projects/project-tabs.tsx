"use client";

import Link from "next/link";
import { useSelectedLayoutSegment } from "next/navigation";
import { useEffect, useRef } from "react";
import { canOpen, STEP_TITLES, STEPS } from "./steps";

export function ProjectTabs({ projectId, isLead }: { projectId: string; isLead: boolean }) {
  const current = useSelectedLayoutSegment() ?? "";
  const nav = useRef<HTMLElement>(null);
  useEffect(() => {
    nav.current?.querySelector("[aria-current]")?.scrollIntoView({ inline: "center", block: "nearest" });
  }, [current]);

  const tabs = [
    { path: "", title: "Overview" },
    ...STEPS.filter((step) => canOpen(step, isLead)).map((step) => ({
      path: step,
      title: STEP_TITLES[step],
    })),
    { path: "audit", title: "Audit trail" },
  ];
  return (
    <nav
      ref={nav}
      aria-label="Project"
      className="-mx-4 mt-2 -mb-px flex [scrollbar-width:none] overflow-x-auto px-1"
    >
      {tabs.map(({ path, title }) => (
        <Link
          key={path}
          href={`/projects/${projectId}${path && `/${path}`}`}
          // Each live refresh would fetch every tab again.
          prefetch={false}
          aria-current={path === current ? "page" : undefined}
          className="border-b-2 border-transparent px-3 py-3 text-sm font-medium whitespace-nowrap text-muted -outline-offset-2 last:ml-auto hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
        >
          {title}
        </Link>
      ))}
    </nav>
  );
}

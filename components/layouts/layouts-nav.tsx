"use client";

import { useSelectedLayoutSegment } from "next/navigation";
import { SegmentLinks } from "../ui/segments";

const PARTS = { plant: "Plant", generate: "Generate", craft: "CRAFT", shortlist: "Shortlist" };

export function LayoutsNav({ projectId, isLead }: { projectId: string; isLead: boolean }) {
  const segment = useSelectedLayoutSegment();
  const here = `/projects/${projectId}/layouts`;
  const parts = Object.entries(isLead ? PARTS : { plant: PARTS.plant });
  const links = [
    { title: "Candidates", href: here, current: !Object.hasOwn(PARTS, segment ?? "") },
    ...parts.map(([path, title]) => ({ title, href: `${here}/${path}`, current: segment === path })),
  ];
  return <SegmentLinks label="Layouts" links={links} />;
}

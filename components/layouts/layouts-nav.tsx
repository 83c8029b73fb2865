"use client";

import { useSelectedLayoutSegment } from "next/navigation";
import { SegmentLinks } from "../ui/segments";

export function LayoutsNav({ projectId, isLead }: { projectId: string; isLead: boolean }) {
  const segment = useSelectedLayoutSegment();
  const here = `/projects/${projectId}/layouts`;
  const links = [
    { title: "Candidates", href: here, current: segment !== "plant" && segment !== "craft" },
    { title: "Plant", href: `${here}/plant`, current: segment === "plant" },
    ...(isLead ? [{ title: "CRAFT", href: `${here}/craft`, current: segment === "craft" }] : []),
  ];
  return <SegmentLinks label="Layouts" links={links} />;
}

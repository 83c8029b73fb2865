import Link from "next/link";
import { GENERATOR_TITLES } from "@/lib/layout/generators/titles";
import type { GeneratorName } from "@/lib/record/generators/names";
import { Notice } from "../ui/notice";

interface Props {
  projectId: string;
  generator: GeneratorName;
  missing: { message: string; where: "plant" | "candidates" | GeneratorName };
}

const PAGES = { plant: ["/plant", "Plant"], candidates: ["", "Candidates"] };

/** What a generator still needs, and the way there unless that is its own set-up. */
export function MissingInputNotice({ projectId, generator, missing: { message, where } }: Props) {
  if (where === generator) return <Notice status="neutral">{message}</Notice>;
  const [path, title] =
    where === "plant" || where === "candidates"
      ? PAGES[where]
      : [`/generate/${where}`, GENERATOR_TITLES[where].title];
  return (
    <Notice status="warn">
      <p>
        {message}{" "}
        <Link href={`/projects/${projectId}/layouts${path}`} prefetch={false} className="link">
          Go to {title}
        </Link>
      </p>
    </Notice>
  );
}

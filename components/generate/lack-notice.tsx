import Link from "next/link";
import { type Purpose, PURPOSE_WORDS } from "@/lib/layout/plant-problems/purposes";
import { Notice } from "../ui/notice";

interface Props {
  projectId: string;
  purpose: Purpose;
  lack: { message: string; where: "plant" | Purpose };
}

/** What a generator still needs, and the way to where it is added. */
export function LackNotice({ projectId, purpose, lack: { message, where } }: Props) {
  const [path, words] =
    where === "plant"
      ? ["plant", "Go to Plant"]
      : where === purpose
        ? [`generate/${where}#set-up`, "Go to its set-up"]
        : [`generate/${where}`, `Go to ${PURPOSE_WORDS[where].title}`];
  return (
    <Notice status="warn">
      <p>
        {message}{" "}
        <Link href={`/projects/${projectId}/layouts/${path}`} prefetch={false} className="link">
          {words}
        </Link>
      </p>
    </Notice>
  );
}

import Link from "next/link";
import type { Verdict } from "@/lib/decision/analysis-types";
import { Notice } from "../../ui/notice";
import { LEVELS } from "./levels";

interface Props {
  verdict: Verdict;
  /** Where the reasons are, if they aren't to be listed here. */
  reasonsAt?: string;
}

export function PlainVerdict({ verdict: { level, headline, reasons }, reasonsAt }: Props) {
  return (
    <Notice status={LEVELS[level].status}>
      <p className="font-semibold">
        {headline}{" "}
        {reasonsAt && (
          <Link href={reasonsAt} prefetch={false} className="link whitespace-nowrap">
            See why
          </Link>
        )}
      </p>
      {!reasonsAt && (
        <ul className="list-disc space-y-0.5 pl-4">
          {reasons.map((reason) => (
            <li key={reason}>{reason}</li>
          ))}
        </ul>
      )}
    </Notice>
  );
}

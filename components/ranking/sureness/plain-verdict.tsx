import type { Verdict } from "@/lib/decision/analysis-types";
import { Notice } from "../../ui/notice";
import { LEVELS } from "./levels";

export function PlainVerdict({
  verdict: { level, headline, reasons },
  brief = false,
}: {
  verdict: Verdict;
  brief?: boolean;
}) {
  return (
    <Notice status={LEVELS[level].status}>
      <p className="font-semibold">{headline}</p>
      {!brief && (
        <ul className="list-disc space-y-0.5 pl-4">
          {reasons.map((reason) => (
            <li key={reason}>{reason}</li>
          ))}
        </ul>
      )}
    </Notice>
  );
}

import type { ReactNode } from "react";
import { count, listOf } from "@/lib/common/wording";
import { Comments } from "./comments";
import type { ConsensusView, Decisive, Dispute } from "./disputes";

const MOST_LISTED = 3;

interface Props {
  disputes: Dispute[];
  decisive: Decisive;
  terms: ConsensusView["terms"];
  /** What to do next. */
  children: ReactNode;
}

/** The page's answer: do the designers agree, and where they don't, does it matter? */
export function ConsensusSummary({ disputes, decisive, terms, children }: Props) {
  const mattering = disputes.filter(({ effect }) => effect);
  const listed = (mattering.length > 0 ? mattering : disputes.filter(({ isDisputed }) => isDisputed)).slice(
    0,
    MOST_LISTED,
  );
  return (
    <div className="card grid gap-x-10 gap-y-5 p-5 sm:p-6 lg:auto-cols-fr lg:grid-flow-col">
      <div className="min-w-0 space-y-3">
        <h3 className="text-2xl font-semibold tracking-tight">{agreementInWords(disputes)}</h3>
        <p className="text-sm text-muted">{splitInWords(disputes, decisive)}</p>
        <div className="flex flex-wrap gap-2">{children}</div>
      </div>
      {listed.length > 0 && (
        <ul aria-label="The disagreements to look at" className="min-w-0 space-y-3 text-sm">
          {listed.map(({ layout, criterion, counts, effect, comments }) => {
            const chosen = terms.filter((_, term) => counts[term]);
            return (
              <li key={`${layout} ${criterion}`} className="space-y-1">
                <p className="font-medium">
                  {layout} on {criterion}: from {chosen[0]?.name} to {chosen.at(-1)?.name}
                </p>
                {effect && (
                  <p className="text-muted">
                    If it is {effect.term}, {listOf(effect.winners, 3)} comes first.
                  </p>
                )}
                <Comments comments={comments.slice(0, 1).map(({ comment }) => ({ comment }))} />
              </li>
            );
          })}
        </ul>
      )}
    </div>
  );
}

function agreementInWords(disputes: Dispute[]): string {
  const compared = disputes.filter(({ agreement }) => agreement !== null).length;
  if (compared === 0) return "Too few ratings to tell whether the designers agree";
  const share = disputes.filter(({ isDisputed }) => isDisputed).length / compared;
  if (share === 0) return "The designers agree";
  return share <= 0.25
    ? "The designers mostly agree"
    : share <= 0.5
      ? "The designers often differ"
      : "The designers are divided";
}

function splitInWords(disputes: Dispute[], decisive: Decisive): string {
  const compared = disputes.filter(({ agreement }) => agreement !== null).length;
  if (compared === 0) return "No layout has two ratings on one criterion.";
  const found = disputes.filter(({ isDisputed }) => isDisputed).length;
  const split =
    compared === disputes.length
      ? `They are far apart on ${found || "none"} of the ${count(compared, "question")}.`
      : `Two or more answered ${compared} of the ${count(disputes.length, "question")}, and they are far apart on ${found || "none"}.`;
  if (!decisive) return split;
  if (!decisive.cells) return `${split} Whether that matters can't be told yet. ${decisive.obstacle}`;
  const { cells, untried } = decisive;
  const matter =
    cells.length === 0
      ? "No single disagreement would change which layout ranks first."
      : `On ${count(cells.length, "question")}, who is right could change which layout ranks first.`;
  return `${split} ${matter}${untried > 0 ? ` The ${untried} smallest disagreements were not tried.` : ""}`;
}
